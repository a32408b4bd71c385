import { execFileSync } from 'node:child_process'
import { Writable as NodeWritable } from 'node:stream'
import { drained, pipeline, pipelinePromise, Readable } from '@x/streams'
import { broadcast, collect, forEach, map } from '@x/streams/stages'
import { describe, expect, test, vi } from 'vitest'
import { closed, counter, recorder, toArray, turn } from '../support/streams.js'
import { inBatches, listen, range, rest } from './support.js'

/** Room for four small chunks. */
const FOUR = 4096

function writeAll(feed, chunks) {
  for (const chunk of chunks) feed.write(chunk)
  return drained(feed)
}

test('a subscriber gets what is written from then on, and not what is still queued', async () => {
  const feed = broadcast()
  const first = collect(feed.subscribe())
  feed.write(0)
  feed.write(1)
  const second = collect(feed.subscribe())
  await writeAll(feed, [2, undefined])
  const third = collect(feed.subscribe())
  feed.end(4)
  const fourth = collect(feed.subscribe())
  expect(await Promise.all([first, second, third, fourth])).toEqual([
    [0, 1, 2, undefined, 4],
    [2, undefined, 4],
    [4],
    []
  ])
})

test('with no subscriber it drops its chunks, and it outlives the last to leave', async () => {
  const feed = broadcast()
  expect(await writeAll(feed, range(5000))).toBe(true)
  const leaver = feed.subscribe()
  feed.write('a')
  for await (const chunk of leaver) if (chunk === 'a') break
  await writeAll(feed, ['b'])
  const next = collect(feed.subscribe())
  feed.end('c')
  expect(await next).toEqual(['c'])
})

test('a batch reaches a subscriber whole', async () => {
  const feed = broadcast()
  const batches = toArray(feed.subscribe().iterator({ batches: true }))
  await pipelinePromise(inBatches([range(500)]), feed)
  expect(await batches).toEqual([range(500)])
})

describe('the end and a failure', () => {
  test('the feed finishes without its subscribers, who read the rest later', async () => {
    const feed = broadcast()
    const subscriber = feed.subscribe()
    await pipelinePromise(range(100), feed)
    expect(await collect(subscriber)).toEqual(range(100))
    expect(await collect(feed.subscribe())).toEqual([])
  })

  test('a failure reaches each subscriber, and those that come after it', async () => {
    const feed = broadcast()
    const failure = new Error('no signal')
    const outcomes = [closed(feed), closed(feed.subscribe()), closed(feed.subscribe())]
    feed.destroy(failure)
    outcomes.push(closed(feed.subscribe()))
    expect(await Promise.all(outcomes)).toEqual([failure, failure, failure, failure])
    await expect(collect(feed.subscribe())).rejects.toBe(failure)
  })

  test('a plain destroy is not taken for the end', async () => {
    const feed = broadcast()
    const reading = toArray(feed.subscribe())
    feed.destroy()
    await expect(reading).rejects.toMatchObject({ code: 'PREMATURE_CLOSE' })
  })

  test('a signal of a subscriber ends that one, and that of the feed ends all', async () => {
    const [own, all] = [new AbortController(), new AbortController()]
    const feed = broadcast({ signal: all.signal })
    const [one, other] = [feed.subscribe({ signal: own.signal }), feed.subscribe()]
    const never = feed.subscribe({ signal: AbortSignal.abort() })
    own.abort()
    await writeAll(feed, [1])
    expect((await closed(one)).code).toBe('ABORTED')
    expect((await closed(never)).code).toBe('ABORTED')
    expect(other.destroying).toBe(false)
    all.abort()
    const errors = await Promise.all([closed(feed), closed(other)])
    expect(errors.map(({ code }) => code)).toEqual(['ABORTED', 'ABORTED'])
  })

  test('what came before a fault reaches a slow subscriber, past a stalled one', async () => {
    const failure = new Error('bad item')
    const feed = broadcast()
    const slow = recorder({
      async write(chunk) {
        await turn()
        slow.chunks.push(chunk)
      }
    })
    const reading = pipelinePromise(feed.subscribe(), slow).catch((error) => error)
    await Promise.race([feed.subscribe().iterator().next(), turn()])
    const faulty = map((n) => {
      if (n === 100) throw failure
      return n
    })
    await expect(pipelinePromise(range(200), faulty, feed)).rejects.toBe(failure)
    expect(await reading).toBe(failure)
    expect(slow.chunks).toEqual(range(100))
  })

  test('null is refused, after what came before it', async () => {
    const feed = broadcast()
    const subscriber = feed.subscribe()
    const seen = listen(subscriber)
    for (const chunk of [1, 2, null, 3]) feed.write(chunk)
    const errors = await Promise.all([closed(feed), closed(subscriber)])
    expect(errors.map(({ code }) => code)).toEqual(['BAD_ARGUMENT', 'BAD_ARGUMENT'])
    expect(seen).toEqual([1, 2])
  })
})

