import type { ReadSide } from '../../engine/read/read-side.js'
import { defaultWeight, OBJECT_WEIGHT } from '../../queue/weight.js'
import { gatherUntilPause } from '../../schedule/gather.js'

/** A batch weighs so many times the high-water mark at most: 256 KiB by default. */
const MARKS_PER_BATCH = 16
/** What a small result counts for in it, so that 1024 fit by default. */
const LIGHT = OBJECT_WEIGHT / 4

/** The results that an operator has made and not yet pushed. They are pushed as one batch. */
export class Results {
  /** They fill this from the start. It may be the operator's input, whose slots are then reused. */
  slots: unknown[] = []
  private count = 0
  /** The weight that they may still gain. */
  private room: number
  /** They all weigh what an object does, so the queue need not weigh them again. */
  private areUniform = true
  private readonly pushAtPause = gatherUntilPause(() => this.push())

  constructor(private readonly side: ReadSide) {
    this.room = side.highWaterMark * MARKS_PER_BATCH
  }

  get isFull(): boolean {
    return this.room <= 0
  }

  add(result: unknown): void {
    const weight = defaultWeight(result)
    this.slots[this.count++] = result
    if (weight === OBJECT_WEIGHT) {
      this.room -= LIGHT
    } else {
      this.room -= Math.max(weight, LIGHT)
      this.areUniform = false
    }
  }

  push(): void {
    const { side, slots, count, areUniform } = this
    if (count === 0) return
    this.count = 0
    this.room = side.highWaterMark * MARKS_PER_BATCH
    this.areUniform = true
    if (count === 1) side.pushOwn(slots[0])
    else side.pushBatch(slots.slice(0, count), areUniform ? OBJECT_WEIGHT : undefined)
  }

  /** So the results of promises that are settled already travel together, and none waits for a slow one. */
  pushSoon(): void {
    if (this.count > 0) this.pushAtPause()
  }
}
