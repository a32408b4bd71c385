/** Reading and writing without streams, for the contestants that have no file streams of their own. */
import { open } from 'node:fs/promises'
import { StringDecoder } from 'node:string_decoder'

/**
 * Calls `use` with a function that appends to the new file at `path`. That function resolves when
 * its write has begun, so its caller works on while one write is in flight.
 */
export async function withOutput(
  path: string,
  use: (write: (texts: readonly string[]) => Promise<void>) => Promise<unknown>
): Promise<void> {
  const file = await open(path, 'w')
  const append = async (bytes: Buffer): Promise<void> => {
    for (let offset = 0; offset < bytes.length; ) {
      offset += (await file.write(bytes, offset)).bytesWritten
    }
  }
  let inFlight: Promise<void> | undefined
  try {
    await use(async (texts) => {
      const bytes = Buffer.from(texts.join(''))
      await inFlight
      inFlight = append(bytes)
    })
    await inFlight
  } finally {
    await file.close()
  }
}

/** The plainest way to lines: LF only, no check of the bytes, and the input ends in a newline. */
export function lineSplitter(): (bytes: Buffer) => string[] {
  const decoder = new StringDecoder()
  let partial = ''
  return (bytes) => {
    const lines = (partial + decoder.write(bytes)).split('\n')
    partial = lines.pop() as string
    return lines
  }
}
