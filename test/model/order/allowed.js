/**
 * Every way in which our trace may differ from streamx's, and why nothing is lost by it. All
 * else must agree, entry for entry. docs/from-streamx.md tells users the same.
 */
import { UNTRACED_WAITS, WAITS } from './waits.js'

const isFull = ({ stream, scene }) => scene.run.library.Writable.isBackpressured(stream)

/**
 * Moments of the playing on streamx from which on the traces of a scene may part. Up to there they
 * have to agree. What may then be missing is in delivery.js.
 */
const EXCUSES = {
  ...UNTRACED_WAITS,
  // streamx releases what the other hook still uses, and may then call `_destroy` twice.
  'closing waits for the hooks of both sides': ({ hooksInFlight }, moment) =>
    ['_destroy', 'error', 'close'].includes(moment) && hooksInFlight > 0,
  // It only shows in a hook that goes on after its callback, and comes before any microtask.
  'what follows a write waits until the hook has returned': ({ isInCallback }, moment) =>
    isInCallback && moment !== 'call' && moment !== 'stall',
  // The same for a transform's last chunk: it finishes behind what the hook has then set off.
  'what follows a held chunk waits until the hook has returned': (actor, moment) =>
    moment === 'written' && actor.transforms && isWindingDown(actor),
  // It goes on at `uncork`, with the chunks behind it, which wait on streamx too.
  'a cork also stops the chunk that a transform holds': ({ isCorked, stream }) =>
    isCorked && Boolean(stream._transformState?.data),
  // streamx destroys the same stages one by one. Nothing of a failed pipeline can be relied on.
  'a pipeline fails as a whole': (actor, moment) =>
    actor.isInPipeline &&
    actor.has('_predestroy') &&
    (moment === 'close' || isSlowToClose(actor) || actor.has('end') || actor.has('finish')),
  // No chunk is lost by it: the pipe starts at `drain`.
  'a new pipe waits for a full destination': (actor, moment) =>
    moment === 'piped' && actor.source !== null && isFull(actor),

  // There, streamx hangs.
  'a transform that has ended its output can finish': (actor, moment) =>
    moment === 'end' && actor.transforms && actor.hasPushedEnd
}

function isWindingDown({ stream, scene }) {
  return stream.destroying || scene.run.library.isFinishing(stream)
}

function isSlowToClose({ hooksInFlight, spec }) {
  return hooksInFlight > 0 || spec._destroy?.timings !== undefined
}

/** Calls that programs leave out, because on streamx they hang, lose data or do not what they say. */
const AVOIDED = {
  push: (actor, chunk) =>
    // After `end`, streamx keeps a chunk for good, and emits `end` again for a `null`.
    actor.has('end') ||
    // It never closes the stages of a pipeline before a transform that ends early.
    (chunk === null && actor.isInPipeline && actor.transforms),
  unshift: (actor) => actor.has('end'),
  // After one `read()`, its transform reads ahead although the mark is 0.
  read: ({ transforms, spec }) => transforms && spec.mark === 0,
  // Its pipes ignore `pause`, which also makes it forget a `read()` that waits.
  pause: (actor) => actor.destination !== null || (actor.spec.mark === 0 && actor.wasAskedToRead),
  // These override the backpressure of its pipes.
  resume: (actor) => actor.destination !== null,
  listen: (actor) => actor.destination !== null && actor.has('open'),
  // Its corks do not nest, and a stream that is ended while corked hangs.
  cork: (actor) => actor.isCorked || actor.wasEnded || actor.source !== null,
  // It drops what a pipe brings after `end`, and reports success.
  end: (actor) => actor.isCorked || actor.source !== null
}

/** A pipe of streamx never reads a source whose mark is 0. */
export const isAvoidedAsSource = ({ spec }) => spec.mark === 0

/** Nor does it settle if one of its streams is over. */
export const isTooLateToPipe = (actor) => actor.stream.destroying || actor.has('end')

/** What the trace shows of the error that the pipe into `destination` has reported. */
export function reportOfPipe(error, destination) {
  const [first, second] = [destination.source.failure, destination.failure]
  // Each stream has emitted its own, and the pipe can report only one.
  if (error && first && second && first !== second) return { code: 'one of two errors' }
  // streamx reports success for a destination that is destroyed after its source has ended.
  return error ?? (destination.has('finish') ? null : { code: 'PREMATURE_CLOSE' })
}

/** A pipeline waits for all its stages to close, where streamx waits for the last. */
export function maySettleSo(mine, theirs) {
  return mine.at >= theirs.at && mine.error === theirs.error
}

export function isAvoided(name, actor, chunk) {
  return AVOIDED[name]?.(actor, chunk) ?? false
}

export function excuseAt(actor, moment) {
  const { excuses, waits, trace } = actor.scene
  for (const name in WAITS) if (WAITS[name](actor, moment)) waits.set(trace.length, name)
  for (const name in EXCUSES) {
    if (actor.excuses.has(name) || !EXCUSES[name](actor, moment)) continue
    actor.excuses.add(name)
    if (!excuses.has(name)) excuses.set(name, trace.length)
  }
}
