import { noop } from '../../base/promises.js'
import { lifecycleOf } from '../../engine/lifecycle.js'
import { ForeignStatus } from '../kinds/standard.js'
import type { AnyStream } from '../shape.js'

declare const process: { stdout: unknown; stderr: unknown }

/** True for the standard output and error streams, which are never ended or destroyed. */
export function isStdio(stream: object): boolean {
  return !lifecycleOf(stream) && (stream === process.stdout || stream === process.stderr)
}

/** Standard output or error. It outlives its failures: Node revives it after each. */
export class StdioStatus extends ForeignStatus<AnyStream & { once: AnyStream['on'] }> {
  protected override isGone = false

  /** What others write to it later may fail as loudly as ever. */
  override ignoreErrors(): void {
    if (this.owesError) this.stream.once('error', noop)
  }

  override fail(): void {}
}
