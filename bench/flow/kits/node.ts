import { Readable, Transform, type TransformCallback, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { Item, Kit, Tally } from '../kit.js'
import { generate } from '../workloads.js'

type Callback = () => void
const OBJECTS = { objectMode: true }

class ItemSource extends Readable {
  private next = 0
  constructor(private readonly count: number) {
    super(OBJECTS)
  }
  override _read(): void {
    this.push(this.next < this.count ? { value: this.next++ } : null)
  }
}

class ItemTransform extends Transform {
  override _transform(item: Item, _encoding: string, done: TransformCallback): void {
    item.value++
    done(null, item)
  }
}

class ItemSink extends Writable {
  constructor(private readonly tally: Tally) {
    super(OBJECTS)
  }
  override _write(item: Item, _encoding: string, done: Callback): void {
    this.tally.add(item.value)
    done()
  }
}

class ByteSource extends Readable {
  constructor(
    private left: number,
    private readonly chunk: Buffer
  ) {
    super()
  }
  override _read(): void {
    this.push(this.left-- > 0 ? this.chunk : null)
  }
}

class ByteTransform extends Transform {
  override _transform(chunk: Buffer, _encoding: string, done: TransformCallback): void {
    done(null, chunk)
  }
}

class ByteSink extends Writable {
  constructor(private readonly tally: Tally) {
    super()
  }
  override _write(chunk: Buffer, _encoding: string, done: Callback): void {
    this.tally.add(chunk.length)
    done()
  }
}

class BatchSink extends Writable {
  constructor(private readonly tally: Tally) {
    super(OBJECTS)
  }
  override _writev(batch: Array<{ chunk: Item }>, done: Callback): void {
    for (const { chunk } of batch) this.tally.add(chunk.value)
    done()
  }
}

class MicrotaskSink extends Writable {
  constructor(private readonly tally: Tally) {
    super(OBJECTS)
  }
  override _write(item: Item, _encoding: string, done: Callback): void {
    this.tally.add(item.value)
    queueMicrotask(done)
  }
}

function runGenerators(count: number, tally: Tally): Promise<void> {
  return pipeline(
    generate(count),
    async function* (items: AsyncIterable<Item>): AsyncGenerator<Item> {
      for await (const item of items) {
        item.value++
        yield item
      }
    },
    async (items: AsyncIterable<Item>): Promise<void> => {
      for await (const item of items) tally.add(item.value)
    }
  )
}

export const kit: Kit = {
  itemSource: (count) => new ItemSource(count),
  itemTransform: () => new ItemTransform(OBJECTS),
  itemSink: (tally) => new ItemSink(tally),
  byteSource: (count, chunk) => new ByteSource(count, chunk),
  byteTransform: () => new ByteTransform(),
  byteSink: (tally) => new ByteSink(tally),
  batchSink: (tally) => new BatchSink(tally),
  microtaskSink: (tally) => new MicrotaskSink(tally),
  fromGenerator: (items) => Readable.from(items),
  closable: () => new ItemSource(1),
  pipeline: (streams) => pipeline(streams as Transform[]),

  runAsync: runGenerators,
  runAsyncOperators: runGenerators,

  // The steps are inline, which is quicker than to await a function for each.
  runAsyncChain: (source, tally) =>
    pipeline(
      source,
      async function* (items: Iterable<Item>): AsyncGenerator<Item> {
        for (const item of items) {
          item.value++
          yield item
        }
      },
      async function* (items: AsyncIterable<Item>): AsyncGenerator<Item> {
        for await (const item of items) if (item.value > 0) yield item
      },
      async function* (items: AsyncIterable<Item>): AsyncGenerator<Item> {
        for await (const item of items) {
          item.value += 2
          yield item
        }
      },
      async (items: AsyncIterable<Item>): Promise<void> => {
        for await (const item of items) tally.add(item.value)
      }
    ),

  strangers(count: number, tally: Tally): object[] {
    let left = count
    class Source extends Readable {
      override _read(): void {
        this.push(left-- > 0 ? { value: left } : null)
      }
    }
    class Middle extends Transform {
      override _transform(item: Item, _encoding: string, done: TransformCallback): void {
        this.push(item)
        done()
      }
    }
    class Sink extends Writable {
      override _write(item: Item, _encoding: string, done: Callback): void {
        tally.add(item.value)
        done()
      }
    }
    return [new Source(OBJECTS), new Middle(OBJECTS), new Sink(OBJECTS)]
  }
}