describe('overflow', () => {
  test('by default, one that is over 1 MiB behind is cut off, and the others go on', async () => {
    const feed = broadcast()
    const stalled = feed.subscribe()
    const sound = collect(feed.subscribe())
    await writeAll(feed, range(1024))
    await rest()
    expect(stalled.destroying).toBe(false)
    feed.end(1024)
    expect((await closed(stalled)).code).toBe('LIMIT_EXCEEDED')
    expect(await sound).toEqual(range(1025))
  })

  test('a reader that stalls in the middle of a batch is cut off too', async () => {
    const feed = broadcast({ highWaterMark: FOUR })
    const subscriber = feed.subscribe()
    const first = subscriber.iterator().next()
    await writeAll(feed, range(10))
    expect((await first).value).toBe(0)
    expect((await closed(subscriber)).code).toBe('LIMIT_EXCEEDED')
  })

  test('a reader that takes a chunk in each turn does not set the pace', async () => {
    const feed = broadcast()
    const slow = pipelinePromise(feed.subscribe(), forEach(turn)).catch(({ code }) => code)
    await pipelinePromise(range(10_000), feed)
    expect(await slow).toBe('LIMIT_EXCEEDED')
  })

  test('dropOldest keeps the newest, and counts the others', async () => {
    const feed = broadcast({ highWaterMark: FOUR })
    const subscriber = feed.subscribe({ overflow: 'dropOldest' })
    const reader = subscriber.iterator()
    const first = reader.next()
    await writeAll(feed, range(50))
    for (const chunk of range(50, 50)) await writeAll(feed, [chunk])
    feed.end()
    expect([(await first).value, ...(await toArray(reader))]).toEqual([0, 96, 97, 98, 99])
    expect(subscriber.dropped).toBe(95)
  })

  test('dropOldest keeps the last chunk even if that alone is too heavy', async () => {
    const feed = broadcast({ highWaterMark: 0, overflow: 'dropOldest' })
    const subscriber = feed.subscribe()
    await pipelinePromise(range(10), feed)
    expect(await collect(subscriber)).toEqual([9])
  })

  test('one that is losing chunks holds the feed up no more, until it has caught up', async () => {
    const feed = broadcast({ highWaterMark: FOUR, overflow: 'dropOldest' })
    const subscriber = feed.subscribe()
    await writeAll(feed, range(10))
    expect(await Promise.race([writeAll(feed, range(10)), turn()])).toBe(true)
    const seen = listen(subscriber)
    await rest()
    await writeAll(feed, range(100))
    await rest()
    expect(seen).toEqual([6, 7, 8, 9, ...range(100)])
  })

  test('wait holds the feed until the subscriber reads', async () => {
    const feed = broadcast({ highWaterMark: FOUR, overflow: 'wait' })
    const subscriber = feed.subscribe()
    const source = counter()
    pipeline(source, feed)
    await rest()
    await rest()
    expect(source.reads).toBeLessThan(100)
    const seen = []
    for await (const chunk of subscriber) if (seen.push(chunk) === 500) break
    source.destroy()
    expect(seen).toEqual(range(500))
  })

  test.each([
    ['the subscriber leaves', (_feed, subscriber) => subscriber.destroy(), true],
    ['the feed is destroyed', (feed) => feed.destroy(), false]
  ])('the wait is over when %s', async (_name, act, isWritten) => {
    const feed = broadcast()
    const subscriber = feed.subscribe({ highWaterMark: 0, overflow: 'wait' })
    const written = writeAll(feed, [1])
    expect(await Promise.race([written, rest()])).toBe(undefined)
    act(feed, subscriber)
    expect(await written).toBe(isWritten)
  })

  test('it needs no timer, so fakes of them change nothing', async () => {
    vi.useFakeTimers()
    try {
      const feed = broadcast({ highWaterMark: FOUR })
      const [stalled, sound] = [feed.subscribe(), collect(feed.subscribe())]
      await pipelinePromise(range(100), feed)
      expect((await closed(stalled)).code).toBe('LIMIT_EXCEEDED')
      expect(await sound).toEqual(range(100))
    } finally {
      vi.useRealTimers()
    }
  })
})

