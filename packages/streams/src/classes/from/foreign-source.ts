/** Foreign streams as the source of `Readable.from`. */

import { StreamError } from '../../base/errors.js'
import { asFailure, noop } from '../../base/promises.js'
import { failOnceDelivered } from '../../engine/delivery.js'
import { callHook } from '../../engine/hooks/hooks.js'
import type { ReadSide } from '../../engine/read/read-side.js'
import type { AnyStream } from '../../foreign/shape.js'
import { foreignStatusOf } from '../../foreign/status-of.js'

/**
 * Makes `side` yield the chunks of `source`. Not through its iterator, which believes any `end`,
 * cannot return while it waits, and destroys a socket that has only ended.
 */
export function feedStream(side: ReadSide, source: AnyStream): void {
  const { stream, life } = side
  const { _predestroy, _destroy } = stream
  const status = foreignStatusOf(source)
  let isOver = false
  /** A failure waits for the first use, when somebody will be listening. */
  let isUsed = false
  let review = (): void => {
    if (isOver || !isUsed || !(status.isEnded || status.failure || status.isClosed)) return
    stopReading()
    if (status.isEnded && !status.failure) side.pushOwn(null)
    else failOnceDelivered(side, status.failure ?? StreamError.PREMATURE_CLOSE())
  }
  const watcher = { handlesErrors: true, hear: (): void => review() }

  function onData(chunk: unknown): void {
    try {
      if (!side.pushOwn(chunk)) source.pause?.()
    } catch (thrown) {
      life.fail(asFailure(thrown))
    }
  }

  function stopReading(): void {
    isOver = true
    source.removeListener('data', onData)
  }

  stream._read = (done): void => {
    isUsed = true
    review()
    if (!isOver) source.resume?.()
    done()
  }
  stream._predestroy = (): unknown => {
    stopReading()
    if (!status.isEnded) status.fail()
    return _predestroy.call(stream)
  }
  stream._destroy = (done): void => {
    review = (): void => {
      if (!status.isClosed && (status.isDying || (status.closesItself && !source.writable))) return
      review = noop
      status.unwatch(watcher)
      status.ignoreErrors()
      // What it says when it is stopped is no failure. What it says when it closes by itself is.
      const failure = life.isEnded ? status.failure : null
      callHook(life, _destroy, (error) => done(failure ?? error))
    }
    review()
  }

  status.watch(watcher)
  status.claim()
  // Listening from the start: when a child exits, Node resumes its output, heard or not.
  source.pause?.()
  source.on('data', onData)
  source.pause?.()
}

/** The chunks of a Web stream, whose own iterator cannot return while it waits for one. */
export function iterateWeb({ life }: ReadSide, web: ReadableStream): AsyncIterator<unknown> {
  const reader = web.getReader()
  life.watch({
    hear(event): void {
      if (event !== 'close') return
      // Not waited for: the branch of a tee is only cancelled together with the other one.
      reader.cancel(life.failure ?? undefined).catch(noop)
      reader.releaseLock()
    }
  })
  return { next: () => reader.read() as Promise<IteratorResult<unknown>> }
}
