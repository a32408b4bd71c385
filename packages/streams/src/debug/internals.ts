/**
 * Every read of the engine's state that `explain` makes. Nothing here may change that state. The
 * stream may be of a second copy of this library, so nothing is compared with this copy's classes.
 */
import type { Lifecycle } from '../engine/lifecycle.js'
import type { ReadSide } from '../engine/read/read-side.js'
import type { Side } from '../engine/side.js'
import { Output, Phase, Progress } from '../engine/states.js'
import type { WriteSide } from '../engine/write/write-side.js'
import type { Readable } from '../index.js'
import type { Link } from '../pipe/link.js'
import type { Pipes } from '../pipe/pipes.js'
import { Input } from '../pipeline/member.js'
import {
  className,
  type Pipe,
  type Reader,
  type ReadSnapshot,
  type SideSnapshot,
  type Snapshot,
  type StageState,
  type WriteSnapshot
} from './snapshot.js'

/** What the watchers of a stream may have: a pipe, a member of a pipeline, or an iterator. */
interface AnyWatcher extends Partial<Pick<Link, 'source' | 'destination'>> {
  stream?: object
  input?: Input
  previous?: { stream: object } | null
  next?: { stream: object } | null
  isAsking?: boolean
}

interface AnyStream {
  _readableState?: { life?: Lifecycle } | null
  _writableState?: { life?: Lifecycle } | null
  listeners?(event: string): Array<{ watchers?: Iterable<object> }>
}

const STATES: StageState[] = [
  'unused',
  'opening',
  'open',
  'open',
  'destroying',
  'destroying',
  'closed'
]

export function lifeOf(stream: AnyStream): Lifecycle | undefined {
  return (stream._readableState ?? stream._writableState)?.life
}

/** The library's own prototype that brings in `hook`: the last in the chain that has it. */
export function baseWith(stream: object, hook: string): Record<string, unknown> | undefined {
  let base: object | undefined
  for (let type = stream; type; type = Object.getPrototypeOf(type)) {
    if (type !== stream && Object.hasOwn(type, hook)) base = type
  }
  return base as Record<string, unknown> | undefined
}

function isTransform(stream: object): boolean {
  return baseWith(stream, '_transformv') !== undefined
}

function watchersOf(stream: AnyStream): AnyWatcher[] {
  const status = lifeOf(stream) ?? stream.listeners?.('close').find((listener) => listener.watchers)
  const watchers = [...(status?.watchers ?? [])] as Array<AnyWatcher & Partial<Pipes>>
  return watchers.flatMap((watcher): AnyWatcher[] => [...(watcher.links ?? [watcher])])
}

/** The pipes into and out of `stream`, ours or foreign, that the engine knows of. */
export function enginePipes(stream: object): Pipe[] {
  const pipes: Pipe[] = []
  for (const { source, destination, input, previous, next } of watchersOf(stream)) {
    if (source && destination) pipes.push([source.stream, destination])
    if (input === undefined) continue
    if (previous) pipes.push([previous.stream, stream])
    if (next) pipes.push([stream, next.stream])
  }
  const lastSource = lifeOf(stream)?.writeSide?.lastSource
  // Our own sources are among the watchers for as long as they are piped.
  if (lastSource && !lifeOf(lastSource)) pipes.push([lastSource, stream])
  return pipes
}

/** True when one of our pipes waits for `stream` to drain. */
export function blocksPipe(stream: object): boolean {
  return (watchersOf(stream) as Link[]).some((link) => link.blocked && link.destination === stream)
}

function describeSide(side: Side): Omit<SideSnapshot, 'isFull' | 'hook'> {
  const { buffered, highWaterMark, progress } = side
  return {
    buffered,
    highWaterMark,
    progress: progress === Progress.Active ? 'active' : side.ended ? 'done' : 'ending',
    hasChunks: side.length > 0,
    // @ts-expect-error: it is protected
    hasPromised: side.callee.handlers !== null
  }
}

function writeHook({ stream, inFlight, output, progress, life }: WriteSide): string | null {
  if (inFlight > 0) {
    if (output !== Output.None) return output === Output.Batch ? '_transformv' : '_transform'
    return stream._write === baseWith(stream, '_write')?._write ? '_writev' : '_write'
  }
  if (progress !== Progress.Finalizing || !life.inHook || life.phase > Phase.Destroying) return null
  return stream._final === baseWith(stream, '_transformv')?._final ? '_flush' : '_final'
}

function describeWrites(side: WriteSide): WriteSnapshot {
  // A stage that fails after delivery keeps its callback, but waits only for those after it.
  const isFailing = side.life.phase === Phase.Failing
  const hook = isFailing ? null : writeHook(side)
  return { ...describeSide(side), isFull: side.needsDrain, hook, isCorked: side.corks > 0 }
}

function readerOf(side: ReadSide): Reader {
  const isAsked = watchersOf(side.stream).some(({ isAsking }) => isAsking)
  if (!isAsked && (side as unknown as { loops: number }).loops > 0) return 'iterator'
  if (isAsked || side.flowing) return side.outlet?.isBlocked ? 'blocked' : 'ready'
  if ((side.stream as unknown as Readable).listenerCount('readable') > 0) return 'away'
  return side.flowing === false ? 'paused' : 'none'
}

function describeReads(side: ReadSide): ReadSnapshot {
  const { readableHighWaterMark, _read } = side.stream as unknown as Readable
  return {
    ...describeSide(side),
    highWaterMark: readableHighWaterMark,
    isFull: !side.hasRoom(),
    hook: side.inFlight ? '_read' : null,
    reader: readerOf(side),
    awaitsPush: side.awaitsPush,
    hasReadHook: _read !== baseWith(side.stream, '_read')?._read
  }
}

function lifecycleHook({ inHook, phase, writeSide }: Lifecycle): string | null {
  if (!inHook) return null
  if (phase === Phase.Closing) return '_destroy'
  return writeSide?.progress === Progress.Finalizing ? null : '_open'
}

/** A stream that a pipeline has made to stand for a Web stream goes by the name of that. */
function nameOf(stream: object): string {
  const members = watchersOf(stream) as Array<{ stage?: { [Symbol.toStringTag]?: string } }>
  const tags = members.map(({ stage }) => stage?.[Symbol.toStringTag])
  return tags.find((tag) => tag?.endsWith('Stream')) ?? className(stream)
}

/** The state of one of our streams; `null` for a foreign one. */
export function snapshotOurs(stream: object): Snapshot | null {
  const life = lifeOf(stream)
  if (!life) return null
  const { phase, readSide, writeSide } = life
  const isFunction = watchersOf(stream).some(({ input }) => input === Input.Pulled)
  return {
    name: isFunction ? 'function' : nameOf(stream),
    kind: isFunction ? 'function' : 'ours',
    state: STATES[phase - Phase.Unused],
    error: life.failure,
    isTransform: isTransform(stream),
    isMoving:
      (phase === Phase.Unused || phase === Phase.Open || phase === Phase.Failing) &&
      (!life.isAtRest || readSide?.isWaiting === true || writeSide?.isWaiting === true),
    hook: lifecycleHook(life),
    write: writeSide && describeWrites(writeSide),
    read: readSide && describeReads(readSide)
  }
}
