/** What every workload sends. */
export const MESSAGE = Buffer.alloc(64, 'x')

/** Throws unless `bytes` is the size of `count` messages. */
export function checkArrived(bytes: number, count: number): void {
  const sent = count * MESSAGE.length
  if (bytes !== sent) throw new Error(`${bytes} bytes arrived of ${sent}`)
}
