import {
  Duplex as NodeDuplex,
  type DuplexOptions as NodeOptions,
  Readable as NodeReadable,
  Writable as NodeWritable
} from 'node:stream'
import type { Callback, Duplex, Writable } from '@x/streams'
import { limitRunOut, nextTurn } from '@x/streams/internal'
import { checkOptional, wrongKind } from '../shared/arguments.js'
import { Outlet } from '../shared/outlet.js'
import {
  follow,
  hasHadEnough,
  isComplete,
  sidesOf,
  type Taking,
  type Yielding
} from '../shared/own-stream.js'
import { writerFor } from '../shared/writer.js'
import type { NodeStream } from './node-stream.js'

/** The options of `toNode`. */
export interface ToNodeOptions {
  /** Carries any value. Without it, the Node stream carries bytes. */
  objectMode?: boolean | null
}

const BYTES = 'a string or bytes, unless toNode is given { objectMode: true }'

function isBytes(chunk: unknown): boolean {
  return typeof chunk === 'string' || ArrayBuffer.isView(chunk)
}

/** Throws what Node would for a chunk that is no bytes, with a message that tells the cure. */
function checkWritten(chunk: unknown): void {
  if (chunk === null || isBytes(chunk)) return
  const { message } = wrongKind('A chunk', BYTES, chunk)
  throw Object.assign(new TypeError(message), { code: 'ERR_INVALID_ARG_TYPE' })
}

function explainBadWrites(node: NodeWritable): void {
  const write = node.write as (chunk: unknown, encoding: unknown, callback: unknown) => boolean
  const end = node.end as (chunk: unknown, encoding: unknown, callback: unknown) => NodeWritable
  node.write = (chunk: unknown, encoding?: unknown, callback?: unknown): boolean => {
    checkWritten(chunk)
    return write.call(node, chunk, encoding, callback)
  }
  node.end = (chunk?: unknown, encoding?: unknown, callback?: unknown): NodeWritable => {
    if (chunk !== undefined && typeof chunk !== 'function') checkWritten(chunk)
    return end.call(node, chunk, encoding, callback)
  }
}

function writeHooks(stream: Writable | Duplex, dropsInput: () => boolean): NodeOptions {
  const writer = writerFor(stream)
  // A turn later, so that an endless source does not hold the event loop.
  const orDrop =
    (done: Callback): Callback =>
    (error) =>
      dropsInput() ? nextTurn(() => done(null)) : done(error)
  return {
    write(chunk, _encoding, done): void {
      writer.write(chunk, orDrop(done))
    },
    writev(entries, done): void {
      const last = entries.length - 1
      for (let i = 0; i < last; i++) stream.write(entries[i].chunk)
      writer.write(entries[last].chunk, orDrop(done))
    },
    final(done): void {
      writer.end(orDrop(done))
    }
  }
}

/**
 * A `node:stream` Duplex over `stream`. Destroying either destroys the other.
 *
 * @example
 * ```ts
 * import { createReadStream } from 'node:fs'
 * import { toNode } from '@x/compat'
 * import { lines } from '@x/streams/stages'
 *
 * const log = createReadStream('app.log').pipe(toNode(lines(), { objectMode: true }))
 * console.log(await log.find((line) => line.startsWith('WARN')))
 * ```
 */
export function toNode<In, Out>(
  stream: Taking<In> & Yielding<Out>,
  options?: ToNodeOptions | null
): NodeDuplex
/**
 * A `node:stream` Readable over `stream`. Destroying either destroys the other.
 *
 * @example
 * ```ts
 * import { toNode } from '@x/compat'
 * import { Readable } from '@x/streams'
 *
 * const rows = toNode(Readable.from([{ id: 1 }, { id: 2 }]), { objectMode: true })
 * console.log(await rows.map((row) => row.id).toArray()) // [1, 2]
 * ```
 */
export function toNode<T>(stream: Yielding<T>, options?: ToNodeOptions | null): NodeReadable
/** A `node:stream` Writable over `stream`. Destroying either destroys the other. */
export function toNode<T>(stream: Taking<T>, options?: ToNodeOptions | null): NodeWritable
export function toNode(value: unknown, options?: ToNodeOptions | null): unknown {
  const own = sidesOf(value)
  checkOptional(options, 'options', 'object')
  checkOptional(options?.objectMode, 'objectMode', 'boolean')
  const objectMode = options?.objectMode ?? false
  const { stream, readable, writable } = own
  const outlet = readable && new Outlet(readable, deliver)
  let failure: Error | null = null
  // As one of Node's own that ends early: its pipeline succeeds only if the input runs to its end.
  let dropsInput = false
  let afterClose: (() => void) | null = null

  function deliver(chunk: unknown): boolean {
    if (objectMode || isBytes(chunk)) return node.push(chunk)
    stream.destroy(wrongKind('A chunk', BYTES, chunk))
    return false
  }

  function fail(): void {
    const destroy = (): unknown => node.destroy(failure ?? undefined)
    // A reader that has asked for the last chunk is a few ticks away from taking it.
    if (node.readableLength > 0) nextTurn(destroy)
    else destroy()
  }

  const Kind = readable ? (writable ? NodeDuplex : NodeReadable) : NodeWritable
  const node: NodeDuplex = new (Kind as typeof NodeDuplex)({
    objectMode,
    // Our stream reads ahead already. What waited in a second queue would be lost to an error.
    [writable ? 'readableHighWaterMark' : 'highWaterMark']: 0,
    read: outlet?.pull,
    ...(writable && writeHooks(writable, () => dropsInput && !failure)),
    destroy(error, done): void {
      const report = (): void => done(error ?? failure)
      // Node's `wrap` drops what it holds when its source closes, so its reader gets a turn first.
      const close = node.readableEnded ? (): unknown => nextTurn(report) : report
      if (stream.destroyed) close()
      else afterClose = close
      stream.destroy(error)
    }
  })
  if (writable && !objectMode) explainBadWrites(node)

  follow(own, {
    end(): void {
      node.push(null)
      // With nothing left to read, this emits `end`, as our stream has.
      node.read(0)
      dropsInput = hasHadEnough(own)
      if (!dropsInput) return
      stream.destroy()
      limitRunOut(node as NodeStream)
    },
    finish(): void {
      if (!node.writableEnded) node.end()
    },
    close(error): void {
      failure = error
      if (node.destroyed) {
        afterClose?.()
      } else if (error || !(dropsInput || isComplete(own))) {
        // A pipe is not waited for: its destination may have stalled, and has to be torn down.
        if (outlet && node.listenerCount('data') === 0) outlet.failAfterLeftovers(fail)
        else fail()
      }
    }
  })
  return node
}
