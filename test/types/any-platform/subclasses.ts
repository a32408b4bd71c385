import {
  type Callback,
  Duplex,
  pipelinePromise,
  Readable,
  type ReadableOptions,
  type Stream,
  Transform,
  type TransformCallback,
  Writable
} from '@x/streams'
import { expectTypeOf } from 'expect-type'

class Repeat<T> extends Readable<T> {
  constructor(
    private readonly chunk: T,
    options?: ReadableOptions<T>
  ) {
    super(options)
    this.on('data', (seen) => this.remember(seen))
  }
  override async _open(): Promise<void> {}
  override _read(done: Callback): void {
    this.push(this.chunk)
    this.emit('data', this.chunk)
    done()
  }
  override _predestroy(): void {}
  override _destroy(done: Callback): void {
    super._destroy(done)
  }
  remember(_chunk: T): void {}
}

class Format extends Transform<number, string> {
  override async _transform(chunk: number): Promise<string> {
    return chunk.toFixed()
  }
  override _flush(done: TransformCallback<string>): void {
    done(null, '\n')
  }
}

class Collect<T> extends Writable<T> {
  readonly chunks: T[] = []
  override async _writev(batch: T[]): Promise<void> {
    this.chunks.push(...batch)
  }
}

await pipelinePromise(new Repeat(1), new Format(), new Collect<string>())
// @ts-expect-error
await pipelinePromise(new Repeat('1'), new Format(), new Collect<string>())
export const streams: Stream[] = [new Repeat(1), new Format(), new Collect<string>()]

// Generic code keeps its chunk type.
export function collect<T>(source: Readable<T>): Promise<void> {
  source.pipe(new Collect<T>())
  return pipelinePromise(source, new Transform<T, T[]>(), new Collect<T[]>())
}

export function fromItems<T>(items: T[]): Readable<T> {
  return Readable.from(items)
}

export class WrongChunk extends Writable<string> {
  // @ts-expect-error
  override _write(_chunk: number, _done: Callback): void {}
}

export class WrongResult extends Transform<number, string> {
  // @ts-expect-error
  override async _transform(chunk: number): Promise<number> {
    return chunk
  }
}

// What packages built on streamx do.
export class OwnFields extends Duplex<string> {
  override closed = false
  override errored: Error | null = null
}

export class OwnGetters extends Duplex<string> {
  override get closed(): boolean {
    return this.destroying
  }
  override get errored(): Error | null {
    return this._readableState.error
  }
}

export class OwnMethods extends Duplex<string> {
  override push(chunk: string | null): boolean {
    return super.push(chunk)
  }
  override write(chunk: string): boolean {
    return super.write(chunk.trim())
  }
  override end(): this {
    return super.end()
  }
  override destroy(error?: Error | null): void {
    super.destroy(error)
  }
}

const replaced = new Writable<string>()
replaced._write = (chunk, done) => {
  expectTypeOf(chunk).toEqualTypeOf<string>()
  done()
}
new Readable<string>()._readableState.map = (chunk: string) => chunk.trim()
