import * as library from '@x/streams'
import { filter, forEach, map, reduce } from '@x/streams/stages'
import type { Item, Kit, Tally } from '../kit.js'
import { generate } from '../workloads.js'
import { streamxKit } from './streamx-api.js'

const { Readable, Transform, Writable, pipelinePromise } = library

export const kit: Kit = {
  ...streamxKit(library),

  async strangeFunctions(): Promise<void> {
    const numbers = Array.from({ length: 2000 }, (_, index) => index)
    await pipelinePromise(
      numbers,
      map((n) => ({ n })),
      filter(async ({ n }) => n % 3 > 0),
      map(async ({ n }) => ({ text: `${n}` })),
      map(({ text }) => [text]),
      map(([text]) => text),
      filter((text) => text.length > 1),
      reduce((longest, text) => Math.max(longest, text.length), 0)
    )
    await pipelinePromise(
      numbers,
      map(Math.sqrt),
      forEach(async () => {})
    )
  },

  runAsyncOperators: (count, tally) =>
    pipelinePromise(
      generate(count),
      map(async (item) => {
        item.value++
        return item
      }),
      forEach(async (item) => tally.add(item.value))
    ),

  runAsyncChain: (items, tally) =>
    pipelinePromise(
      items,
      map(async (item) => {
        item.value++
        return item
      }),
      filter(async (item) => item.value > 0),
      map(async (item) => {
        item.value += 2
        return item
      }),
      forEach((item) => tally.add(item.value))
    ),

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
