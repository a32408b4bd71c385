/** Who may wait for a turn of the event loop, where streamx would starve timers. Nobody else may. */

const OVERDUE_MS = 8
const LONG_MS = 100
/** How often something may happen in an overdue turn, and in a long one, before it may wait. */
const IN_AN_OVERDUE_TURN = 256
const IN_A_LONG_TURN = 16
/** A `drain` asks for a whole queue, so fewer are enough. */
const DRAINS_IN_A_LONG_TURN = 4
/** So many chunks from outside any stream, each by itself, are taken for a flow without end. */
const FLOOD = 4096
/** While the clock stands still, a turn is overdue by its steps: not before so many entries. */
const LONG_TRACE = 1000

/** A turn ends with a callback that the library has asked for, so it can span several tasks. */
function isOfThisTurn(time, { clock }) {
  return time >= clock.now - clock.turnMs
}

/** The longest that this turn can have lasted. */
function turnMs(scene) {
  const { run } = scene
  // A scene that has parted from streamx's course may come to stalls that it does not there.
  const mayStall = (other) => other !== scene && other.mayHaveParted && other.hasStalls
  if (run.clock.crowding > 0 || run.scenes.some(mayStall)) return Infinity
  const stalls = run.stalls.filter(({ at }) => isOfThisTurn(at, run))
  const isLong = run.scenes.some(({ trace }) => trace.length >= LONG_TRACE)
  return stalls.reduce((sum, { ms }) => sum + ms, isLong ? OVERDUE_MS : 0)
}

function isTooOften(times, scene, least = IN_A_LONG_TURN) {
  if (times < least) return false
  return turnMs(scene) >= (times >= IN_AN_OVERDUE_TURN ? OVERDUE_MS : LONG_MS)
}

function hasAskedTooOften({ requests, scene }, side) {
  const { times } = requests[side]
  const isAmongLast = (count) => isOfThisTurn(times.at(-count) ?? -Infinity, scene.run)
  const least = side === 'write' ? DRAINS_IN_A_LONG_TURN : IN_A_LONG_TURN
  return isTooOften([IN_AN_OVERDUE_TURN, least].find(isAmongLast) ?? 0, scene, least)
}

function haveManyClosed(scene) {
  const { rush } = scene.run.program
  if (!rush) return false
  // The other scene may have parted from streamx's course, so any of its streams may be closed.
  const closed = scene.run.actors.filter((other) => other.scene !== scene || other.has('close'))
  return isTooOften(rush + 1 + closed.length, scene)
}

/** Each holds for one entry of the trace: that of the request which waits. */
export const WAITS = {
  'a source that has asked often waits': (actor, moment) =>
    moment === '_read' && hasAskedTooOften(actor, 'read'),
  'a writer that has asked often waits': (actor, moment) =>
    moment === 'drain' && !actor.spec.pullsAfter && hasAskedTooOften(actor, 'write'),
  'a drain that is answered after an await counts as a request': (actor, moment) =>
    moment === 'drain' && Boolean(actor.spec.pullsAfter) && hasAskedTooOften(actor, 'write'),
  'a new source waits after many have closed': (actor, moment) =>
    moment === '_read' &&
    actor.counts.get('_read') === 1 &&
    actor.isUnfed &&
    haveManyClosed(actor.scene)
}

export const RING_WAITS = 'a ring that feeds itself waits'
export const FLOOD_WAITS = 'a side that is flooded from outside waits'

/** These leave no entry of their own, so they hold from some moment on. */
export const UNTRACED_WAITS = {
  'an array that has been read often waits': (actor) =>
    actor.kind === 'array' && hasAskedTooOften(actor, 'read'),
  'a new array waits after many have closed': ({ kind, requests, scene }) =>
    kind === 'array' && requests.read.count <= 1 && haveManyClosed(scene),
  [RING_WAITS]: ({ inRing, scene }) => inRing.some((chunks) => isTooOften(chunks.length, scene)),
  [FLOOD_WAITS]: ({ callsOfFeeders }) => callsOfFeeders >= FLOOD
}
