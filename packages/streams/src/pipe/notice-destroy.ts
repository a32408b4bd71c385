interface Destroyable {
  destroy?(error?: Error): unknown
}

/** Tells `listener` of each call of `destroy`, before it runs. Returns what undoes this. */
export function noticeDestroy(stream: Destroyable, listener: (error?: Error) => void): () => void {
  const { destroy } = stream
  const wasOwn = Object.hasOwn(stream, 'destroy')
  const noticing = (...args: [error?: Error]): unknown => {
    listener(args[0])
    return destroy?.apply(stream, args)
  }
  stream.destroy = noticing
  return (): void => {
    // Whoever has wrapped it since still needs it.
    if (stream.destroy !== noticing) return
    if (wasOwn) stream.destroy = destroy
    else delete stream.destroy
  }
}
