/** streamx, with an array of items in each chunk. */
import { arrayKit } from '../arrays.js'
import type { JobKit } from '../kit.js'
import { kit as oneByOne, run, step, streamx } from './streamx.js'

export const kit: JobKit = {
  meetStrangers: oneByOne.meetStrangers,
  ...arrayKit({
    from: (arrays) => streamx.Readable.from(arrays),
    step: <In>(convert: (chunk: In) => unknown[]) =>
      step<In>((chunk, done) => done(null, convert(chunk))),
    sink: <In>(use: (items: In[]) => Promise<void> | undefined) =>
      new streamx.Writable<In[]>({
        write(items, done): void {
          const writing = use(items)
          if (writing) writing.then(() => done(null), done)
          else done(null)
        }
      }),
    pipeline: (stages) => run(...stages)
  })
}
