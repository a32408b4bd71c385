/** What has to hold at the moment when a hook is called or an event is emitted. */

function isIdle({ inFlight }) {
  return inFlight._open + inFlight._read + inFlight._write + inFlight._final === 0
}

function checkRead(probe) {
  const { inner } = probe
  const waiting = inner._readableState.queue.length
  probe.check(!probe.awaitsPush, '_read waits for a push')
  probe.check(!probe.pushedEnd, '_read is not called after the end')
  probe.check(waiting === 0 || inner.readableLength < probe.mark, '_read stops at the mark')
  if (!probe.isPlain) return
  const weight = probe.weightOf(probe.output, probe.delivered)
  probe.check(inner.readableLength === weight, 'readableLength is the weight of the queue')
  if (probe.mark === 0 && probe.outlets.every((edge) => edge.to.stream) && !probe.run.pulled) {
    probe.check(inner.readableFlowing, 'a mark of 0 means no read-ahead')
  }
}

function checkWrite(probe) {
  const { inner, run } = probe
  probe.check(probe.calls._final === 0, 'nothing is written after _final')
  if (probe.role === 'transform') {
    const hasRoom = inner.readableLength < Math.max(probe.mark, 1)
    // The engine only learns from the first chunk that an overriding `_write` transforms.
    const isFirst = probe.spec.wrapsWrite && probe.arrived.length === 0
    probe.check(
      hasRoom || isFirst || probe.pushedEnd,
      'a transform takes input only while its output has room'
    )
  }
  if (!probe.isPlain) return
  probe.check(probe.corks === 0 || inner.writableEnded, 'nothing is written while corked')
  const { from } = probe.inlet
  // A bridge that fails hands over its whole queue, which would be lost otherwise.
  if (from.isOwn && (from.stream === from.inner || run.harmed.length === 0)) {
    const bound = probe.mark + run.heaviest * (1 + probe.forced)
    probe.check(inner.writableLength <= bound, 'a pipe stops at the mark of its destination')
  }
}

/** One of our streams is about to run the hook `name`. */
export function checkHookStart(probe, name) {
  const { calls, inFlight, inner, spec } = probe
  probe.check(probe.run.callDepth === 0, "does not run inside the user's call", name)
  probe.check(inFlight[name] === 0, 'is not called while it is in flight', name)
  probe.check(calls._destroy === 0, 'does not run after _destroy', name)
  if (name === '_destroy') {
    probe.check(isIdle(probe), '_destroy waits for the hooks in flight')
    probe.check(inner.destroying && !inner.destroyed, '_destroy runs between destroy and close')
    return
  }
  probe.check(!inner.destroying, 'does not start once the stream is being destroyed', name)
  if (name === '_open') {
    probe.check(calls._open === 0, '_open runs once')
    return
  }
  probe.check(!spec._open || (calls._open === 1 && inFlight._open === 0), 'follows _open', name)
  if (name === '_read') checkRead(probe)
  else if (name === '_write') checkWrite(probe)
  else probe.check(calls._final + inFlight._write === 0, '_final runs once, after the writes')
}

export function checkBatch(probe, batch) {
  const { maxBatchSize, maxBatchBytes } = probe.spec
  const isBounded = maxBatchSize || maxBatchBytes
  const fits = batch.length === 1 || probe.weightOf(batch) <= (maxBatchBytes || Infinity)
  probe.check(batch.length > 0, 'a batch is not empty')
  probe.check(batch.length <= (maxBatchSize || Infinity) && fits, 'a batch keeps to its bounds')
  probe.check(isBounded || probe.inner._writableState.queue.length === 0, 'a batch takes all')
}

const EVENT_RULES = {
  open(probe) {
    probe.check(probe.inFlight._open === 0, 'open follows _open')
  },
  end(probe, stream) {
    probe.check(probe.pushedEnd || probe.role === 'transform', 'end follows push(null)')
    probe.check(stream.readableLength === 0 && !stream.readable, 'end leaves nothing to read')
    probe.check(!stream.destroying, 'a destroyed stream does not end')
  },
  finish(probe, stream) {
    const isFinal = probe.calls._final === (probe.spec._final ? 1 : 0) && !probe.inFlight._final
    probe.check(isFinal && probe.written === probe.arrived.length, 'finish follows the last hook')
    probe.check(stream.writableLength === 0 && !stream.writable, 'finish leaves nothing to write')
    probe.check(!probe.awaitsDrain, 'a write that returned false is followed by drain')
  },
  drain(probe, stream) {
    probe.check(stream.writableLength === 0, 'drain is emitted with an empty queue')
  },
  error(probe) {
    const areDone = probe.callbacksRun === probe.callbacksGiven
    probe.check(areDone || !probe.isPlain, 'write callbacks run before error')
  },
  close(probe, stream, events) {
    const isReleased = probe.calls._destroy === (probe.spec._destroy ? 1 : 0)
    probe.check(isReleased && isIdle(probe) && !probe.inFlight._destroy, 'close follows all hooks')
    probe.check(stream.destroyed && stream.destroying, 'destroyed is true at close')
    probe.check(!probe.dueError || events.failure === probe.dueError, 'the first error is emitted')
    probe.check(!stream.readableLength && !stream.writableLength, 'close leaves nothing queued')
  }
}

/** One of our streams emits `event`. `events` counts those before it. */
export function checkEvent(probe, stream, events, event) {
  probe.check(events.close === 0, 'does not follow close', event)
  probe.check(events.error === 0 || event === 'close', 'does not follow error', event)
  if (event === 'data') probe.check(events.end === 0, 'data does not follow end')
  else if (event !== 'drain') probe.check(events[event] === 0, 'is emitted once', event)
  if (probe.hasOwnHooks && stream === probe.inner) EVENT_RULES[event]?.(probe, stream, events)
}
