/** Makes a readable stream yield the items of an array or an iterator. */
import { StreamError } from '../errors.js'
import { asFailure, callHook, idleHook, noop } from './hooks.js'
import type { Done } from './host.js'
import { flowOn } from './loop.js'
import type { ReadSide } from './read-side.js'
import { nextTurn } from './scheduler.js'

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>

/** How many items of an array make a batch. */
const BATCH_SIZE = 1024

interface Destroyable {
  on?(event: 'error', listener: () => void): unknown
  destroy?(): unknown
}

function checkItem(item: unknown): unknown {
  if (item === null) throw StreamError.BAD_ARGUMENT('An item is null, which would end the stream')
  return item
}

/** The iterator of readable-stream 3 reports a destroyed stream as done, unread chunks and all. */
function wasCutShort(source: { _readableState?: Record<string, unknown> }): boolean {
  const state = source._readableState
  return state?.destroyed === true && (state.ended === false || Boolean(state.length))
}

/** Fails the stream, but only when its readers have had all that came before. */
function failAfterQueue(side: ReadSide, thrown: unknown, done: Done): void {
  side.stream._read = idleHook
  side.failAfterDelivery(asFailure(thrown))
  done()
}

function feedItems(side: ReadSide, items: readonly unknown[]): void {
  let index = 0
  side.stream._read = (done): void => {
    try {
      if (index < items.length && items[index] !== null && side.wantsBatches()) {
        const batch = items.slice(index, index + BATCH_SIZE)
        if (batch.includes(null)) batch.length = batch.indexOf(null)
        index += batch.length
        side.pushv(batch, 'The batch')
      } else {
        side.pushOwn(index < items.length ? checkItem(items[index++]) : null)
      }
    } catch (thrown) {
      failAfterQueue(side, thrown, done)
      return
    }
    done()
  }
}

function feedIterator(
  side: ReadSide,
  source: object,
  iterator: AnyIterator,
  isAsync: boolean
): void {
  const { stream, life } = side
  const { _predestroy, _destroy } = stream
  /** The callback of the `_read` that waits in `next`. */
  let pending: Done | null = null
  /** `next` was given up on, and has still not settled. */
  let stuck = false
  let exhausted = false

  function takePending(): Done {
    const done = pending ?? noop
    pending = null
    stuck = false
    return done
  }

  function onItem(item: IteratorResult<unknown>): void {
    const done = takePending()
    try {
      exhausted = Boolean(item.done)
      if (exhausted && wasCutShort(source)) throw StreamError.PREMATURE_CLOSE()
      side.pushOwn(exhausted ? null : checkItem(item.value))
    } catch (thrown) {
      failAfterQueue(side, thrown, done)
      return
    }
    done()
  }

  function onAwaitedItem(item: IteratorResult<unknown>): void {
    flowOn(onItem, item)
  }

  function onThrow(thrown: unknown): void {
    exhausted = true
    failAfterQueue(side, thrown, takePending())
  }

  stream._read = (done): void => {
    pending = done
    try {
      const item = iterator.next()
      if (isAsync) Promise.resolve(item).then(onAwaitedItem, onThrow)
      else onItem(item as IteratorResult<unknown>)
    } catch (thrown) {
      onThrow(thrown)
    }
  }

  stream._predestroy = (): unknown => {
    if (pending) {
      takePending()()
      stuck = isAsync
    }
    // The iterator of a stream cannot return while it waits, or before it has started.
    if (isStreamLike(source)) source.destroy?.()
    return _predestroy.call(stream)
  }

  stream._destroy = (done): void => {
    let owed = true
    const then: Done = (error) => {
      if (!owed) return
      owed = false
      callHook(life, _destroy, (ownError) => done(error || ownError))
    }
    if (exhausted) {
      then()
      return
    }
    // A generator only returns after its pending `next`, which may never settle.
    if (stuck) nextTurn(() => stuck && then())
    new Promise((resolve) => resolve(iterator.return?.())).then(
      () => then(),
      (thrown) => then(asFailure(thrown))
    )
  }
}

function isStreamLike(source: object): source is Required<Destroyable> {
  const { on, destroy } = source as Destroyable
  return typeof on === 'function' && typeof destroy === 'function'
}

/** Sets the hooks of `side`'s stream so that it yields `source`, item by item or as one chunk. */
export function feed(side: ReadSide, source: unknown): void {
  const iterable = source as Partial<Iterable<unknown> & AsyncIterable<unknown>> | undefined
  if (Array.isArray(source) || source === undefined) {
    feedItems(side, source ?? [])
  } else if (iterable?.[Symbol.asyncIterator]) {
    // Its iterator will report the error, but may not be listening yet.
    if (isStreamLike(iterable)) iterable.on('error', noop)
    feedIterator(side, iterable, (iterable as AsyncIterable<unknown>)[Symbol.asyncIterator](), true)
  } else if (
    iterable?.[Symbol.iterator] &&
    typeof source !== 'string' &&
    !ArrayBuffer.isView(source)
  ) {
    feedIterator(side, iterable, (iterable as Iterable<unknown>)[Symbol.iterator](), false)
  } else {
    feedItems(side, [source])
  }
}

/** Like `feed`, from the source that `make` resolves to. */
export function feedLater(side: ReadSide, make: () => unknown): void {
  const { life } = side
  new Promise((resolve) => resolve(make()))
    .then((source) => {
      if (!life.isDying) {
        feed(side, source ?? [])
        side.askForRead()
        life.wake()
      } else if (source && isStreamLike(source)) {
        source.on('error', noop)
        source.destroy()
      }
    })
    .catch((thrown) => life.fail(asFailure(thrown)))
}
