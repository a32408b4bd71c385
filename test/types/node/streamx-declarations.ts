// With the alias, declarations that were written against streamx are read against ours. There, the
// type argument of a class names its events. This is how tar-stream declares its streams.
import { createReadStream } from 'node:fs'
import { pipelinePromise, type Readable, type Writable, type WritableEvents } from '@x/streams'

interface ArchiveEvents extends WritableEvents {
  entry: [name: string]
}
interface Unpacker<Events extends ArchiveEvents = ArchiveEvents> extends Writable<Events> {}

declare const packer: Readable
declare const unpacker: Unpacker

unpacker.on('entry', (name) => name.length)
unpacker.write(new Uint8Array(512))
unpacker.end(new Uint8Array(512))
packer.pipe(unpacker)
packer.pipe(process.stdout)
createReadStream('archive.tar').pipe(unpacker)
await pipelinePromise(packer, unpacker)
