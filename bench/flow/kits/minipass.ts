import { Minipass } from 'minipass'
import type { Item, Kit, Tally } from '../kit.js'

const OBJECTS = { objectMode: true } as const

/** Minipass has no read hook: a source writes until it is told to wait, and goes on at `drain`. */
function pump<T>(stream: Minipass<T, T>, count: number, make: (index: number) => T): void {
  let next = 0
  const fill = (): void => {
    while (next < count) if (!stream.write(make(next++))) return
    stream.off('drain', fill)
    stream.end()
  }
  stream.on('drain', fill)
  queueMicrotask(fill)
}

class ItemSource extends Minipass<Item, Item> {
  constructor(count: number) {
    super(OBJECTS)
    pump(this, count, (value) => ({ value }))
  }
}

class ItemTransform extends Minipass<Item, Item> {
  override write(item: Item): boolean {
    item.value++
    return super.write(item)
  }
}

class ItemSink extends Minipass<Item, Item> {
  constructor(tally: Tally) {
    super(OBJECTS)
    this.on('data', (item) => tally.add(item.value))
  }
}

class ByteSource extends Minipass<Buffer, Buffer> {
  constructor(count: number, chunk: Buffer) {
    super()
    pump(this, count, () => chunk)
  }
}

class ByteTransform extends Minipass<Buffer, Buffer> {
  override write(chunk: Buffer): boolean {
    return super.write(chunk)
  }
}

class ByteSink extends Minipass<Buffer, Buffer> {
  constructor(tally: Tally) {
    super()
    this.on('data', (chunk) => tally.add(chunk.length))
  }
}

export const kit: Kit = {
  itemSource: (count) => new ItemSource(count),
  itemTransform: () => new ItemTransform(OBJECTS),
  itemSink: (tally) => new ItemSink(tally),
  byteSource: (count, chunk) => new ByteSource(count, chunk),
  byteTransform: () => new ByteTransform(),
  byteSink: (tally) => new ByteSink(tally),
  pipeline: (streams) => (streams as Minipass[]).reduce((from, to) => from.pipe(to)).promise(),

  strangers(count: number, tally: Tally): object[] {
    class Source extends Minipass<Item, Item> {}
    class Middle extends Minipass<Item, Item> {
      override write(item: Item): boolean {
        return super.write(item)
      }
    }
    class Sink extends Minipass<Item, Item> {}
    const source = new Source(OBJECTS)
    pump(source, count, (value) => ({ value }))
    const sink = new Sink(OBJECTS).on('data', (item) => tally.add(item.value))
    return [source, new Middle(OBJECTS), sink]
  }
}
