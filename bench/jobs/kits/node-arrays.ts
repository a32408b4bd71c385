/** Node core, with an array of items in each chunk. */
import { Readable, Transform, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { arrayKit } from '../arrays.js'
import type { JobKit } from '../kit.js'
import { kit as oneByOne } from './node.js'

export const kit: JobKit = {
  meetStrangers: oneByOne.meetStrangers,
  ...arrayKit({
    from: (arrays) => Readable.from(arrays),
    step: (convert) =>
      new Transform({
        objectMode: true,
        transform: (chunk, _, done) => done(null, convert(chunk))
      }),
    sink: (use) =>
      new Writable({
        objectMode: true,
        write(items, _, done): void {
          const writing = use(items)
          if (writing) writing.then(() => done(), done)
          else done()
        }
      }),
    pipeline: (stages) => pipeline(stages as Transform[])
  })
}
