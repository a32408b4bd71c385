import { typed } from '../base/arguments.js'
import { Readable } from '../classes/readable.js'
import { PassThrough } from '../classes/transform.js'
import { checkSignal } from '../engine/abort.js'
import { lifecycleOf } from '../engine/lifecycle.js'
import { isStdio } from '../foreign/portable.js'
import { has, isReadable } from '../foreign/shape.js'
import { later } from '../platform/tasks.js'
import { awaitTurn, isCrowded } from '../schedule/budget.js'
import { guarded, inThisContext } from '../schedule/callbacks.js'
import type { ResultCallback } from '../types/callbacks.js'
import type { PipelineOptions } from '../types/options.js'
import type { PipelineFunction, PipelinePromiseFunction } from '../types/pipeline.js'
import { sinkFor, sourceFor, streamFor } from './function-stages.js'
import { Input } from './member.js'
import { PipelineRun, type Report } from './run.js'
import { checkStages, halfOf, isOptions, listStages } from './stage-list.js'
import { webSink } from './web-sink.js'

/** Where `@x/streams/watch` asks to hear of pipelines, from whichever copy of this library. */
const WATCH = Symbol.for('@x/streams.watch')
type Watched = { [WATCH]?: (streams: object[]) => (() => void) | undefined }

function addSource(run: PipelineRun, stage: unknown, position: number): void {
  let source = stage
  if (typeof stage === 'function') source = sourceFor(stage as () => unknown)
  else if (!lifecycleOf(stage as object)) source = halfOf(stage, 'readable')
  const isStream = lifecycleOf(source as object) || isReadable(source)
  run.add(isStream ? source : Readable.from(source), Input.None, stage, position)
}

/** Only our own streams are sure to leave their reader alone when they end or fail. */
function ownOutput(run: PipelineRun, position: number): Readable {
  const { stream, stage } = run.last
  if (!lifecycleOf(stream)) run.add(new PassThrough(), Input.Piped, stage, position - 1)
  return run.last.stream as unknown as Readable
}

/** Two loops over one stream would share its chunks, so the second gets them through a pipe. */
function outputForLoop(run: PipelineRun, position: number): Readable {
  const { life, stage } = run.last
  if (life?.readSide?.hasLoop) run.add(new PassThrough(), Input.Piped, stage, position - 1)
  return ownOutput(run, position)
}

function addSink(run: PipelineRun, stage: unknown, position: number, ends: boolean): void {
  const sink = halfOf(stage, 'writable') as object
  if (has(sink, 'getWriter')) {
    run.add(webSink(sink as WritableStream, ends), Input.Piped, stage, position)
  } else if (ends && !isStdio(sink)) {
    run.add(sink, Input.Piped, stage, position)
  } else {
    ownOutput(run, position)
    run.add(sink, Input.Borrowed, stage, position)
  }
}

/** Checks all arguments, and only then starts. Returns the last stage. */
function start(args: unknown[], report: Report, onResult?: (result: unknown) => void): unknown {
  const options = isOptions(args.at(-1)) ? (args.pop() as PipelineOptions) : null
  const stages = listStages(args)
  const signal = checkSignal(options?.signal)
  const ends = typed(options?.end, 'end', 'boolean') !== false
  checkStages(stages, onResult !== undefined)

  const run = new PipelineRun((error, isAfterClose) => {
    onSettled?.()
    // The report may start the next of an endless run.
    if (isCrowded()) awaitTurn(() => report(error, isAfterClose))
    else report(error, isAfterClose)
  }, signal)
  addSource(run, stages[0], 1)
  for (let position = 2; position <= stages.length; position++) {
    const stage = stages[position - 1]
    const isLast = position === stages.length
    const isEnded = ends || !isLast
    if (isEnded && lifecycleOf(stage as object)) {
      run.add(stage, Input.Piped, stage, position)
    } else if (typeof stage === 'function') {
      const make = isLast ? sinkFor : streamFor
      const source = outputForLoop(run, position)
      const stream = make(stage as () => unknown, { source, position, signal }, onResult)
      run.add(stream, Input.Pulled, stage, position)
    } else {
      addSink(run, stage, position, isEnded)
      const isPair = halfOf(stage, 'readable') !== halfOf(stage, 'writable')
      if (isPair && !isLast) addSource(run, stage, position)
    }
  }
  const onSettled = (globalThis as Watched)[WATCH]?.(run.members.map(({ stream }) => stream))
  run.start()
  return stages.at(-1)
}

/**
 * Pipes stages into each other and returns the last. If one fails, all are destroyed. The callback
 * runs once, when they have closed, with the first error or `null`.
 *
 * @example
 * ```ts
 * import { pipeline, Transform, Writable } from '@x/streams'
 *
 * const double = new Transform({ transform: (n: number) => n * 2 })
 * const print = new Writable({ write: (n: number) => console.log(n) })
 * pipeline([1, 2, 3], double, print, (error) => console.log(error ?? 'done'))
 * ```
 */
export const pipeline = ((...args: unknown[]): unknown => {
  const callback = typeof args.at(-1) === 'function' ? (args.pop() as ResultCallback) : null
  const report = callback && inThisContext(callback)
  return start(args, (error, isAfterClose) => {
    // As in streamx, it comes right after the last `close`.
    if (report && isAfterClose) guarded(report, error)
    else if (report) later(() => guarded(report, error))
  })
}) as PipelineFunction

/**
 * `pipeline` with a promise. The last stage may be an async function, whose result the promise
 * resolves to.
 *
 * @example
 * ```ts
 * import { createReadStream } from 'node:fs'
 * import { pipelinePromise } from '@x/streams'
 * import { lines } from '@x/streams/stages'
 *
 * const count = await pipelinePromise(createReadStream('app.log'), lines(), async (source) => {
 *   let seen = 0
 *   for await (const _line of source) seen++
 *   return seen
 * })
 * console.log(`${count} lines`)
 * ```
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
