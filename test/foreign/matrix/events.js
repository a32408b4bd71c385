// What happens once the first chunk is through, and what must come of it whatever Node does.
import { noop, TAIL, turn } from './support.js'

export const BOOM = new Error('boom')
/** More than the kernel holds for a peer that does not read. */
const FLOOD = Buffer.alloc(24 << 20)

function sendTheRest({ input }) {
  input.send(TAIL)
  input.finish()
}

const succeeds = { outcome: 'success', bytes: 'all' }
const fails = { outcome: 'failure', isReleased: true }
const failsWithBoom = { ...fails, keepsCause: true }

const throwsIn = (method) => ({
  fits: (place, { isWeb, isPair }) => place !== 'first' && !isWeb && !isPair,
  // In place before the stages are joined, as one of middleware is.
  prepare({ stream }) {
    const real = stream[method]
    let isBroken = false
    stream[method] = function (chunk, encoding, callback) {
      if (!isBroken) return real.call(this, chunk, encoding, callback)
      isBroken = false
      throw BOOM
    }
    stream.breakMethod = () => (isBroken = true)
  },
  async act(rig) {
    rig.subject.stream.breakMethod()
    sendTheRest(rig)
  },
  must: failsWithBoom
})

export const EVENTS = {
  'all goes well': { act: sendTheRest, must: succeeds, use: 'useAfterEnd' },
  'it fails': {
    fits: (_place, subject) => subject.fail,
    act: ({ subject }) => subject.fail(BOOM),
    must: fails
  },
  'it is destroyed': {
    fits: (_place, subject) => subject.fail,
    act: ({ subject }) => subject.fail(),
    must: fails
  },
  'the stage before it fails': {
    fits: (place) => place !== 'first',
    act: ({ stages }) => stages[0].destroy(BOOM),
    must: failsWithBoom
  },
  'the stage after it fails': {
    fits: (place) => place !== 'last',
    act: ({ stages }) => stages.at(-1).destroy(BOOM),
    must: failsWithBoom,
    use: 'answer'
  },
  'the stage after it fails at the very end': {
    fits: (place) => place === 'first',
    act(rig) {
      rig.stages.at(-1)._final = (done) => setImmediate(done, BOOM)
      sendTheRest(rig)
    },
    must: { outcome: 'failure', keepsCause: true, bytes: 'all' },
    use: 'useAfterEnd'
  },
  'a function stops early': {
    fits: (place, subject) => !subject.needsAll && (place === 'last' || !subject.holdsBack),
    stopsEarly: true,
    act: noop,
    must: { outcome: 'success' },
    use: 'answer'
  },
  'it ends itself': {
    fits: (place, { stream, holdsBack }) => place === 'middle' && stream._transform && !holdsBack,
    act({ subject, input }) {
      subject.stream.push(null)
      subject.stream.end()
      input.send(TAIL)
    },
    must: { outcome: 'success', isReleased: true }
  },
  'its `write` throws': throwsIn('write'),
  'its `end` throws': throwsIn('end'),
  'it is answered before it is read': {
    fits: (_place, subject) => subject.answer,
    atOnce: ({ answer }) => answer.act(),
    act: sendTheRest,
    must: succeeds
  },
  'it is answered while it is read': {
    fits: (_place, subject) => subject.answer,
    async act(rig) {
      rig.subject.answer.act()
      await turn()
      sendTheRest(rig)
    },
    must: succeeds
  },
  'a signal aborts': {
    act: ({ controller }) => controller.abort(),
    must: fails,
    use: 'answer'
  },
  'its peer leaves': {
    fits: (_place, subject) => subject.leave,
    async act({ subject, input, place, isSettled }) {
      subject.leave()
      // A writer may only learn of it by writing.
      while (place !== 'first' && !isSettled()) {
        input.send(TAIL.subarray(0, 16))
        await turn()
      }
    },
    must: fails
  },
  'its peer leaves before it has had the last bytes': {
    fits: (place, subject) => place === 'last' && subject.stall,
    async act({ subject, input }) {
      subject.stall()
      input.send(FLOOD)
      input.finish()
      for (let turns = 0; turns < 10; turns++) await turn()
      subject.leave()
    },
    must: { ...fails, bytes: undefined }
  },
  'an error comes after it has settled': {
    fits: (_place, subject) => subject.late,
    act: sendTheRest,
    afterwards: ({ subject }) => subject.late(),
    must: succeeds
  }
}
