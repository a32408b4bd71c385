// What each operator gives. How they share batches, memory and time is in operator-flow.test.js.
import { Readable as NodeReadable } from 'node:stream'
import { pipelinePromise, Readable } from '@x/streams'
import { collect, drop, filter, flatMap, forEach, map, reduce, take } from '@x/streams/stages'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { closed, counter, recorder, turn } from '../support/streams.js'
import { inBatches, listen, RUNS, range, rest, through } from './support.js'

/** The ways in which a function can give its result. */
const STYLES = [
  (value) => value,
  (value) => Promise.resolve(value),
  (value) => Promise.resolve(value).then((same) => same),
  (value) => turn().then(() => value),
  // biome-ignore lint/suspicious/noThenProperty: a thenable that answers at once, and twice
  (value) => ({ then: (resolve) => [resolve(value), resolve('again')] })
]

/** `fn`, with its results given in the styles at `picks`, in turn. */
function styled(fn, picks) {
  let calls = 0
  return (...args) => STYLES[picks[calls++ % picks.length]](fn(...args))
}

test('any chain of operators gives what the methods of an array give', async () => {
  const picks = fc.array(fc.nat(STYLES.length - 1), { minLength: 1, maxLength: 4 })
  const FUNCTIONS = {
    map: (k) => (n) => n * 3 + k,
    filter: (k) => (n) => n % 3 !== k % 3,
    flatMap: (k) => (n) => range((n + k) % 3, n)
  }
  const step = fc.tuple(
    fc.constantFrom('map', 'filter', 'flatMap', 'take', 'drop'),
    fc.nat(30),
    picks
  )
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { maxLength: 5 })
  const add = (text, n) => `${text},${n}`
  await fc.assert(
    fc.asyncProperty(sizes, fc.array(step, { maxLength: 4 }), picks, async (sizes, steps, last) => {
      const batches = sizes.map((size, index) => range(size, index * 100))
      let expected = batches.flat()
      const stages = steps.map(([name, k, picks]) => {
        if (name === 'take') expected = expected.slice(0, k)
        else if (name === 'drop') expected = expected.slice(k)
        else expected = expected[name](FUNCTIONS[name](k))
        const operator = { map, filter, flatMap, take, drop }[name]
        return operator(name in FUNCTIONS ? styled(FUNCTIONS[name](k), picks) : k)
      })
      const sum = reduce(styled(add, last), '')
      expect(await pipelinePromise(inBatches(batches), ...stages, sum)).toBe(
        expected.reduce(add, '')
      )
    }),
    RUNS
  )
})

test('a function gets the chunk alone, and no `this`', async () => {
  const calls = []
  function spy(...args) {
    calls.push([this, ...args])
    return args
  }
  await pipelinePromise([7], filter(spy), map(spy), flatMap(spy), forEach(spy))
  expect(calls).toEqual([7, 7, [7], [7]].map((chunk) => [undefined, chunk]))
})

test('the array that feeds a pipeline is not changed', async () => {
  const numbers = Object.freeze(range(5000))
  const kept = await pipelinePromise(numbers, map(String), filter(Number), drop(1), collect)
  expect(kept).toEqual(numbers.slice(2).map(String))
})

describe('map', () => {
  test.each([0, 1])('drops null and undefined, and no other result (style %i)', async (style) => {
    const results = [null, 0, undefined, '', false, NaN, [], [1, 2], null]
    const stage = map(styled((index) => results[index], [style]))
    expect(await through(range(results.length), stage)).toEqual([0, '', false, NaN, [], [1, 2]])
  })

  test('makes one call at a time', async () => {
    const log = []
    const stage = map(async (n) => {
      log.push(`start ${n}`)
      await turn()
      log.push(`end ${n}`)
    })
    await through([1, 2], stage)
    expect(log).toEqual(['start 1', 'end 1', 'start 2', 'end 2'])
  })
})

