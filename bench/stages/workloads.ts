const KIB = 1024
const MIB = KIB * KIB

/** A log that is split into lines. */
export interface LinesWorkload {
  size: number
  chunkSize: number
  newline: string
  isAscii: boolean
}

/** Bytes that come in chunks of one size, and are to leave in another. */
export interface ChunksWorkload {
  size: number
  from: number
  to: number
}

const LOG: LinesWorkload = { size: 8 * MIB, chunkSize: 64 * KIB, newline: '\n', isAscii: true }

export const LINES: Record<string, LinesWorkload> = {
  ascii: LOG,
  crlf: { ...LOG, newline: '\r\n' },
  unicode: { ...LOG, size: 4 * MIB, isAscii: false },
  '64 B chunks': { ...LOG, size: 2 * MIB, chunkSize: 64 }
}

/** The same logs, with each line inside a JSON record. */
export const JSON_LINES: Record<string, LinesWorkload> = Object.fromEntries(
  Object.entries(LINES).map(([name, log]) => [name, { ...log, size: log.size / 2 }])
)

export const CHUNKS: Record<string, ChunksWorkload> = {
  '64 KiB to 1 MiB': { size: 64 * MIB, from: 64 * KIB, to: MIB },
  '64 KiB to 1000 B': { size: 32 * MIB, from: 64 * KIB, to: 1000 },
  '1500 B to 16 KiB': { size: 32 * MIB, from: 1500, to: 16 * KIB }
}

/** The size of the file that the main example converts. */
export const FILE_SIZE = 8 * MIB

/** `--quick` runs on a fraction of each input. */
export function scaled(size: number): number {
  return size * Number(process.env.INPUT_SCALE ?? 1)
}
