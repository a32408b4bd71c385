/**
 * Every way in which our trace may differ from streamx's, and why nothing is lost by it. All
 * else must agree, entry for entry. docs/from-streamx.md tells users the same.
 */

/** A side may wait for a turn once it has taken so many steps in this one, or has so many queued. */
const BUSY_STEPS = 10
/** A stream may wait to open once so many have closed in this turn. */
const MANY_CLOSES = 8

/** While the clock stands still, a turn is overdue by its steps: not before so many entries. */
const LONG_TRACE = 1000

const isFull = ({ stream, scene }) => scene.run.library.Writable.isBackpressured(stream)

/** At most so many chunks have come to one side of `actor`. */
function chunksOf({ given, source, transforms }) {
  const written = given.write + (source ? chunksOf(source) : 0)
  return transforms ? written + given.push : Math.max(written, given.push)
}

/** The reads of an array are not traced, nor those of a transform whose output is full. */
function readsOf(actor) {
  const { kind, made, transforms, spec, scene, counts } = actor
  if (kind === 'array') return made + 1
  if (!transforms) return counts.get('_read') ?? 0
  const isHeavy = [...scene.actors.values()].some((other) => other.spec.weight > 1024)
  return isHeavy || spec.mark !== undefined ? chunksOf(actor) : 0
}

/** Moving a chunk is a step. So is asking for one, and telling a reader that it is there. */
function stepsOf(actor) {
  return chunksOf(actor) + readsOf(actor) + (actor.counts.get('readable') ?? 0)
}

/** A scene that has parted from streamx's course may come to stalls that it does not there. */
function mayBeOverdue(scene) {
  const { stalls, clock, scenes } = scene.run
  const mayStall = (other) => other !== scene && other.excuses.size > 0 && other.hasStalls
  const isLong = scenes.some(({ trace }) => trace.length >= LONG_TRACE)
  return isLong || stalls >= 2 || clock.crowding > 0 || scenes.some(mayStall)
}

/**
 * Moments of the playing on streamx from which on the traces of a scene may part. Up to there they
 * have to agree, and a relay has to deliver all the same afterwards.
 */
const EXCUSES = {
  // It holds the event loop, where streamx would starve timers. To the streams around it, the wait
  // is that of a slow hook, and it works off what a stream has fed it before that one closes.
  'a busy side waits for a turn': (actor) =>
    mayBeOverdue(actor.scene) && stepsOf(actor) >= BUSY_STEPS,
  // So a run of short pipelines lets timers in. The wait is that of a slow `_open`, and it too is
  // cut short before a stream that has fed this one closes.
  'a stream waits to open after many have closed': (actor) => {
    const { scene } = actor
    // The other scene may have parted from streamx's course, so any of its streams may be closed.
    const closed = scene.run.actors.filter((other) => other.scene !== scene || other.has('close'))
    const closes = closed.length + (scene.run.program.rush ?? 0)
    return mayBeOverdue(scene) && closes >= MANY_CLOSES && scene.hasUnopened
  },
  // The same chunks come in the same order, in fewer batches.
  'a busy _writev lets writes gather': ({ spec, counts }, moment) =>
    moment === '_write' && spec.batches && counts.get('_write') > BUSY_STEPS,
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

  // In these, streamx hangs.
  'a pipe reads a source whose mark is 0': ({ spec, destination }, moment) =>
    moment === 'piped' && spec.mark === 0 && destination !== null,
  'a transform that has ended its output can finish': (actor, moment) =>
    moment === 'end' && actor.transforms && actor.hasPushedEnd,
  'a pipe to or from a stream that is over settles': (actor, moment) =>
    moment === 'piped' && (actor.stream.destroying || actor.has('end'))
}

function isWindingDown({ stream, scene }) {
  return stream.destroying || scene.run.library.isFinishing(stream)
}

function isSlowToClose({ hooksInFlight, spec }) {
  return hooksInFlight > 0 || spec._destroy?.timings !== undefined
}

/** Calls that programs leave out, because on streamx they hang, lose data or do nothing. */
const AVOIDED = {
  push: (actor, chunk) =>
    // After `end`, streamx keeps a chunk for good, and emits `end` again for a `null`.
    actor.has('end') ||
    // It never closes the stages of a pipeline before a transform that ends early.
    (chunk === null && actor.isInPipeline && actor.transforms),
  unshift: (actor) => actor.has('end'),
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

/** What the trace shows of the error that the pipe into `destination` has reported. */
export function reportOfPipe(error, destination) {
  const [first, second] = [destination.source.failure, destination.failure]
  // Each stream has emitted its own, and the pipe can report only one.
  if (error && first && second && first !== second) return { code: 'one of two errors' }
  // streamx reports success for a destination that is destroyed after its source has ended.
  return error ?? (destination.has('finish') ? null : { code: 'PREMATURE_CLOSE' })
}

/**
 * The one limit, by which a program can lose: catching up cannot hurry a hook that takes its time.
 * True when a relay destroys a stream without waiting for its end, and that stream or one
 * behind it has such a hook. On streamx too, a slightly slower hook would lose that race.
 */
export function racesASlowHook(target) {
  const actors = [...target.scene.actors.values()]
  const isSlow = ({ name, spec }) =>
    name >= target.name && [spec._open, spec._write, spec._final].some((hook) => hook?.timings)
  return !target.stream.destroying && actors.some(isSlow)
}

/** A pipeline waits for all its stages to close, where streamx waits for the last. */
export function maySettleSo(mine, theirs) {
  return mine.at >= theirs.at && mine.error === theirs.error
}

export function isAvoided(name, actor, chunk) {
  return AVOIDED[name]?.(actor, chunk) ?? false
}

export function excuseAt(actor, moment) {
  const { excuses, trace } = actor.scene
  for (const name in EXCUSES) {
    if (!excuses.has(name) && EXCUSES[name](actor, moment)) excuses.set(name, trace.length)
  }
}