describe('filter, take and drop', () => {
  const PASSING = { filter: () => filter(() => true), take: () => take(9), drop: () => drop(0) }

  test.each(Object.entries(PASSING))('%s passes any chunk on as it is', async (_name, make) => {
    const chunks = [undefined, 0, [1], Promise.resolve(1)]
    const stage = make()
    const seen = listen(stage)
    for (const chunk of [null, ...chunks]) stage.write(chunk)
    await closed(stage.end())
    expect(seen).toHaveLength(chunks.length)
    for (const [index, chunk] of chunks.entries()) expect(seen[index]).toBe(chunk)
  })
})

describe('take', () => {
  /** Gives `count` chunks, and then neither another nor its end. */
  function stalling(Class, count) {
    const source = new Class({ objectMode: true, read() {} })
    for (const n of range(count)) source.push(n)
    return source
  }
  const CASES = [Readable, NodeReadable].flatMap((Class) => [0, 1, 3].map((n) => [n, Class]))

  test.each(CASES)('of %i stops a pipeline without another chunk (%#)', async (n, Class) => {
    const source = stalling(Class, n)
    expect(await through(source, take(n))).toEqual(range(n))
    expect(source.destroyed).toBe(true)
  })

  test.each([0, 3])('of %i stops the source of a plain pipe, and closes', async (n) => {
    const [source, stage, sink] = [stalling(Readable, n), take(n), recorder()]
    source.pipe(stage).pipe(sink)
    const errors = await Promise.all([source, stage, sink].map(closed))
    expect(errors.slice(1)).toEqual([undefined, undefined])
    expect(sink.chunks).toEqual(range(n))
    expect(sink.writableFinished).toBe(true)
  })

  test('has an endless generator return', async () => {
    let hasReturned = false
    function* endless() {
      try {
        for (let n = 0; ; n++) yield n
      } finally {
        hasReturned = true
      }
    }
    expect(await pipelinePromise(endless(), map(String), take(2), collect)).toEqual(['0', '1'])
    expect(hasReturned).toBe(true)
  })

  test('loses nothing on the way to a slow sink', async () => {
    const got = []
    const sink = recorder({ write: (chunk, done) => setImmediate(done, null, got.push(chunk)) })
    await pipelinePromise(counter(), take(100), sink)
    expect(got).toEqual(range(100))
  })

  test('is not failed by a chunk that it never wanted', async () => {
    const fussy = map((n) => (n < 5 ? n : n.missing.field))
    const got = []
    const slow = forEach((n) => turn().then(() => got.push(n)))
    await pipelinePromise(range(10), fussy, take(3), slow)
    expect(got).toEqual([0, 1, 2])
  })

  test('and drop take Infinity', async () => {
    expect(await through([1, 2], take(Infinity))).toEqual([1, 2])
    expect(await through([1, 2], drop(Infinity))).toEqual([])
  })
})

