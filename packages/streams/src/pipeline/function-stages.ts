/** Streams that stand for the functions in a pipeline. */
import { badArgument } from '../base/arguments.js'
import { isPromise, noop } from '../base/promises.js'
import { feedLater, Pace } from '../classes/from/feed.js'
import { Readable } from '../classes/readable.js'
import type { Stream } from '../classes/stream.js'
import { Writable } from '../classes/writable.js'
import { lifecycleOf } from '../engine/lifecycle.js'
import type { ReadSide } from '../engine/read/read-side.js'
import { has } from '../foreign/shape.js'
import { nextTurn } from '../platform/tasks.js'
import type { StageContext, StageFunction } from '../types/stages.js'
import { StageInput } from './stage-input.js'
import { isSource, takes, uncalled } from './stage-list.js'

type AnyFunction = StageFunction<unknown, unknown>

/** Where a function stands in its pipeline. */
interface Place {
  source: Readable
  position: number
  signal: AbortSignal | null | undefined
}

/** A context whose signal aborts when `stream` is destroyed. */
function contextOf(stream: Stream): StageContext {
  // Bare has no AbortController.
  const controller = globalThis.AbortController && new AbortController()
  stream._predestroy = (): void => controller?.abort(stream.errored ?? undefined)
  return { signal: controller?.signal }
}

/** The input of the function that `stream` stands for. */
function inputAt({ source, signal }: Place, stream: Stream): StageInput<unknown> {
  return new StageInput(source, lifecycleOf(stream), signal)
}

/** Calls `stage`. A factory that was passed uncalled may refuse its arguments, or give a function. */
function call(
  stage: AnyFunction,
  input: StageInput<unknown>,
  context: StageContext,
  position: number
): unknown {
  let result: unknown
  try {
    result = stage(input, context)
  } catch (thrown) {
    const isRefusal = !input.isUsed && /_ARG/.test((thrown as { code: string })?.code)
    throw isRefusal ? uncalled(position, stage, thrown) : thrown
  }
  if (typeof result === 'function' && !input.isUsed) throw uncalled(position, stage)
  return result
}

function badResult(position: number, expected: string, result: unknown): Error {
  // The pipeline fails with the cause, so a rejection would only crash the process.
  if (isPromise(result)) result.then(null, noop)
  return badArgument(`The result of stage ${position}`, expected, result)
}

/** A stream of what the first stage yields. It closes only when the generator has returned. */
export function sourceFor(stage: (context: StageContext) => unknown): Readable {
  const stream = new Readable()
  const context = contextOf(stream)
  const make = (): unknown => {
    const output = stage(context)
    if (isSource(output)) return output
    throw badResult(1, 'an iterable', output)
  }
  feedLater(stream._readableState as ReadSide, make, Pace.FirstStage)
  return stream
}

/** A stream of what the generator function `stage` makes of its source. */
export function streamFor(stage: AnyFunction, place: Place): Readable {
  const { position } = place
  const stream = new Readable()
  const input = inputAt(place, stream)
  const context = contextOf(stream)
  feedLater(
    stream._readableState as ReadSide,
    () => {
      const output = call(stage, input, context, position) as object
      const isIterable = has(output, Symbol.asyncIterator)
      // A stream that nothing feeds would wait for ever. One that changes nothing may be fed later.
      if (takes(output) && !(stage.length > 0 && output.constructor.name === 'PassThrough')) {
        if (!isIterable && !input.isUsed) throw uncalled(position, stage)
        nextTurn(() => input.isUsed || stream.destroy(uncalled(position, stage)))
      }
      if (isIterable) return output
      throw badResult(position, 'an async iterable', output)
    },
    Pace.Stage
  )
  return stream
}

/** A stream that finishes when the async function `stage` is done with its source. */
export function sinkFor(
  stage: AnyFunction,
  place: Place,
  onResult?: (result: unknown) => void
): Writable {
  const { position } = place
  const stream = new Writable()
  const input = inputAt(place, stream)
  const context = contextOf(stream)
  stream._final = async (): Promise<void> => {
    const result = call(stage, input, context, position)
    if (takes(result) && !input.isUsed) throw uncalled(position, stage)
    onResult?.(await result)
  }
  return stream.end()
}
