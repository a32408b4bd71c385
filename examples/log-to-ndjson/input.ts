import { createGunzip } from 'node:zlib'
import { pipeline } from '@x/streams'
import { guessEncoding, hasLineFeed, isGzip, isUtf8, refusePacked } from './sniff.js'

/** The bytes of a log, unpacked, and the options that `lines` needs for them. */
export interface Log {
  chunks: AsyncIterable<Buffer>
  encoding: string
  separator: string | null
  /** True when each LF byte ends a line, nothing else does, and no line depends on another. */
  canCutAtLineFeed: boolean
}

/** How far to look for a line feed before lines are taken to end in CR alone. */
const MAX_HEAD = 16 * 1024 * 1024

/** Reads until `isEnough`. Returns what it has read, and all chunks from the start: a pipe cannot go back. */
async function peek(
  source: AsyncIterable<Buffer>,
  isEnough: (chunk: Buffer, size: number) => boolean
): Promise<[head: Buffer, chunks: AsyncIterable<Buffer>]> {
  const rest = source[Symbol.asyncIterator]()
  const taken: Buffer[] = []
  let size = 0
  for (let next = await rest.next(); !next.done; next = await rest.next()) {
    taken.push(next.value)
    size += next.value.length
    if (isEnough(next.value, size)) break
  }
  async function* all(): AsyncGenerator<Buffer> {
    yield* taken.splice(0)
    yield* { [Symbol.asyncIterator]: () => rest }
  }
  return [Buffer.concat(taken), all()]
}

/** Finds out how the log in `source` is packed, encoded and cut into lines. */
export async function openLog(
  source: AsyncIterable<Buffer>,
  name: string,
  namedEncoding?: string
): Promise<Log> {
  // A log that is still being written must not wait for more than its first line.
  const [start, bytes] = await peek(
    source,
    (chunk, size) => size >= 512 || (size > 4 && chunk.includes('\n'))
  )
  if (isGzip(start)) {
    return openLog(pipeline(bytes, createGunzip({ chunkSize: 64 * 1024 })), name, namedEncoding)
  }
  refusePacked(start, name)
  const encoding = namedEncoding ?? guessEncoding(start)

  const [head, chunks] = await peek(
    bytes,
    (chunk, size) => size >= MAX_HEAD || hasLineFeed(chunk, encoding)
  )
  // As for `grep -n`, a CR ends no line: progress bars are full of them.
  const hasOnlyCr = head.includes('\r') && !hasLineFeed(head, encoding)
  const canCutAtLineFeed = !hasOnlyCr && isUtf8(start, encoding)
  return { chunks, encoding, separator: hasOnlyCr ? null : '\n', canCutAtLineFeed }
}
