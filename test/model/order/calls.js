/** The calls that a program makes on a stream. Each goes into the trace, with its answer. */
import { excuseAt, isAvoided, racesASlowHook } from './allowed.js'

const reads = (actor) => actor.reads
const writes = (actor) => actor.writes
const any = () => true

/** For each call, which streams have it and what it does. */
const CALLS = {
  push: [
    reads,
    (actor, chunk) => {
      if (chunk === null) actor.hasPushedEnd = true
      else actor.given.push++
      return actor.stream.push(chunk)
    }
  ],
  unshift: [
    reads,
    (actor, chunk) => {
      actor.given.push++
      actor.stream.unshift(chunk)
    }
  ],
  write: [
    writes,
    (actor, chunk) => {
      actor.given.write++
      return actor.stream.write(chunk)
    }
  ],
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
  destroy: [
    any,
    (actor) => {
      actor.scene.hasRaced ||= racesASlowHook(actor)
      actor.stream.destroy()
    }
  ],
  fail: [any, ({ stream, name }) => void stream.destroy(new Error(`${name} was failed`))]
}

export function call(name, actor, chunk) {
  const [fits, make] = CALLS[name]
  if (!fits(actor) || isAvoided(name, actor, chunk)) return undefined
  actor.log(`.${name}(${chunk === undefined ? '' : (chunk?.id ?? null)})`)
  const answer = make(actor, chunk)
  excuseAt(actor, 'call')
  if (answer !== undefined) actor.log(`.${name} gives ${answer}`)
  return answer
}

/** Carries out the verb of a rule or of the script. The chunks are `maker`'s. */
export function carryOut({ verb, count = 1 }, target, maker) {
  const give = (name) => {
    for (let left = count; left > 0; left--) call(name, target, maker.newChunk())
  }
  if (verb === 'push' || verb === 'pushLast') give('push')
  if (verb === 'write' || verb === 'writeLast') give('write')
  if (verb === 'pushEnd' || verb === 'pushLast') call('push', target, null)
  else if (verb === 'writeLast') call('end', target)
  else if (verb === 'unshift') give('unshift')
  else if (verb !== 'push' && verb !== 'write' && verb in CALLS) call(verb, target)
}
