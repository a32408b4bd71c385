/** Makes a readable stream yield the items of an array, an iterator or another stream. */
import { StreamError } from '../../base/errors.js'
import { asFailure, noop } from '../../base/promises.js'
import { failOnceDelivered } from '../../engine/delivery.js'
import { callHook } from '../../engine/hooks/hooks.js'
import type { Done } from '../../engine/hooks/host.js'
import { lifecycleOf } from '../../engine/lifecycle.js'
import type { ReadSide } from '../../engine/read/read-side.js'
import { contextOf } from '../../engine/status.js'
import { has, isReadable } from '../../foreign/shape.js'
import { statusOf } from '../../foreign/status-of.js'
import { nextTurn } from '../../platform/tasks.js'
import { gatherUntilPause } from '../../schedule/gather.js'
import { feedStream, iterateWeb } from './foreign-source.js'

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>

/** How an iterator answers. */
export const enum Pace {
  Sync,
  /** With promises. One that never settles does not keep the stream from closing. */
  Async,
  /** The same, of a function in a pipeline: it runs in the pipeline's async context. */
  Stage,
  /** The same, of the first stage: the stream does not close before it has returned. */
  FirstStage
}

/** How many items of an array make a batch. */
const BATCH_SIZE = 1024

function checkItem(item: unknown): unknown {
  if (item === null) throw StreamError.BAD_ARGUMENT('An item is null, which would end the stream')
  return item
}

/** Fails the stream, but only when its readers have had all that came before. */
function failAfterQueue(side: ReadSide, thrown: unknown, done: Done): void {
  failOnceDelivered(side, asFailure(thrown))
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

function feedIterator(side: ReadSide, iterator: AnyIterator, pace: Pace): void {
  const isAsync = pace !== Pace.Sync
  const { stream, life } = side
  const { _predestroy, _destroy } = stream
  /** The callback of the `_read` that waits in `next`. */
  let pending: Done | null = null
  /** `next` was given up on, and has still not settled. */
  let stuck = false
  let exhausted = false
  /** A generator's results have no getters that throw. Off once single chunks are seen to be read. */
  let mayGather = Reflect.get(iterator, Symbol.toStringTag) === 'AsyncGenerator'
  const wakeAtPause = gatherUntilPause(() => side.length > 0 && side.wake())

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
      side.pushOwn(exhausted ? null : checkItem(item.value))
    } catch (thrown) {
      failAfterQueue(side, thrown, done)
      return
    }
    done()
  }

  /** False when the item has to be pushed. */
  function gathers(item: IteratorResult<unknown>): boolean {
    if (pending === null || item.done === true || !side.gather(item.value)) return false
    wakeAtPause()
    return true
  }

  function onAwaitedItem(item: IteratorResult<unknown>): void {
    if (mayGather === true && gathers(item)) {
      gatherMore()
      return
    }
    if (mayGather === true && side.hasDelivered) mayGather = side.wantsBatches()
    side.flowOn(onItem, item)
  }

  /** To `await` costs less than a `then` for each item. */
  async function gatherMore(): Promise<void> {
    let item: IteratorResult<unknown>
    try {
      do item = await next()
      while (gathers(item))
    } catch (thrown) {
      onThrow(thrown)
      return
    }
    side.flowOn(onItem, item)
  }

  function onThrow(thrown: unknown): void {
    exhausted = true
    failAfterQueue(side, thrown, takePending())
  }

  function next(): IteratorResult<unknown> | Promise<IteratorResult<unknown>> {
    const context = pace >= Pace.Stage ? contextOf(life) : undefined
    if (context === undefined) return iterator.next()
    return context.runInAsyncScope((iterator as Iterator<unknown>).next, iterator, undefined)
  }

  stream._read = (done): void => {
    pending = done
    try {
      const item = next()
      if (isAsync) Promise.resolve(item).then(onAwaitedItem, onThrow)
      else onItem(item as IteratorResult<unknown>)
    } catch (thrown) {
      onThrow(thrown)
    }
  }

  stream._predestroy = (): unknown => {
    if (pending) {
      takePending()()
      stuck = isAsync && pace !== Pace.FirstStage
    }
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

/** Sets the hooks of `side`'s stream so that it yields `source`, item by item or as one chunk. */
export function feed(side: ReadSide, source: unknown, pace = Pace.Async): void {
  if (Array.isArray(source) || source === undefined) {
    feedItems(side, source ?? [])
  } else if (isReadable(source) && !lifecycleOf(source)) {
    feedStream(side, source)
  } else if (has(source, 'getReader')) {
    feedIterator(side, iterateWeb(side, source as ReadableStream), Pace.Async)
  } else if (has(source, Symbol.asyncIterator)) {
    feedIterator(side, (source as AsyncIterable<unknown>)[Symbol.asyncIterator](), pace)
  } else if (
    has(source, Symbol.iterator) &&
    typeof source !== 'string' &&
    !ArrayBuffer.isView(source)
  ) {
    feedIterator(side, (source as Iterable<unknown>)[Symbol.iterator](), Pace.Sync)
  } else {
    feedItems(side, [source])
  }
}

/** Like `feed`, from the source that `make` resolves to. */
export function feedLater(side: ReadSide, make: () => unknown, pace?: Pace): void {
  const { life } = side
  new Promise((resolve) => resolve(make()))
    .then((source) => {
      if (!life.isDying) {
        feed(side, source ?? [], pace)
        side.askForRead()
        life.wake()
      } else if (isReadable(source)) {
        source.on('error', noop)
        statusOf(source).fail()
      } else if (has(source, 'getReader')) {
        return (source as ReadableStream).cancel()
      }
    })
    .catch((thrown) => life.fail(asFailure(thrown)))
}
