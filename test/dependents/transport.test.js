/** A scrambled connection, wired by hand as the transports that are built on streamx are. */
import * as ours from '@x/streams'
import streamx from 'streamx'
import { afterEach, expect, test } from 'vitest'
import { closed, numbers } from './support.js'

const scramble = (bytes) => bytes.map((byte) => byte ^ 0x5a)
const nextTurn = () => new Promise((resolve) => setImmediate(resolve))

/** What is written to this duplex can be read from `other()`. */
function plug({ Duplex }, other) {
  return new Duplex({
    write(bytes, done) {
      other().push(bytes)
      done()
    },
    final(done) {
      other().push(null)
      done()
    }
  })
}

/** `messages` is the user's end, and `wire` the one to pipe to the peer. */
function transport(library) {
  const wire = plug(library, () => inside)
  const inside = plug(library, () => wire)
  const messages = new library.Duplex({
    write(text, done) {
      inside.write(scramble(Buffer.from(text)))
      done()
    },
    final(done) {
      inside.end()
      done()
    }
  })
  inside.on('data', (bytes) => messages.push(scramble(bytes).toString()))
  inside.on('end', () => messages.push(null))
  // A wire that closes before the peer's end has come through is taken for a cut line.
  wire.on('close', () => library.isEnded(inside) || messages.destroy())
  return { messages, wire }
}

let time = 0

/**
 * A clock that is 5 ms on at each look for which `isSlowAt` holds. Returns a function that moves it
 * on, as a slow listener would.
 */
function slowClock(isSlowAt) {
  let looks = 0
  performance.now = () => {
    time += isSlowAt?.(looks++) ? 5 : 0.001
    return time
  }
  return () => {
    time += 10
  }
}

afterEach(() => {
  delete performance.now
})

/** The receiver hangs up when it has the first message, or `hangsUpAfter` microtasks after the sender. */
async function sendAndEnd(library, texts, { hangsUpAfter, stallsEvery, isSlowAt }) {
  const stall = slowClock(isSlowAt)
  const [sender, receiver] = [transport(library), transport(library)]
  sender.wire.pipe(receiver.wire).pipe(sender.wire)
  const got = []
  receiver.messages.on('data', (text) => {
    if (got.push(text) % stallsEvery === 0) stall()
    receiver.messages.end()
  })
  receiver.messages.on('end', () => got.push('the end'))
  sender.messages.resume()
  const bothClosed = Promise.all([closed(sender.messages), closed(receiver.messages)])
  await nextTurn()
  for (const text of texts) sender.messages.write(text)
  sender.messages.end()
  for (let left = hangsUpAfter; left > 0; left--) await null
  if (hangsUpAfter !== null) receiver.messages.end()
  await bothClosed
  return got
}

test.each([1, 3, 12, 40, 200])(
  '%i messages and the end arrive if they do on streamx',
  async (count) => {
    const texts = numbers(count).map((number) => `message ${number}`)
    let compared = 0
    for (const hangsUpAfter of [null, ...numbers(10)]) {
      const expected = await sendAndEnd(streamx, texts, { hangsUpAfter })
      // A receiver that hangs up too soon cuts the line on streamx too.
      if (expected.at(-1) !== 'the end') continue
      compared++
      for (const stallsEvery of [undefined, 1, 2, 5, 17]) {
        const conditions = { hangsUpAfter, stallsEvery }
        const got = await sendAndEnd(ours, texts, conditions)
        expect(got, JSON.stringify(conditions)).toEqual([...texts, 'the end'])
      }
    }
    expect(compared).toBeGreaterThan(3)
  }
)

// A wait lets the receiver's hanging up overtake the sender's last messages.
test.each([40, 200])('%i messages arrive wherever the machine turns slow', async (count) => {
  const texts = numbers(count).map((number) => `message ${number}`)
  const expected = await sendAndEnd(streamx, texts, { hangsUpAfter: null })
  expect(expected).toEqual([...texts, 'the end'])
  for (const every of [1, 3, 20]) {
    for (let first = 0; first < 4 * count; first += count / 8) {
      const isSlowAt = (look) => look >= first && (look - first) % every === 0
      const got = await sendAndEnd(ours, texts, { hangsUpAfter: null, isSlowAt })
      expect(got, `every ${every} from ${first}`).toEqual(expected)
    }
  }
})
