/** Node's `pipeline` and `finished` wait for it. Its `pipe` listens too, and as much for `unpipe`. */
export function isFinishAwaited(stream: { listenerCount(event: string): number }): boolean {
  return stream.listenerCount('finish') > stream.listenerCount('unpipe')
}
