import { currentTurn, feedsBatchSink, now, type Output, readerOf } from '../support/door.js'

/** The queues between an operator and its reader hold no more results than this. */
const QUEUED = 64
/** A full batch weighs so many times the high-water mark: 256 KiB by default. */
const MAX_MARKS = 16
/** So many results that the reader has kept up with earn another mark. */
const RESULTS_PER_MARK = 256
/** A reader that leaves the operator waiting for longer than this does not keep up. */
const PATIENCE_MS = 25

/** The property under which an operator shows its lead to the one before it. */
export const LEAD: unique symbol = Symbol('lead')

/** How far an operator may run ahead of its reader. It has to earn that. */
export class Lead {
  private credit = 0
  private turn = -1
  private pushedInTurn = 0
  private heldInTurn = -1
  private heldSince = 0

  constructor(private readonly output: Output) {}

  /** How many times the high-water mark a batch may weigh; 0 when it only fills the output. */
  get marks(): number {
    return this.credit > QUEUED ? Math.min(this.credit / RESULTS_PER_MARK, MAX_MARKS) : 0
  }

  /** A sink that writes each batch in one call keeps up however long that takes, and so do those before it. */
  private get isReadInBatches(): boolean {
    const next = (readerOf(this.output) as { [LEAD]?: Lead } | undefined)?.[LEAD]
    return next ? next.marks > 0 && next.isReadInBatches : feedsBatchSink(this.output)
  }

  /** Any other reader keeps up in a turn in which it takes more results than the queues could hold. */
  notePushed(count: number): void {
    if (this.turn !== currentTurn()) this.pushedInTurn = 0
    this.turn = currentTurn()
    this.pushedInTurn += count
    if (this.pushedInTurn <= QUEUED && !this.isReadInBatches) return
    // Once it has a lead, each batch that is taken doubles it.
    this.credit += this.credit > 4 * QUEUED ? 4 * count : count
  }

  noteHeld(): void {
    if (this.credit === 0 || this.heldInTurn === currentTurn()) return
    this.heldInTurn = currentTurn()
    this.heldSince = now()
  }

  noteReleased(): void {
    if (this.credit === 0 || this.heldInTurn === currentTurn()) return
    if (now() - this.heldSince > PATIENCE_MS && !this.isReadInBatches) this.forfeit()
  }

  forfeit(): void {
    this.credit = this.pushedInTurn = 0
  }
}
