import {
  type Callback,
  type Duplex,
  pipeline,
  Readable,
  StreamError,
  type Through,
  Writable
} from '../../index.js'
import { type LineStart, START_LINES_AT, startLinesAt } from '../lines/line-stage.js'
import { mustBe } from '../support/checks.js'
import { announceFault, delivered, embed, followFaults, HAND_ON } from '../support/door.js'
import { isReadableStream } from '../support/sources.js'
import { Stage } from '../support/stage.js'

/** Runs its stages as a pipeline between two ends that queue nothing of their own. */
class Composed<In, Out> extends Stage<In, Out> {
  private readonly entrance = new Readable<In>({
    highWaterMark: 0,
    read: (done): void => {
      if (!this.hasAllInput) this.release()
      done()
    }
  })
  private readonly exit = new Writable<Out>({
    highWaterMark: 1,
    write: (chunk, done): void => {
      if (this.push(chunk)) done()
      else this.heldOutput = done
    },
    predestroy: (): void => this.releaseOutput()
  })
  private heldOutput: Callback | null = null
  private hasAllInput = false
  private isSettled = false
  private outcome: Error | null = null
  private afterSettling: Callback | null = null

  constructor(private readonly stages: unknown[]) {
    super()
    Object.assign(this.exit, { [HAND_ON]: () => this.output.hasReader && delivered(this) })
    pipeline([this.entrance, ...(stages as Duplex[]), this.exit], (error) => {
      this.isSettled = true
      this.outcome = error
      if (error) this.destroy(error)
      else this.push(null)
      this.release()
      this.afterSettling?.()
    })
    embed(this.entrance, this)
    followFaults(this.exit, { hearFault: (error) => announceFault(this, error) })
    // A duplex among the stages may go on taking input after its output has ended.
    this.exit.on('finish', () => this.push(null))
  }

  protected override handOn(): Promise<void> {
    return delivered(this.entrance)
  }

  [START_LINES_AT](start: LineStart): void {
    startLinesAt(this.stages[0] as object, start)
  }

  override _write(chunk: In, done: Callback): void {
    if (chunk === null) throw mustBe('A chunk for compose', 'other than null', chunk)
    if (this.isSettled) {
      // The stages have had enough. A transform whose output has ended takes no more input.
      super._write(chunk, done)
      return
    }
    this.held = done
    this.entrance.push(chunk)
  }

  override _transform(_surplus: In, done: Callback): void {
    done()
  }

  override _read(done: Callback): void {
    this.releaseOutput()
    done()
  }

  override _flush(done: Callback): void {
    this.hasAllInput = true
    this.held = done
    if (this.isSettled) this.release()
    else this.entrance.push(null)
  }

  override _predestroy(): void {
    super._predestroy()
    this.entrance.destroy(this.errored)
    this.exit.destroy(this.errored)
  }

  override _destroy(done: Callback): void {
    // A fault of the stages may have come before the error that has destroyed them.
    this.afterSettling = (): void =>
      done(this.errored && !StreamError.isPrematureClose(this.errored) ? this.outcome : null)
    if (this.isSettled) this.afterSettling()
  }

  private releaseOutput(): void {
    const done = this.heldOutput
    this.heldOutput = null
    done?.()
  }
}

/**
 * Several stages as one duplex: each is a duplex stream of any library, or an async generator
 * function. If one fails, or the result is destroyed, all are destroyed.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, compose, lines } from '@x/streams/stages'
 *
 * const numbers = compose(lines(), async function* (texts) {
 *   for await (const text of texts) yield Number(text)
 * })
 * console.log(await pipelinePromise(['1\n2', '0\n'], numbers, collect)) // [1, 20]
 * ```
 */
export function compose<In, Out>(only: Through<In, Out>): Duplex<In, Out>
export function compose<In, A, Out>(a: Through<In, A>, b: Through<A, Out>): Duplex<In, Out>
export function compose<In, A, B, Out>(
  a: Through<In, A>,
  b: Through<A, B>,
  c: Through<B, Out>
): Duplex<In, Out>
export function compose<In, A, B, C, Out>(
  a: Through<In, A>,
  b: Through<A, B>,
  c: Through<B, C>,
  d: Through<C, Out>
): Duplex<In, Out>
export function compose<In, A, B, C, Out>(
  a: Through<In, A>,
  b: Through<A, B>,
  c: Through<B, C>,
  d: Through<C, unknown>,
  ...rest: [...Array<Through<never, unknown>>, Through<never, Out>]
): Duplex<In, Out>
export function compose<T>(...stages: Array<Through<T, T>>): Duplex<T, T>
export function compose(...stages: unknown[]): Duplex {
  for (let index = 0; index < Math.max(stages.length, 1); index++) {
    const stage = stages[index]
    const isDuplex = isReadableStream(stage) && typeof (stage as Duplex).write === 'function'
    if (isDuplex || typeof stage === 'function') continue
    const expected = 'a duplex stream or an async generator function'
    throw mustBe(`Stage ${index + 1} of compose`, expected, stage)
  }
  return new Composed(stages)
}
