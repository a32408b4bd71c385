import { BYTES_PER_CHUNK, type Flow, type Item, type Kit, Tally } from './kit.js'

export interface Workload {
  description: string
  /** What a library must have to take part. */
  needs?: keyof Kit
  /** How many chunks arrive for each unit of work. One, unless given. */
  chunksPerUnit?: number
  /** Such a workload counts in no mean. */
  movesNoChunk?: true
  /** What the chunk at `index` adds to the tally. */
  valueAt(index: number): number
  run(kit: Required<Kit>, count: number, tally: Tally): Promise<unknown>
}

const SHORT_CHUNKS = 4
const unchanged = (index: number): number => index

function writeByHand(sink: Flow, count: number): Promise<unknown> {
  let next = 0
  const fill = (): void => {
    while (next < count) if (!sink.write({ value: next++ })) return
    if (next++ === count) sink.end()
  }
  return new Promise((resolve) => {
    sink.on('finish', resolve)
    sink.on('drain', fill)
    fill()
  })
}

function* enumerate(count: number): Generator<Item> {
  for (let value = 0; value < count; value++) yield { value }
}

export async function* generate(count: number): AsyncGenerator<Item> {
  for (let value = 0; value < count; value++) yield { value }
}

/** One chunk at a time. */
export const WORKLOADS: Record<string, Workload> = {
  pipe: {
    description: 'source to sink, objects',
    valueAt: unchanged,
    run: (kit, count, tally) => kit.pipeline([kit.itemSource(count), kit.itemSink(tally)])
  },
  chain: {
    description: 'three transforms between',
    valueAt: (index) => index + 3,
    run: (kit, count, tally) =>
      kit.pipeline([
        kit.itemSource(count),
        kit.itemTransform(),
        kit.itemTransform(),
        kit.itemTransform(),
        kit.itemSink(tally)
      ])
  },
  bytes: {
    description: '64-byte buffers, two transforms',
    valueAt: () => BYTES_PER_CHUNK,
    run: (kit, count, tally) =>
      kit.pipeline([
        kit.byteSource(count, Buffer.alloc(BYTES_PER_CHUNK)),
        kit.byteTransform(),
        kit.byteTransform(),
        kit.byteSink(tally)
      ])
  },
  write: {
    description: 'write() and drain by hand',
    valueAt: unchanged,
    run: (kit, count, tally) => writeByHand(kit.itemSink(tally) as Flow, count)
  },
  writev: {
    description: 'the same into _writev',
    needs: 'batchSink',
    valueAt: unchanged,
    run: (kit, count, tally) => writeByHand(kit.batchSink(tally) as Flow, count)
  },
  iterate: {
    description: 'for await',
    valueAt: unchanged,
    async run(kit, count, tally): Promise<void> {
      for await (const item of kit.itemSource(count) as Flow) tally.add(item.value)
    }
  },
  generator: {
    description: 'from(asyncGenerator) to a sink',
    needs: 'fromGenerator',
    valueAt: unchanged,
    run: (kit, count, tally) =>
      kit.pipeline([kit.fromGenerator(generate(count)), kit.itemSink(tally)])
  },
  short: {
    description: 'a whole three-stage pipeline of four chunks',
    chunksPerUnit: SHORT_CHUNKS,
    valueAt: (index) => (index % SHORT_CHUNKS) + 1,
    async run(kit, count, tally): Promise<void> {
      for (let i = 0; i < count; i++) {
        await kit.pipeline([kit.itemSource(SHORT_CHUNKS), kit.itemTransform(), kit.itemSink(tally)])
      }
    }
  },
  cancel: {
    description: 'make, destroy(), await close',
    needs: 'closable',
    movesNoChunk: true,
    valueAt: unchanged,
    async run(kit, count, tally): Promise<void> {
      for (let i = 0; i < count; i++) {
        const stream = kit.closable() as Flow
        await new Promise((resolve) => {
          stream.on('close', resolve)
          stream.destroy()
        })
        tally.add(i)
      }
    }
  },
  data: {
    description: 'a data listener',
    valueAt: unchanged,
    run: (kit, count, tally) =>
      new Promise((resolve) => {
        const source = kit.itemSource(count) as Flow
        source.on('end', resolve)
        source.on('data', (item) => tally.add(item.value))
      })
  },
  microtask: {
    description: 'a sink that calls back on a microtask',
    needs: 'microtaskSink',
    valueAt: unchanged,
    run: (kit, count, tally) => kit.pipeline([kit.itemSource(count), kit.microtaskSink(tally)])
  }
}

/** These stand apart from the means: Node core's side of them is async generators, not streams. */
export const ASYNC_WORKLOADS: Record<string, Workload> = {
  'async hooks': {
    description: 'an async read, transform and write',
    needs: 'runAsync',
    valueAt: (index) => index + 1,
    run: (kit, count, tally) => kit.runAsync(count, tally)
  },
  'async operators': {
    description: 'an async generator, an async map and an async forEach',
    needs: 'runAsyncOperators',
    valueAt: (index) => index + 1,
    run: (kit, count, tally) => kit.runAsyncOperators(count, tally)
  },
  'async chain': {
    description: 'an async map, filter and map, between a plain source and sink',
    needs: 'runAsyncChain',
    valueAt: (index) => index + 3,
    run: (kit, count, tally) => kit.runAsyncChain(enumerate(count), tally)
  }
}

/** Throws unless `tally` holds every chunk of `count` units of the workload. */
export function checkArrivals(workload: Workload, count: number, tally: Tally): void {
  const expected = new Tally()
  const chunks = count * (workload.chunksPerUnit ?? 1)
  for (let index = 0; index < chunks; index++) expected.add(workload.valueAt(index))
  if (tally.count !== expected.count || tally.sum !== expected.sum) {
    throw new Error(`Expected ${JSON.stringify(expected)}, got ${JSON.stringify(tally)}`)
  }
}
