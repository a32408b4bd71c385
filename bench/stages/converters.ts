/** The main example's job on other libraries, with the same file calls. */
import { createReadStream } from 'node:fs'
import { type FileHandle, open, rename } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { Transform, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { StringDecoder } from 'node:string_decoder'
import type * as Streams from '@x/streams'
import split2 from 'split2'

export type Converter = (input: string, output: string) => Promise<unknown>

/** The example tunes nothing. These sinks are tuned, or they would write a few lines at a time. */
const BATCH_BYTES = 256 * 1024

function numbering(): (text: string) => string {
  let count = 0
  return (text) => `{"line":${++count},"text":${JSON.stringify(text)}}\n`
}

async function writeAll(file: FileHandle, batch: string[]): Promise<void> {
  const bytes = Buffer.from(batch.join(''))
  for (let offset = 0; offset < bytes.length; ) {
    offset += (await file.write(bytes, offset)).bytesWritten
  }
}

function throughDraft(
  convert: (source: NodeJS.ReadableStream, file: FileHandle) => Promise<unknown>
): Converter {
  return async (input, output) => {
    const file = await open(`${output}.partial`, 'wx')
    await convert(createReadStream(input), file)
    await file.close()
    await rename(`${output}.partial`, output)
  }
}

/** Node core, with split2 for the lines. */
export const onNode = throughDraft((source, file) => {
  const record = numbering()
  return pipeline(
    source,
    split2(),
    new Transform({ objectMode: true, transform: (text, _, done) => done(null, record(text)) }),
    new Writable({
      highWaterMark: BATCH_BYTES,
      decodeStrings: false,
      writev(batch, done): void {
        const texts = batch.map(({ chunk }) => chunk)
        writeAll(file, texts).then(() => done(), done)
      }
    })
  )
})

const streamx: typeof Streams = createRequire(import.meta.url)('streamx')

/** streamx has no splitter, so this is a plain one: LF only, and no check of the bytes. */
function splitter(): Streams.Transform<Buffer | string, string> {
  const decoder = new StringDecoder()
  let partial = ''
  return new streamx.Transform<Buffer | string, string>({
    transform(chunk, done): void {
      const texts = (partial + decoder.write(chunk)).split('\n')
      partial = texts.pop() as string
      for (const text of texts) this.push(text)
      done()
    },
    flush: (done) => done(null, partial + decoder.end() || null)
  })
}

export const onStreamx = throughDraft((source, file) => {
  const record = numbering()
  return streamx.pipelinePromise(
    source,
    splitter(),
    new streamx.Transform<string, string>({ transform: (text, done) => done(null, record(text)) }),
    new streamx.Writable<string>({
      highWaterMark: BATCH_BYTES,
      byteLength: (text) => text.length,
      writev: (batch, done) => writeAll(file, batch).then(() => done(), done)
    })
  )
})
