import {
  type Callback,
  Readable,
  type ReadableEvents,
  Transform,
  type TransformCallback,
  Writable
} from '@x/streams'

export class Logged<T> extends Readable<T> {
  override iterator(options?: { destroyOnReturn?: boolean | null }): AsyncIterableIterator<T> {
    return super.iterator(options)
  }

  override read(): T | null {
    return super.read()
  }

  override push(chunk: T | null): boolean {
    return super.push(chunk)
  }
}

export class Words extends Readable<string> {
  override iterator(options?: { destroyOnReturn?: boolean }): AsyncIterableIterator<string> {
    return super.iterator(options)
  }
}

export class Lasting extends Transform<number, string> {
  override iterator() {
    return super.iterator({ destroyOnReturn: false })
  }

  override _transform(n: number, done: TransformCallback<string>): void {
    done(null, n.toFixed())
  }
}

export class Table extends Writable<{ id: number }> {
  override async _open(): Promise<void> {}

  override _writev(rows: Array<{ id: number }>, done: Callback): void {
    done(rows.length > 0 ? null : new Error('no rows'))
  }
}

interface DownloadEvents extends ReadableEvents<Uint8Array> {
  progress: [percent: number]
}
new Readable<Uint8Array, DownloadEvents>().on('progress', (percent) => percent.toFixed())

export const asBase: Readable<string>[] = [new Logged<string>(), new Words(), new Lasting()]
