import node from 'node:stream'
import { pipeline, Readable, Writable } from '@x/streams'
import { explain } from '@x/streams/debug'
import { broadcast, route } from '@x/streams/stages'
import { describe, expect, test } from 'vitest'
import { rest } from '../stages/support.js'
import { counter, recorder } from '../support/streams.js'

class Stuck extends Writable {
  _write(_chunk, _done) {}
}

async function verdict(stream) {
  await rest()
  const { culprit } = explain(stream)
  return [culprit.name, culprit.cause]
}

const namesAround = (stream) => explain(stream).stages.map(({ name }) => name)

describe('broadcast', () => {
  const WAITING = { overflow: 'wait', highWaterMark: 4096 }

  test('blames the sink of the subscriber that it waits for, from any stream', async () => {
    const [source, feed] = [counter(), broadcast()]
    const [stuck, sound] = [new Stuck(), recorder()]
    pipeline(feed.subscribe(WAITING), stuck)
    pipeline(feed.subscribe(), sound)
    feed.subscribe({ overflow: 'dropOldest', highWaterMark: 0 })
    pipeline(source, feed)
    for (const stream of [source, feed, stuck, sound]) {
      expect(await verdict(stream)).toEqual(['Stuck', 'hook'])
    }
    expect(explain(source).stages.map(({ to }) => to)).toEqual([
      [1],
      [2, 3, 4],
      [5],
      [6],
      [],
      [],
      []
    ])
  })

  test('names a subscriber that nobody reads, and shows how far it is behind', async () => {
    const feed = broadcast(WAITING)
    feed.subscribe()
    for (const chunk of 'abcde') feed.write(chunk)
    expect(await verdict(feed)).toEqual(['Subscriber', 'no-reader'])
    expect(namesAround(feed)).toEqual(['Broadcast', 'Subscriber'])
    expect(explain(feed).stages[1].read).toMatchObject({ buffered: 5120, highWaterMark: 4096 })
  })

  test('a subscriber that gets nothing is told of the source, and not of a stalled other', async () => {
    const [source, feed] = [new Readable(), broadcast()]
    const sound = pipeline(feed.subscribe(), recorder())
    const stuck = pipeline(feed.subscribe(), new Stuck())
    pipeline(source, feed)
    source.push(1)
    expect(await verdict(sound)).toEqual(['Readable', 'waiting-for-input'])
    expect(await verdict(stuck)).toEqual(['Stuck', 'hook'])
  })
})

describe('route', () => {
  test('blames the sink that is full, and shows its key', async () => {
    const [source, stuck] = [counter(), new Stuck()]
    const keyOf = (n) => (n % 2 ? 'odd' : 'even')
    pipeline(
      source,
      route(keyOf, (key) => (key === 'even' ? stuck : recorder()))
    )
    for (const stream of [source, stuck]) expect(await verdict(stream)).toEqual(['Stuck', 'hook'])
    expect(namesAround(source).slice(1)).toEqual([
      'Route',
      'key "even"',
      'key "odd"',
      'Stuck',
      'Writable'
    ])
  })

  test.each([{}, { maxOpen: 1 }])(
    'blames a sink that does not finish, with %o',
    async (options) => {
      class Unfinished extends node.Writable {
        _write(_chunk, _encoding, done) {
          done()
        }
        _final(_done) {}
      }
      const makeSink = (key) => (key === 'a' ? new Unfinished() : recorder())
      const router = pipeline(['a', 'b'], route(String, makeSink, options))
      expect(await verdict(router)).toEqual(['Unfinished', 'not-drained'])
    }
  )

  test('with no input, blames the source', async () => {
    const source = new Readable()
    const router = pipeline(
      source,
      route(String, () => recorder())
    )
    source.push('a')
    expect(await verdict(router)).toEqual(['Readable', 'waiting-for-input'])
  })
})
