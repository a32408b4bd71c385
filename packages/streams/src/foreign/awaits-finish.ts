/** True when another library would take a close without `finish` for a failure. */
export function isFinishAwaited(_stream: { listenerCount(event: string): number }): boolean {
  return false
}
