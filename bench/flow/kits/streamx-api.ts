import type * as Library from '@x/streams'
import type { Callback, TransformCallback } from '@x/streams'
import type { Item, Kit, Tally } from '../kit.js'

/** The kit for us and for streamx: one program, since the API is the same. */
export function streamxKit(library: typeof Library): Kit {
  const { Readable, Writable, Transform, pipelinePromise } = library

  class ItemSource extends Readable<Item> {
    private next = 0
    constructor(private readonly count: number) {
      super()
    }
    override _read(done: Callback): void {
      this.push(this.next < this.count ? { value: this.next++ } : null)
      done(null)
    }
  }

  class ItemTransform extends Transform<Item> {
    override _transform(item: Item, done: TransformCallback<Item>): void {
      item.value++
      done(null, item)
    }
  }

  class ItemSink extends Writable<Item> {
    constructor(private readonly tally: Tally) {
      super()
    }
    override _write(item: Item, done: Callback): void {
      this.tally.add(item.value)
      done(null)
    }
  }

  class ByteSource extends Readable<Buffer> {
    constructor(
      private left: number,
      private readonly chunk: Buffer
    ) {
      super()
    }
    override _read(done: Callback): void {
      this.push(this.left-- > 0 ? this.chunk : null)
      done(null)
    }
  }

  class ByteTransform extends Transform<Buffer> {
    override _transform(chunk: Buffer, done: TransformCallback<Buffer>): void {
      done(null, chunk)
    }
  }

  class ByteSink extends Writable<Buffer> {
    constructor(private readonly tally: Tally) {
      super()
    }
    override _write(chunk: Buffer, done: Callback): void {
      this.tally.add(chunk.length)
      done(null)
    }
  }

  class BatchSink extends Writable<Item> {
    constructor(private readonly tally: Tally) {
      super()
    }
    override _writev(batch: Item[], done: Callback): void {
      for (const item of batch) this.tally.add(item.value)
      done(null)
    }
  }

  class MicrotaskSink extends Writable<Item> {
    constructor(private readonly tally: Tally) {
      super()
    }
    override _write(item: Item, done: Callback): void {
      this.tally.add(item.value)
      queueMicrotask(done)
    }
  }

  return {
    itemSource: (count) => new ItemSource(count),
    itemTransform: () => new ItemTransform(),
    itemSink: (tally) => new ItemSink(tally),
    byteSource: (count, chunk) => new ByteSource(count, chunk),
    byteTransform: () => new ByteTransform(),
    byteSink: (tally) => new ByteSink(tally),
    batchSink: (tally) => new BatchSink(tally),
    microtaskSink: (tally) => new MicrotaskSink(tally),
    fromGenerator: (items) => Readable.from(items),
    closable: () => new ItemSource(1),
    pipeline: (streams) => pipelinePromise(streams as Library.Transform[]),

    strangers(count: number, tally: Tally): object[] {
      let left = count
      class Source extends Readable<Item> {
        override _read(done: Callback): void {
          this.push(left-- > 0 ? { value: left } : null)
          done(null)
        }
      }
      class Middle extends Transform<Item> {
        override _transform(item: Item, done: TransformCallback<Item>): void {
          this.push(item)
          done(null)
        }
      }
      class Sink extends Writable<Item> {
        override _write(item: Item, done: Callback): void {
          tally.add(item.value)
          done(null)
        }
      }
      return [new Source(), new Middle(), new Sink()]
    }
  }
}
