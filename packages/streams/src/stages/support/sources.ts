/** Telling what a value can be in a pipeline. */
import { Readable, type Source } from '../../index.js'
import { mustBe } from './checks.js'

interface Shape extends Partial<Iterable<unknown> & AsyncIterable<unknown>> {
  on?: unknown
  pipe?: unknown
  getReader?: unknown
  _readableState?: unknown
  _writableState?: unknown
}

export type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>

/** True for a readable stream of any library. */
export function isReadableStream(value: unknown): boolean {
  const stream = value as Shape | null | undefined
  if (typeof stream?.on !== 'function' || typeof stream.pipe !== 'function') return false
  // Node's writable streams have a `pipe` too.
  return Boolean(stream._readableState) || !stream._writableState
}

/** Throws unless `value` is a readable stream or an iterable. */
export function checkSource(value: unknown, name: string): asserts value is Source {
  const source = value as Shape | null | undefined
  if (isReadableStream(source) || source?.[Symbol.asyncIterator] || source?.[Symbol.iterator])
    return
  throw mustBe(name, 'a readable stream or an iterable', value)
}

/** An iterator over `value`. That of a stream destroys it on `return`, also while it waits. */
export function iteratorOf(value: unknown, name: string): AnyIterator {
  const isStream = isReadableStream(value) || typeof (value as Shape).getReader === 'function'
  const source = (isStream ? Readable.from(value) : value) as Shape
  const iterate: (() => AnyIterator) | undefined =
    source[Symbol.asyncIterator] ?? source[Symbol.iterator]
  if (!iterate) throw mustBe(name, 'an iterable or an async iterable', value)
  return iterate.call(source)
}