describe('a burst does not cut off', () => {
  const COUNT = 20_000
  const intoSink = async (...stages) => {
    const sink = recorder()
    await pipelinePromise(...stages, sink)
    return sink.chunks
  }
  const READERS = {
    'a listener': async (subscriber) => {
      const seen = listen(subscriber)
      await closed(subscriber)
      return seen
    },
    'a loop': toArray,
    'a pipe': intoSink,
    operators: (subscriber) => intoSink(subscriber, map(String), map(Number)),
    'a generator': (subscriber) =>
      intoSink(subscriber, async function* (chunks) {
        yield* chunks
      }),
    "Node's sink": async (subscriber) => {
      const seen = []
      const write = (chunk, _encoding, done) => process.nextTick(done, null, seen.push(chunk))
      await pipelinePromise(subscriber, new NodeWritable({ objectMode: true, write }))
      return seen
    }
  }
  const BURSTS = {
    'writes in one tick': (feed) => writeAll(feed, range(COUNT)).then(() => feed.end()),
    'one batch': (feed) => pipelinePromise(inBatches([range(COUNT)]), feed),
    'a source that never waits': (feed) =>
      pipelinePromise(Readable.from(range(COUNT).values()), feed)
  }

  describe.each(Object.entries(READERS))('%s', (_name, read) => {
    test.each(Object.entries(BURSTS))('with %s', async (_name, burst) => {
      const feed = broadcast()
      const policies = [{}, { highWaterMark: FOUR }, { overflow: 'dropOldest' }]
      const readings = policies.map((options) => read(feed.subscribe(options)))
      const stalled = feed.subscribe()
      await burst(feed)
      for (const seen of await Promise.all(readings)) expect(seen.join()).toBe(range(COUNT).join())
      expect(stalled.errored.code).toBe('LIMIT_EXCEEDED')
    })
  })

  test('a reader whose function computes for many turns', async () => {
    const feed = broadcast({ highWaterMark: FOUR })
    const compute = (n) => {
      for (const until = performance.now() + 0.2; performance.now() < until; );
      return n
    }
    const reading = intoSink(feed.subscribe(), map(compute))
    await pipelinePromise(inBatches([range(3000)]), feed)
    expect(await reading).toEqual(range(3000))
  })
})

const outputOf = (program) =>
  String(execFileSync(process.execPath, ['--expose-gc', '--input-type=module'], { input: program }))

test('a subscriber that fails with nobody listening does not crash the process', () => {
  const output = outputOf(`
    import { Writable } from 'node:stream'
    import { broadcast } from '@x/streams/stages'
    const feed = broadcast({ highWaterMark: 0 }).on('error', () => console.log('heard'))
    feed.subscribe()
    feed.subscribe().pipe(new Writable({ highWaterMark: 1, write() {} }))
    feed.subscribe().resume()
    feed.write('a')
    feed.write('b', () => feed.destroy(new Error('over')))`)
  expect(output).toBe('heard\n')
})

test('the feed keeps neither a subscriber that has left nor a chunk that all have read', () => {
  const output = outputOf(`
    import { setTimeout as sleep } from 'node:timers/promises'
    import { broadcast } from '@x/streams/stages'
    const feed = broadcast()
    const stays = feed.subscribe().resume()
    const weak = [feed.subscribe(), {}].map((value) => new WeakRef(value))
    feed.write(weak[1].deref())
    await sleep(1)
    weak[0].deref().destroy()
    await sleep(1)
    gc()
    console.log(weak.map((each) => each.deref() === undefined).join(), stays.readable, feed.writable)`)
  expect(output).toBe('true,true true true\n')
})

test.each([
  ['options', 5],
  ['highWaterMark', { highWaterMark: -1 }],
  ['highWaterMark', { highWaterMark: '1' }],
  ['overflow', { overflow: 'drop' }],
  ['signal', { signal: {} }]
])('a bad %s throws BAD_ARGUMENT with its name', (name, options) => {
  const error = expect.objectContaining({
    code: 'BAD_ARGUMENT',
    message: expect.stringMatching(`^${name} must be`)
  })
  expect(() => broadcast(options)).toThrow(error)
  expect(() => broadcast().subscribe(options)).toThrow(error)
})
