import {
  Duplex as NodeDuplex,
  type DuplexOptions as NodeOptions,
  Readable as NodeReadable,
  Writable as NodeWritable
} from 'node:stream'
import { type Duplex, getStreamError, type Readable, type Writable } from '@x/streams'
import { checkOptional, wrongKind } from '../shared/arguments.js'
import { follow, isComplete, pullFrom, sidesOf } from '../shared/own-stream.js'
import { nextTurn } from './next-turn.js'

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

function writeHooks(stream: Writable | Duplex): NodeOptions {
  return {
    write(chunk, _encoding, done): void {
      stream.write(chunk, done)
    },
    writev(entries, done): void {
      const last = entries.length - 1
      for (let i = 0; i < last; i++) stream.write(entries[i].chunk)
      stream.write(entries[last].chunk, done)
    },
    final(done): void {
      stream.end(done)
    }
  }
}

/** A `node:stream` Duplex over `stream`. Destroying either destroys the other. */
export function toNode<In, Out>(stream: Duplex<In, Out>, options?: ToNodeOptions | null): NodeDuplex
/** A `node:stream` Readable over `stream`. Destroying either destroys the other. */
export function toNode<T>(stream: Readable<T>, options?: ToNodeOptions | null): NodeReadable
/** A `node:stream` Writable over `stream`. Destroying either destroys the other. */
export function toNode<T>(stream: Writable<T>, options?: ToNodeOptions | null): NodeWritable
export function toNode(value: unknown, options?: ToNodeOptions | null): unknown {
  const own = sidesOf(value)
  checkOptional(options, 'options', 'object')
  checkOptional(options?.objectMode, 'objectMode', 'boolean')
  const objectMode = options?.objectMode ?? false
  const { stream, readable, writable } = own
  let afterClose: (() => void) | null = null

  function deliver(chunk: unknown): boolean {
    if (objectMode || isBytes(chunk)) return node.push(chunk)
    stream.destroy(wrongKind('A chunk', BYTES, chunk))
    return false
  }

  const Kind = readable ? (writable ? NodeDuplex : NodeReadable) : NodeWritable
  const node: NodeDuplex = new (Kind as typeof NodeDuplex)({
    objectMode,
    // Our stream reads ahead already. What waited in a second queue would be lost to an error.
    [writable ? 'readableHighWaterMark' : 'highWaterMark']: 0,
    read: readable ? pullFrom(readable, deliver) : undefined,
    ...(writable && writeHooks(writable)),
    destroy(error, done): void {
      const report = (): void => done(error ?? getStreamError(stream))
      // Node's `wrap` drops what it holds when its source closes, so its reader gets a turn first.
      const close = node.readableEnded ? (): void => nextTurn(report) : report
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
    },
    finish(): void {
      if (!node.writableEnded) node.end()
    },
    close(error): void {
      if (node.destroyed) {
        afterClose?.()
      } else if (error || !isComplete(own)) {
        const destroy = (): unknown => node.destroy(error ?? undefined)
        // A reader that has asked for the last chunk is a few ticks away from taking it.
        if (node.readableLength > 0) nextTurn(destroy)
        else destroy()
      }
    }
  })
  return node
}
