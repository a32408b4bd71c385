import type { Transform } from '@x/streams'
import type { BlockContext } from '@x/streams/parallel'
import { type LinesOptions, lines, map } from '@x/streams/stages'

/** No text holds this, since its quotes are escaped there. */
const START = '{"line":'

/** The stages from bytes to records: for the whole log, or on a thread for one block of it. */
export default function records({
  data,
  firstLine
}: BlockContext<LinesOptions>): [Transform<Uint8Array, string>, Transform<string>] {
  let line = firstLine
  return [lines(data), map((text: string) => `{"line":${line++},"text":${JSON.stringify(text)}}\n`)]
}

/** The number of the last record in `bytes`, or 0. */
export function lastLineIn(bytes: Buffer): number {
  const start = bytes.lastIndexOf(START) + START.length
  return parseInt(bytes.toString('latin1', start, start + 20), 10) || 0
}
