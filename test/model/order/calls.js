/** The calls that a program makes on a stream. Each goes into the trace, with its answer. */
import { excuseAt, isAvoided } from './allowed.js'

const reads = (actor) => actor.reads
const writes = (actor) => actor.writes
const any = () => true

/** For each call, which streams have it and what it does. */
const CALLS = {
  push: [
    reads,
    (actor, chunk) => {
      if (chunk === null) actor.hasPushedEnd = true
      return actor.stream.push(chunk)
    }
  ],
  unshift: [reads, ({ stream }, chunk) => void stream.unshift(chunk)],
  write: [writes, ({ stream }, chunk) => stream.write(chunk)],
  end: [
    writes,
    (actor) => {
      actor.wasEnded = true
      actor.stream.end()
    }
  ],
  cork: [
    writes,
    (actor) => {
      actor.isCorked = true
      actor.stream.cork()
    }
  ],
  uncork: [
    writes,
    (actor) => {
      actor.isCorked = false
      actor.stream.uncork()
    }
  ],
  pause: [reads, ({ stream }) => void stream.pause()],
  resume: [reads, ({ stream }) => void stream.resume()],
  read: [
    reads,
    (actor) => {
      actor.wasAskedToRead = true
      return actor.stream.read()?.id ?? null
    }
  ],
  listen: [(actor) => actor.reads && !actor.hearsData, (actor) => actor.hearData()],
  destroy: [any, ({ stream }) => void stream.destroy()],
  fail: [any, ({ stream, name }) => void stream.destroy(new Error(`${name} was failed`))]
}

/** Besides a `destroy`, the verbs after which a stream takes no more, or its reader misses what comes. */
const CUTS = {
  end: 'ended',
  pushEnd: 'ended',
  pushLast: 'ended',
  writeLast: 'ended',
  pause: 'steered',
  cork: 'steered',
  resume: 'steered',
  read: 'steered'
}

export function call(name, actor, chunk) {
  const [fits, make] = CALLS[name]
  if (name === 'push' && actor.has('end')) actor.scene.cut('ended')
  if (!fits(actor) || isAvoided(name, actor, chunk)) return undefined
  actor.log(`.${name}(${chunk === undefined ? '' : (chunk?.id ?? null)})`)
  const answer = make(actor, chunk)
  excuseAt(actor, 'call')
  if (answer !== undefined) actor.log(`.${name} gives ${answer}`)
  return answer
}

/** Carries out the verb of a rule or of the script. `newChunk` makes its chunks. */
export function carryOut({ verb, count = 1 }, target, newChunk) {
  if (verb in CUTS) target.scene.cut(CUTS[verb])
  const give = (name) => {
    for (let left = count; left > 0; left--) call(name, target, newChunk())
  }
  if (verb === 'push' || verb === 'pushLast') give('push')
  if (verb === 'write' || verb === 'writeLast') give('write')
  if (verb === 'pushEnd' || verb === 'pushLast') call('push', target, null)
  else if (verb === 'writeLast') call('end', target)
  else if (verb === 'unshift') give('unshift')
  else if (verb !== 'push' && verb !== 'write' && verb in CALLS) call(verb, target)
}
