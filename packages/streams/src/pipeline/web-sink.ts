import { asFailure, noop } from '../base/promises.js'
import { Writable } from '../classes/writable.js'
import type { Callback } from '../types/callbacks.js'

/** A stream that writes to `web`, and keeps it locked until it closes. */
export function webSink(web: WritableStream, ownsIt: boolean): Writable {
  const writer = web.getWriter()
  let pending: Callback = noop
  const fail = (reason: unknown): void => sink.destroy(asFailure(reason))
  const follow = (work: Promise<void> | false, done: Callback): void => {
    pending = done
    Promise.resolve(work).then(() => done(null), fail)
  }
  const sink: Writable = new Writable({
    write: (chunk, done) => follow(writer.write(chunk), done),
    final: (done) => follow(ownsIt && writer.close(), done),
    predestroy(): void {
      // Not waited for: it takes effect only after the write in flight, which may never complete.
      if (ownsIt) writer.abort(sink.errored ?? undefined).catch(noop)
      pending(null)
    },
    destroy: async () => writer.releaseLock()
  })
  writer.closed.catch(fail)
  return sink
}
