import * as library from '@x/streams'
import type { Item, Kit, Tally } from '../kit.js'
import { streamxKit } from './streamx-api.js'

const { Readable, Transform, Writable, pipelinePromise } = library

export const kit: Kit = {
  ...streamxKit(library),

  runAsync(count: number, tally: Tally): Promise<void> {
    let next = 0
    return pipelinePromise(
      new Readable<Item>({
        async read(): Promise<void> {
          this.push(next < count ? { value: next++ } : null)
        }
      }),
      new Transform<Item>({
        async transform(item: Item): Promise<Item> {
          item.value++
          return item
        }
      }),
      new Writable<Item>({
        async write(item: Item): Promise<void> {
          tally.add(item.value)
        }
      })
    )
  }
}
