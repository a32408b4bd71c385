/** Measures a stream of another library through its hooks, which take their callback last. */
import { isStreamx } from '../../engine/predicates.js'
import { baseWith } from '../internals.js'
import type { Probe } from './probe.js'
import type { Method } from './timeline.js'

type Methods = Record<string, Method>

function timeHook(
  stream: Methods,
  name: string,
  probe: Probe,
  take?: (input: never) => void
): void {
  const { meter, timeline, patches } = probe
  const hook = stream[name]
  let given: unknown
  let passedOn: Method | undefined
  /** Its call shows that the stream has got something done. A sink gets the same one each time. */
  const follow = (done: unknown): Method | undefined => {
    if (done === given) return passedOn
    given = done
    passedOn = (error, result) => {
      timeline.claim(meter)
      return (done as Method)(error, result)
    }
    return passedOn
  }
  const wrapper: Method = (first, second, third) => {
    if (take === undefined) {
      return timeline.run(meter, hook, stream, typeof first === 'function' ? follow(first) : first)
    }
    take(first as never)
    timeline.start(meter)
    if (third === undefined) return timeline.run(meter, hook, stream, first, follow(second))
    return timeline.run(meter, hook, stream, first, second, follow(third))
  }
  patches.apply(stream, { [name]: wrapper })
}

function countOutput(stream: Methods, { meter, timeline, patches }: Probe): void {
  const { push } = stream
  patches.apply(stream, {
    push(chunk, encoding): unknown {
      timeline.claim(meter)
      if (chunk !== null && chunk !== undefined && !meter.isSink) meter.count(chunk)
      return push.call(stream, chunk, encoding)
    }
  })
}

/** An HTTP message and a classic stream have no hooks. */
function timeWrites(stream: Methods, { meter, timeline, patches }: Probe): void {
  const { write, emit } = stream
  patches.apply(stream, {
    write(chunk, encoding, callback): unknown {
      meter.count(chunk)
      timeline.start(meter)
      return timeline.run(meter, write, stream, chunk, encoding, callback)
    },
    emit(...args): unknown {
      if (args[0] === 'drain' || args[0] === 'finish') timeline.claim(meter)
      return emit.apply(stream, args)
    }
  })
}

export function measureForeign(value: object, probe: Probe): void {
  const stream = value as Methods
  const { meter } = probe
  const count = (chunk: unknown): void => {
    if (meter.isSink) meter.count(chunk)
  }
  const countAll = (batch: Array<{ chunk: unknown }>): void => {
    for (const each of batch) count(isStreamx(stream) ? each : each.chunk)
  }
  if (stream._readableState) countOutput(stream, probe)
  if (stream._transform) {
    timeHook(stream, '_transform', probe, count)
    timeHook(stream, '_flush', probe)
    return
  }
  timeHook(stream, '_read', probe)
  if (!stream._write) {
    timeWrites(stream, probe)
    return
  }
  // A hook that is only inherited passes its chunks on to the other one.
  for (const [name, take] of [
    ['_write', count],
    ['_writev', countAll]
  ] as const) {
    if (stream[name] !== baseWith(stream, name)?.[name]) timeHook(stream, name, probe, take)
  }
  timeHook(stream, '_final', probe)
}
