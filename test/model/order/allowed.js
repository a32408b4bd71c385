/** Every way in which our trace may differ from streamx's. All else must agree, entry for entry. */

const BUSY_CHUNKS = 10
const MANY_BATCHES = 8

const isEnding = ({ stream }) => stream._writableState.ending || stream._writableState.ended

/** Calls that programs leave out, because the two libraries answer them differently on purpose. */
const AVOIDED = {
  // After `end`, streamx keeps a chunk for good, and emits `end` again for a `null`.
  push: (actor, chunk) =>
    actor.has('end') ||
    // A pipeline of streamx leaves the source of a transform that ends early open for ever.
    (chunk === null && actor.isInPipeline && actor.transforms),
  unshift: (actor) => actor.has('end'),
  // streamx's pipes ignore `pause`, and `resume` or a new listener overrides their backpressure.
  pause: (actor) => actor.destination !== null,
  resume: (actor) => actor.destination !== null,
  listen: (actor) => actor.destination !== null && actor.has('open'),
  // Our corks nest, and `end` lifts them, where streamx would hang.
  cork: (actor) => actor.isCorked || actor.source !== null || isEnding(actor),
  // streamx drops what a pipe brings after `end`, and reports success.
  end: (actor) => actor.isCorked || actor.source !== null
}

export function isAvoided(name, actor, chunk) {
  return AVOIDED[name]?.(actor, chunk) ?? false
}

/** At most so many chunks have come to one side of `actor`. */
function load(actor) {
  const written = actor.given.write + (actor.source ? load(actor.source) : 0)
  return actor.transforms ? written + actor.given.push : Math.max(written, actor.given.push)
}

/** Moments of the playing on streamx after which the traces may part. */
const EXCUSES = {
  'a busy stream may wait': (actor) => {
    const { stalls, clock } = actor.scene.run
    return (stalls >= 2 || clock.crowding > 0) && load(actor) >= BUSY_CHUNKS
  },
  'a busy sink may gather': (actor, moment) =>
    moment === '_write' && actor.spec.batches && actor.counts.get('_write') > MANY_BATCHES,
  '_destroy waits for both sides': (actor, moment) =>
    moment === '_destroy' && actor.hooksInFlight > 0,
  'drain follows the hook': (actor, moment) => moment === 'drain' && actor.isInCallback,
  'a pipe to or from a dead stream settles': (actor, moment) =>
    moment === 'piped' && (actor.stream.destroying || actor.has('end'))
}

export function excuseAt(actor, moment) {
  const { excuses, trace } = actor.scene
  for (const name in EXCUSES) {
    if (!excuses.has(name) && EXCUSES[name](actor, moment)) excuses.set(name, trace.length)
  }
}
