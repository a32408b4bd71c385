import { Duplex, Readable, Writable, type WritableEvents } from '@x/streams'
import { expectTypeOf } from 'expect-type'

const source = new Readable<number>()
source.on('data', (chunk) => expectTypeOf(chunk).toEqualTypeOf<number>())
source.once('data', (chunk) => expectTypeOf(chunk).toEqualTypeOf<number>())
source.prependListener('error', (error) => expectTypeOf(error).toEqualTypeOf<Error>())
expectTypeOf(source.on('end', () => {}).off('close', () => {})).toEqualTypeOf(source)
// @ts-expect-error
source.on('data', (_: string) => {})
// @ts-expect-error
source.on('end', (_: number) => {})
// @ts-expect-error
source.emit('data', 'one')

// The `resolve` of a promise is a listener.
await new Promise((resolve) => source.on('close', resolve))
await new Promise<void>((resolve, reject) => source.on('end', resolve).on('error', reject))

new Duplex<string, Date>()
  .on('data', (chunk) => expectTypeOf(chunk).toEqualTypeOf<Date>())
  .on('drain', () => {})

// Events that are not declared are allowed, and untyped.
source.on('progress', (done: number, total: number) => done / total)
source.on(Symbol('private'), () => {})
source.emit('progress', 1, 2)

interface UploadEvents extends WritableEvents {
  progress: [bytes: number]
}

class Upload extends Writable<Uint8Array, UploadEvents> {
  override async _write(chunk: Uint8Array): Promise<void> {
    this.emit('progress', chunk.byteLength)
    // @ts-expect-error
    this.emit('progress', 'half')
  }
}

const upload = new Upload().on('progress', (bytes) => expectTypeOf(bytes).toEqualTypeOf<number>())
new Readable<Uint8Array>().pipe(upload).on('finish', () => {})
export const plain: Writable<Uint8Array> = upload
