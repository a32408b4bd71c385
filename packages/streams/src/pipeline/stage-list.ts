/** Telling the stages of a pipeline from its other arguments, and checking them. */
import { badArgument } from '../base/arguments.js'
import { StreamError } from '../base/errors.js'
import { lifecycleOf } from '../engine/lifecycle.js'
import { canStream, has, isReadable } from '../foreign/shape.js'
import type { PipelineOptions } from '../types/options.js'

/** The half of a `{ readable, writable }` pair; of any other stage, the stage. */
export function halfOf(stage: unknown, side: 'readable' | 'writable'): unknown {
  const half = (stage as Record<string, unknown> | undefined)?.[side]
  return half && typeof half === 'object' ? half : stage
}

function gives(stage: unknown): boolean {
  const half = halfOf(stage, 'readable')
  return isReadable(half) || has(half, 'getReader')
}

export function takes(stage: unknown): boolean {
  const half = halfOf(stage, 'writable')
  return canStream(half, 'write') || has(half, 'getWriter')
}

function isStreamLike(value: unknown): boolean {
  return takes(value) || gives(value)
}

/** True for what can be the first stage, other than a function. */
export function isSource(value: unknown): boolean {
  return gives(value) || has(value, Symbol.asyncIterator) || has(value, Symbol.iterator)
}

export function isOptions(value: unknown): value is PipelineOptions {
  if (typeof value !== 'object' || !value) return false
  const prototype = Object.getPrototypeOf(value)
  return !(prototype && Object.getPrototypeOf(prototype)) && !takes(value) && !isSource(value)
}

/** Spreads a leading array if it holds stages, and not the chunks of the source. */
export function listStages(args: unknown[]): unknown[] {
  const head = args[0]
  const holdsStages =
    Array.isArray(head) && (args.length === 1 || isStreamLike(head[0]) || isStreamLike(head.at(-1)))
  return holdsStages ? [...head, ...args.slice(1)] : args
}

function isLocked(stage: unknown, side: 'readable' | 'writable'): boolean {
  const half = halfOf(stage, side) as ReadableStream
  return half?.locked === true && has(half, side === 'readable' ? 'getReader' : 'getWriter')
}

/** The error for a function or a class that makes a stage, given in place of what it makes. */
export function uncalled(position: number, factory: object, cause?: unknown): Error {
  const { name, prototype } = factory as { name: string; prototype?: object }
  // Node's zlib gives all its factories one name.
  const call = `${has(prototype, 'on') ? 'new ' : ''}${name && name !== 'value' ? name : 'create'}()`
  const message = `Stage ${position} of the pipeline is no stage. If it makes one, call it: ${call}`
  return new StreamError(message, 'BAD_ARGUMENT', cause ? { cause } : {})
}

function checkStage(stage: unknown, index: number, last: number, mayEndInFunction: boolean): void {
  if (typeof stage === 'function') {
    const kind = Reflect.get(stage, Symbol.toStringTag) as string | undefined
    const fits = index < last || (mayEndInFunction && !kind?.includes('Generator'))
    if (has(stage.prototype, 'on') || !(fits || kind)) throw uncalled(index + 1, stage)
    if (fits) return
  }
  let expected = ''
  if (index === 0) {
    if (!isSource(stage)) expected = 'a readable stream, an iterable or a generator function'
  } else if (index < last) {
    if (!takes(stage) || !gives(stage)) expected = 'a duplex stream or a generator function'
  } else if (!takes(stage)) {
    expected = `a writable stream or${mayEndInFunction ? '' : ', in pipelinePromise,'} an async function`
  }
  if ((index > 0 && isLocked(stage, 'writable')) || (index < last && isLocked(stage, 'readable'))) {
    expected = 'unlocked'
  }
  if (expected) throw badArgument(`Stage ${index + 1} of the pipeline`, expected, stage)
}

export function checkStages(stages: unknown[], mayEndInFunction: boolean): void {
  const last = Math.max(stages.length - 1, 1)
  for (let index = 0; index <= last; index++) {
    const stage = stages[index]
    // Asking a stream for what it lacks is slow, and ours say what they are.
    const life = stage ? lifecycleOf(stage) : undefined
    const fits = life && (index === 0 || life.writeSide) && (index === last || life.readSide)
    if (!fits) checkStage(stage, index, last, mayEndInFunction)
  }
}
