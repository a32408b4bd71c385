import type { ReadSide } from '../../engine/read/read-side.js'
import { soon } from '../../platform/portable.js'
import { later } from '../../platform/tasks.js'
import { defaultWeight, OBJECT_WEIGHT } from '../../queue/weight.js'

/** A batch weighs so many times the high-water mark at most: 256 KiB by default. */
const MARKS_PER_BATCH = 16
/** What a small result counts for in it, so that 1024 fit by default. */
const LIGHT = OBJECT_WEIGHT / 4
/** A promise that takes more microtasks than this may be waiting for anything. */
const PATIENCE = 4
/** After so many results from promises that settled at once, to count microtasks costs too much. */
const STREAK = 3

/** The results that an operator has made and not yet pushed. They are pushed as one batch. */
export class Results {
  /** They fill this from the start. It may be the operator's input, whose slots are then reused. */
  slots: unknown[] = []
  private count = 0
  /** The weight that they may still gain. */
  private room: number
  /** They all weigh what an object does, so the queue need not weigh them again. */
  private areUniform = true
  /** For how many more microtasks they wait for company; below 0 while they do not. */
  private patience = -1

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

  /**
   * Pushes them within a few microtasks, unless this is called again first. So the results of
   * promises that are settled already still travel together, and none waits for a slow one.
   */
  pushSoon(): void {
    if (this.count === 0) return
    if (this.patience < 0) later(this.countDown)
    this.patience = PATIENCE
  }

  private readonly countDown = (): void => {
    if (this.count > STREAK) soon(this.stopWaiting)
    else if (this.count === 0 || --this.patience < 0) this.stopWaiting()
    else later(this.countDown)
  }

  private readonly stopWaiting = (): void => {
    this.patience = -1
    this.push()
  }
}
