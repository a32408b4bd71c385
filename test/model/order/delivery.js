/** Once the traces of a scene have parted, it must still deliver what it does on streamx. */
import { FLOOD_WAITS, RING_WAITS, UNTRACED_WAITS } from './waits.js'
import { reachOf } from './wiring.js'

const SIDES = [
  { chunks: 'read', last: 'end' },
  { chunks: 'written', last: 'finish' }
]

/** The ids in `theirs` that have no match in `mine`. */
function missing(mine, theirs) {
  const left = new Map()
  for (const id of mine) left.set(id, (left.get(id) ?? 0) + 1)
  return theirs.filter((id) => left.set(id, (left.get(id) ?? 0) - 1).get(id) < 0)
}

/**
 * The sides that get fewer chunks in `scene` than in `oracle`, or not their end. In a relay no side
 * has two feeders, so there the chunks must be the same, and in the same order.
 */
function lossesOf(scene, oracle) {
  return [...oracle.actors].flatMap(([name, theirs]) => {
    const mine = scene.actors.get(name)
    return SIDES.flatMap(({ chunks, last }) => {
      const [got, due] = [mine[chunks], theirs[chunks]]
      const isOther = (id, index) => index < due.length && id !== due[index]
      const isAmiss = got.length < due.length || (scene.spec.isRelay && got.some(isOther))
      const lacksEnd = theirs.has(last) && !mine.has(last)
      if (!isAmiss && !lacksEnd) return []
      const text = `${name} loses: ${got.length} of ${due.length} chunks ${chunks}`
      const ids = isAmiss ? missing(got, due) : []
      return [{ name, chunks, ids, text: lacksEnd ? `${text}, and no ${last}` : text }]
    })
  })
}

const mayHaveWaited = ({ waits, excuses }) =>
  waits.size > 0 || Object.keys(UNTRACED_WAITS).some((name) => excuses.has(name))

const firstCut = ({ scene, index }) => scene.cuts.find(({ at }) => at >= index)

/** True when the stream `name` is, or is acted on by, one that has given cause for `excuse`. */
function isBehind(excuse, name, { actors }) {
  return [...actors.values()].some((actor) => actor.excuses.has(excuse) && reachOf(actor).has(name))
}

/**
 * The loss that waiting may cost: the program cuts the line while a source waits, and the chunks
 * that it has not made by then never come. All that was made before must arrive.
 */
function cutWhileWaiting({ ids }, parting) {
  const { scene, oracle } = parting
  const cut = firstCut(parting)
  if (!cut || ![scene, oracle].some(mayHaveWaited)) return undefined
  const isUnmade = (id) => (scene.births.get(id) ?? Infinity) >= cut.at
  return ids.every(isUnmade) ? `a source is ${cut.how} while it waits` : undefined
}

/** A side that seems to feed itself without end is such a source too, but it holds its queue. */
function cutWhileHolding({ name }, parting) {
  const cut = firstCut(parting)
  if (cut && isBehind(RING_WAITS, name, parting.oracle))
    return `a ring is ${cut.how} while it waits`
  if (cut && isBehind(FLOOD_WAITS, name, parting.oracle)) {
    return `a flooded side is ${cut.how} while it waits`
  }
}

/** A failed pipeline drops what its stages hold a little sooner, and they tell others no more. */
const FAILED_PIPELINE = 'a pipeline fails as a whole'

/** With these, a call or an event that the program meddles by comes at another point, or at all. */
const OF_MEDDLERS = [
  'what follows a write waits until the hook has returned',
  'what follows a held chunk waits until the hook has returned',
  'a cork also stops the chunk that a transform holds',
  'a new pipe waits for a full destination',
  'a transform that has ended its output can finish'
]

/** The stream that has given cause, and those that it acts on, may get less. No other may. */
function behindADifference({ name }, { oracle }) {
  const excuses = oracle.spec.isRelay ? [FAILED_PIPELINE] : [FAILED_PIPELINE, ...OF_MEDDLERS]
  return excuses.find((excuse) => isBehind(excuse, name, oracle))
}

/**
 * A program that destroys a stream without waiting for its end wins or loses that race by how the
 * last chunks fall. It is no loss of ours if streamx loses it too, with a source as slow as our wait.
 */
async function lostOnStreamxToo({ name, chunks }, { scene, oracle, playSlowed }) {
  if (![scene, oracle].some(mayHaveWaited)) return undefined
  // A drain that comes first in a turn looks as if it had waited, though it may only follow a read.
  for (const slowSides of [['read', 'write'], ['read']]) {
    const losses = lossesOf(scene, await playSlowed(slowSides))
    if (!losses.some((loss) => loss.name === name && loss.chunks === chunks)) {
      return 'streamx loses as much behind a source as slow'
    }
  }
}

/** `parting` has the two scenes, the `index` at which their traces part, and the `excuses` for that. */
export async function compareDeliveries(parting) {
  const { scene, oracle, excuses } = parting
  scene.run.note('deliveries compared after the traces parted')
  for (const loss of lossesOf(scene, oracle)) {
    const reason =
      excuses.length > 0 &&
      (cutWhileWaiting(loss, parting) ??
        (await lostOnStreamxToo(loss, parting)) ??
        cutWhileHolding(loss, parting) ??
        behindADifference(loss, parting))
    if (reason) scene.run.note(`allowed loss: ${reason}`)
    else scene.run.losses.push(loss.text)
  }
}
