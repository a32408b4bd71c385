import queueTick from 'queue-tick'
import { badArgument, typed } from './arguments.js'
import { checkSignal } from './engine/abort.js'
import { lifecycleOf } from './engine/lifecycle.js'
import { sinkFor, streamFor } from './function-stages.js'
import { type AnyStream, canStream, isStdio } from './pipe/foreign.js'
import { Input, PipelineRun } from './pipe/run.js'
import { Readable } from './readable.js'
import { PassThrough } from './transform.js'
import type { ResultCallback } from './types/callbacks.js'
import type { PipelineOptions } from './types/options.js'
import type { PipelineFunction, PipelinePromiseFunction } from './types/pipeline.js'

function isIterable(value: unknown): boolean {
  const iterable = value as Partial<Iterable<unknown> & AsyncIterable<unknown>> | undefined
  return Boolean(iterable?.[Symbol.asyncIterator] ?? iterable?.[Symbol.iterator])
}

function isStreamLike(value: unknown): boolean {
  return canStream(value, 'write') || canStream(value, 'pipe')
}

function isReadable(value: unknown): boolean {
  // Node's writable streams have a `pipe` that only fails.
  return canStream(value, 'pipe') && !(value._writableState && !value._readableState)
}

function isOptions(value: unknown): value is PipelineOptions {
  if (typeof value !== 'object' || !value || isStreamLike(value) || isIterable(value)) return false
  const prototype = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

/** Spreads a leading array if it holds stages, and not the chunks of the source. */
function listStages(args: unknown[]): unknown[] {
  const head = args[0]
  const holdsStages =
    Array.isArray(head) && (args.length === 1 || isStreamLike(head[0]) || isStreamLike(head.at(-1)))
  return holdsStages ? [...head, ...args.slice(1)] : args
}

function checkStages(stages: unknown[], mayEndInFunction: boolean): void {
  const last = Math.max(stages.length - 1, 1)
  for (let index = 0; index <= last; index++) {
    const stage = stages[index]
    const isFunction = typeof stage === 'function'
    let expected = ''
    if (index === 0) {
      if (!isReadable(stage) && !isIterable(stage)) expected = 'a readable stream or an iterable'
    } else if (index < last) {
      if (!isFunction && !(isReadable(stage) && canStream(stage, 'write'))) {
        expected = 'a duplex stream or an async generator function'
      }
    } else if (
      isFunction ? !mayEndInFunction || isGeneratorFunction(stage) : !canStream(stage, 'write')
    ) {
      expected = `a writable stream${mayEndInFunction ? ' or an async function' : ''}`
    }
    if (expected) throw badArgument(`Stage ${index + 1} of the pipeline`, expected, stage)
  }
}

function isGeneratorFunction(value: object): boolean {
  return /Generator/.test((value as { [Symbol.toStringTag]: string })[Symbol.toStringTag])
}

/** Checks all arguments, and only then starts. Returns the last stage. */
function start(
  args: unknown[],
  report: ResultCallback,
  onResult?: (result: unknown) => void
): unknown {
  const options = isOptions(args.at(-1)) ? (args.pop() as PipelineOptions) : null
  const stages = listStages(args)
  const signal = checkSignal(options?.signal)
  const ends = typed(options?.end, 'end', 'boolean') !== false
  checkStages(stages, onResult !== undefined)

  const run = new PipelineRun(report)
  let previous = (isReadable(stages[0]) ? stages[0] : Readable.from(stages[0])) as AnyStream
  run.add(previous, Input.None)
  for (let index = 1; index < stages.length; index++) {
    let stage = stages[index] as AnyStream
    const isLast = index === stages.length - 1
    let input = isLast && (!ends || isStdio(stage)) ? Input.Borrowed : Input.Piped
    if (typeof stage === 'function') input = Input.Pulled

    // Only our own streams are sure to leave their reader alone when they end or fail.
    if (input !== Input.Piped && !lifecycleOf(previous)) {
      previous = new PassThrough() as unknown as AnyStream
      run.add(previous, Input.Piped)
    }
    if (typeof stage === 'function') {
      const source = previous as unknown as Readable
      stage = (isLast
        ? sinkFor(stage, source, onResult)
        : streamFor(stage, source, index)) as unknown as AnyStream
    }
    run.add(stage, input)
    previous = stage
  }
  run.start(signal)
  return previous
}

/**
 * Pipes stages into each other and returns the last. If one fails, all are destroyed. The callback
 * runs once, when they have closed, with the first error or `null`.
 */
export const pipeline = ((...args: unknown[]): unknown => {
  const callback = typeof args.at(-1) === 'function' ? (args.pop() as ResultCallback) : null
  return start(args, (error) => callback && queueTick(() => callback(error)))
}) as PipelineFunction

/**
 * `pipeline` with a promise. The last stage may be an async function, whose result the promise
 * resolves to.
 */
export const pipelinePromise = ((...args: unknown[]): Promise<unknown> =>
  new Promise((resolve, reject) => {
    let result: unknown
    start(
      args,
      (error) => (error ? reject(error) : resolve(result)),
      (value) => {
        result = value
      }
    )
  })) as PipelinePromiseFunction
