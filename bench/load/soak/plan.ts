import { createHash } from 'node:crypto'

export const MOST_BYTES = 300_000

/** How the proxy joins two messages. */
export const WAYS = ['pipeline', 'stage', 'function', 'bridges'] as const
export type Way = (typeof WAYS)[number]

/** What one transfer is to do. */
export interface Plan {
  way: Way
  uploadBytes: number
  downloadBytes: number
  /** Who breaks the connection, and after how many bytes of both bodies have arrived. */
  cut: { by: 'client' | 'origin'; after: number; withReset: boolean } | null
}

/** The plan depends on the seed and the number alone, so that a failure can be played again. */
export function planOf(seed: number, index: number): Plan {
  const dice = createHash('sha256').update(`${seed} ${index}`).digest()
  let offset = -4
  const roll = (sides: number): number => {
    offset += 4
    return dice.readUInt32BE(offset) % sides
  }
  const way = WAYS[roll(WAYS.length)]
  const uploadBytes = roll(2) * roll(MOST_BYTES)
  const downloadBytes = roll(MOST_BYTES)
  const by = roll(2) === 0 ? 'client' : 'origin'
  // One cut in seven comes before the first byte.
  const bytes = uploadBytes + downloadBytes
  const after = Math.max(0, bytes - roll(Math.ceil(bytes * (7 / 6)) + 1))
  const cut = index % 3 === 2 ? ({ by, after, withReset: roll(2) === 0 } as const) : null
  return { way, uploadBytes, downloadBytes, cut }
}
