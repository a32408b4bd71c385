import { noop } from '../engine/hooks.js'

/** The chunks of a Web stream. Its own iterator cannot return while it waits for one. */
export function iterateWeb(web: ReadableStream): AsyncIterator<unknown> {
  const reader = web.getReader()
  const unlock = (): void => reader.releaseLock()
  return {
    async next(): Promise<IteratorResult<unknown>> {
      let isOver = true
      try {
        const item = await reader.read()
        isOver = item.done
        return item as IteratorResult<unknown>
      } finally {
        if (isOver) unlock()
      }
    },
    async return(reason?: unknown): Promise<IteratorResult<unknown>> {
      // Not waited for: the branch of a tee is only cancelled together with the other one.
      reader.cancel(reason).catch(noop)
      unlock()
      return { done: true, value: undefined }
    }
  }
}
