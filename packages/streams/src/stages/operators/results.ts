import { defaultWeight, gatherUntilPause, OBJECT_WEIGHT, type Output } from '../support/door.js'
import { Lead } from './lead.js'

/** What a small result counts for in a batch, so that 1024 fit into a full one by default. */
const LIGHT = OBJECT_WEIGHT / 4

interface Resource {
  on?: unknown
  getReader?: unknown
  getWriter?: unknown
}

/** True for a stream of any kind, or a file handle: it may hold a file or a socket open. */
function isResource(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  const { on, getReader, getWriter } = value as Resource
  return typeof (on ?? getReader ?? getWriter) === 'function'
}

/** The results that an operator has made and not yet pushed. They are pushed as one batch. */
export class Results {
  readonly lead: Lead
  /** They fill this from the start. It may be the operator's input, whose slots are then reused. */
  slots: unknown[] = []
  private count = 0
  /** The weight that they may still gain. */
  private room = 0
  /** They all weigh what an object does, so the queue need not weigh them again. */
  private areUniform = true
  private readonly pushAtPause = gatherUntilPause(() => {
    if (this.count === 0) return
    this.push()
    // The function waits for I/O.
    this.lead.forfeit()
  })

  constructor(private readonly output: Output) {
    this.lead = new Lead(output)
  }

  get isFull(): boolean {
    return this.room <= 0
  }

  /** Pushes those that there are. False when the output has no room for more. */
  startBatch(): boolean {
    this.push()
    const { output } = this
    if (!output.hasRoom()) return false
    const { highWaterMark: mark, buffered } = output
    // A small whole number, which V8 counts down far more quickly.
    this.room = Math.ceil(Math.min(mark * this.lead.marks || (mark - buffered) / 4, 2 ** 29)) | 0
    return true
  }

  add(result: unknown): void {
    // To look at every result would slow a quick function down.
    if ((this.count & 7) === 0 && isResource(result)) this.shorten()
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
    const { output, slots, count, areUniform } = this
    if (count === 0) return
    this.count = this.room = 0
    this.areUniform = true
    this.lead.notePushed(count)
    if (count === 1) output.pushOwn(slots[0])
    else output.pushBatch(slots.slice(0, count), areUniform ? OBJECT_WEIGHT : undefined)
  }

  /** So the results of promises that are settled already travel together, and none waits for a slow one. */
  pushSoon(): void {
    if (this.count > 0) this.pushAtPause()
  }

  private shorten(): void {
    if (this.lead.marks > 0) this.room = 0
    this.lead.forfeit()
  }
}