describe('flatMap', () => {
  async function* twice(n) {
    yield* [n, n]
  }

  test('takes arrays, iterables, async iterables and streams, or a promise of one', async () => {
    const makers = [
      () => [0, [1]],
      () => new Set([2]),
      () => twice(3),
      () => Readable.from([4, 5]),
      () => NodeReadable.from([6]),
      () => new Blob(['7']).stream().pipeThrough(new TextDecoderStream()),
      async () => twice(8),
      () => []
    ]
    const stage = flatMap((make) => make())
    expect(await through(makers, stage)).toEqual([0, [1], 2, 3, 3, 4, 5, 6, '7', 8, 8])
  })

  test('keeps a string or bytes as one chunk, and drops null and undefined', async () => {
    const results = ['ab', Uint8Array.of(1, 2), null, undefined, [null, 0, undefined], twice(null)]
    const stage = flatMap((index) => results[index])
    expect(await through(range(6), stage)).toEqual(['ab', Uint8Array.of(1, 2), 0])
  })

  test('leaves the array that the function gave as it is', async () => {
    const shared = Object.freeze([1, 2])
    expect(
      await pipelinePromise(
        [0, 0],
        flatMap(() => shared),
        map(String),
        collect
      )
    ).toEqual(['1', '2', '1', '2'])
  })

  test('fails on a result that is not iterable', async () => {
    await expect(
      through(
        [1],
        flatMap((n) => n)
      )
    ).rejects.toMatchObject({
      code: 'BAD_ARGUMENT',
      message: 'The result of flatMap must be an iterable or an async iterable, got 1'
    })
  })

  const ENDLESS = {
    *generator(state) {
      try {
        for (;;) yield state.made++
      } finally {
        state.hasReturned = true
      }
    },
    async *'async generator'(state) {
      try {
        for (;;) yield state.made++
      } finally {
        await Promise.resolve()
        state.hasReturned = true
      }
    }
  }

  test.each(Object.entries(ENDLESS))('holds an endless %s, and returns it', async (_, endless) => {
    const state = { made: 0, hasReturned: false }
    const stage = flatMap(endless)
    stage.write(state)
    await rest()
    expect(state.made).toBeGreaterThan(0)
    expect(state.made).toBeLessThan(2000)
    stage.destroy()
    await closed(stage)
    expect(state.hasReturned).toBe(true)
  })

  test.each(Object.entries(ENDLESS))('feeds take from an endless %s', async (_, endless) => {
    const state = { made: 0, hasReturned: false }
    expect(await pipelinePromise([state], flatMap(endless), take(3000), collect)).toEqual(
      range(3000)
    )
    expect(state.hasReturned).toBe(true)
  })

  test('closes while an iterator waits for ever, and destroys a stream that it reads', async () => {
    const idle = [new Readable(), new NodeReadable({ read() {} })]
    async function* stuck() {
      yield await new Promise(() => {})
    }
    for (const inner of [stuck(), ...idle]) {
      const stage = flatMap(() => inner)
      stage.write(0)
      await rest()
      stage.destroy()
      expect(await closed(stage)).toBeUndefined()
    }
    await rest()
    expect(idle.map((stream) => stream.destroyed)).toEqual([true, true])
  })

  test('destroys a stream that its function gives after the stage was destroyed', async () => {
    const inner = new NodeReadable({ read() {} })
    const stage = flatMap(async () => {
      stage.destroy()
      await turn()
      return inner
    })
    stage.write(0)
    await rest()
    expect(inner.destroyed).toBe(true)
  })
})

describe('reduce and forEach', () => {
  test('reduce gives its initial value for no chunks, and keeps null as a result', async () => {
    expect(await pipelinePromise([], reduce(Math.max, 5))).toBe(5)
    expect(
      await pipelinePromise(
        [1, 2],
        reduce((last, n) => (n === 1 ? null : [last]), 0)
      )
    ).toEqual([null])
  })

  test('they read any source by themselves, and can be used again', async () => {
    const sum = reduce((total, n) => total + n, 0)
    const sources = [[1, 2], new Set([1, 2]), Readable.from([1, 2]), NodeReadable.from([1, 2])]
    expect(await Promise.all(sources.map((source) => sum(source)))).toEqual([3, 3, 3, 3])
    await expect(sum(42)).rejects.toThrow('source must be a readable stream or an iterable')
  })

  test('an iterable with a method named iterator is read like any other', async () => {
    const source = { iterator: () => [].values(), [Symbol.iterator]: () => [1, 2].values() }
    expect(await collect(source)).toEqual([1, 2])
  })

  test('forEach waits for each promise, and resolves to nothing', async () => {
    const got = []
    const each = forEach((n) => turn().then(() => got.push(n)))
    expect(await pipelinePromise(range(40), each)).toBeUndefined()
    expect(got).toEqual(range(40))
  })

  test.each([
    ['in a pipeline', pipelinePromise],
    ['alone', (source, last) => last(source)]
  ])('a throw %s rejects, and destroys the source', async (_name, run) => {
    const [source, error] = [counter(), new Error('no')]
    await expect(
      run(
        source,
        forEach(() => Promise.reject(error))
      )
    ).rejects.toBe(error)
    expect(source.destroyed).toBe(true)
  })
})
