// When threads start and end, and how far they run ahead.
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { promisify } from 'node:util'
import { pipelinePromise, Readable } from '@x/streams'
import { collect, take } from '@x/streams/stages'
import { describe, expect, test, vi } from 'vitest'
import { closed, counter, sleep } from '../support/streams.js'
import { GIVEN_STAGES, numbers, onThreads, outcomeOf, workersOf } from './support.js'

const sharedCount = () => new Int32Array(new SharedArrayBuffer(4))
const hasEnded = (worker) => worker.threadId === -1

/** The value of `read` once it is above zero and has stopped growing. */
async function whenStill(read) {
  for (let last = -1; ; await sleep(200)) {
    if (last > 0 && read() === last) return last
    last = read()
  }
}

describe('threads start on first need', () => {
  /** With the clock stopped, the number depends on the input alone. */
  async function countFor(input, options) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const stage = onThreads(({ filter }) => filter(() => false), { threads: 3, ...options })
    const workers = await workersOf(() => pipelinePromise(input, stage, collect)).finally(
      vi.useRealTimers
    )
    expect(workers.every(hasEnded)).toBe(true)
    return workers.length
  }
  const lines = (bytes) => [Buffer.alloc(bytes, 'line\n')]

  test.each([
    ['no input', [], {}, 0],
    ['quick items', numbers(5000), {}, 1],
    ['a small file', lines(900_000), { split: 'lines' }, 1],
    ['a large file', lines(9_000_000), { split: 'lines' }, 3],
    ['a large file and threads: 1', lines(9_000_000), { split: 'lines', threads: 1 }, 1]
  ])('%s', async (_name, input, options, count) => {
    expect(await countFor(input, options)).toBe(count)
  })
})

describe('a stalled reader stops', () => {
  const counting = ({ map, data }) => map(() => Atomics.add(data, 0, 1))

  test('the calls within 64 items', async () => {
    const [source, calls] = [counter(), sharedCount()]
    const stage = source.pipe(onThreads(counting, { data: calls })).pause()
    expect(await whenStill(() => calls[0])).toBeLessThanOrEqual(64)
    expect(source.reads).toBeLessThan(200)
    stage.destroy()
    await closed(stage)
  })

  test('an input of lines within some blocks', async () => {
    let bytes = 0
    function* endless() {
      for (; ; bytes += 1 << 20) yield Buffer.alloc(1 << 20, 'line\n')
    }
    const stage = Readable.from(endless()).pipe(onThreads(() => [], { split: 'lines' }))
    await once(stage, 'readable')
    expect(await whenStill(() => bytes)).toBeLessThan(10 << 20)
    stage.destroy()
    await closed(stage)
  })

  test('endless results of one item, which go on when it reads again', async () => {
    const made = sharedCount()
    const stage = onThreads(
      ({ flatMap, data }) =>
        flatMap(function* () {
          for (;;) yield Atomics.add(data, 0, 1)
        }),
      { data: made }
    )
    stage.end('go')
    expect(await whenStill(() => made[0])).toBeLessThan(40_000)
    expect(await pipelinePromise(stage, take(100_000), collect)).toEqual(numbers(100_000))
  })
})

test('a result does not wait for a call after it that never ends', async () => {
  const stage = onThreads(({ flatMap }) =>
    flatMap(async function* () {
      yield 'first'
      await new Promise(() => {})
    })
  )
  expect(await pipelinePromise([1], stage, take(1), collect)).toEqual(['first'])
})

describe('threads have ended when the stage has closed', () => {
  const spinning = ({ map, data }) =>
    map(() => {
      for (;;) Atomics.store(data, 0, 1)
    })

  test('after an abort in mid-call', async () => {
    const [controller, hasBegun] = [new AbortController(), sharedCount()]
    const workers = await workersOf(async () => {
      const stage = onThreads(spinning, { data: hasBegun, signal: controller.signal })
      const outcome = outcomeOf(numbers(9), stage)
      await whenStill(() => hasBegun[0])
      controller.abort()
      expect((await outcome).error.code).toBe('ABORTED')
    })
    expect(new Set(workers.map(hasEnded))).toEqual(new Set([true]))
  })

  test('after a signal that had aborted before', async () => {
    const stage = onThreads(spinning, { signal: AbortSignal.abort() })
    const workers = await workersOf(async () => {
      expect((await outcomeOf([1], stage)).error.code).toBe('ABORTED')
    })
    expect(workers).toEqual([])
  })
})

describe('the process exits by itself', () => {
  async function outputOf(make, use) {
    const program = `
      import { pipelinePromise } from '@x/streams'
      import { parallel } from '@x/streams/parallel'
      import { collect } from '@x/streams/stages'
      const data = { source: ${JSON.stringify(String(make))} }
      const stage = parallel(${JSON.stringify(GIVEN_STAGES)}, { data })
      ${use}`
    const args = ['--input-type=module', '--eval', program]
    return (await promisify(execFile)(process.execPath, args, { timeout: 50_000 })).stdout
  }

  test('and not before the results, though the module keeps a timer', async () => {
    const make = () => setInterval(() => {}, 1000) && []
    const use = 'console.log(await pipelinePromise([1, 2], stage, collect))'
    expect(await outputOf(make, use)).toBe('[ 1, 2 ]\n')
  })

  test('with all that the threads have printed', async () => {
    const make = ({ map }) =>
      map(() => {
        for (const letter of 'abc') console.log(letter)
      })
    expect(await outputOf(make, 'stage.end(1).resume()')).toBe('a\nb\nc\n')
  })

  test('if the stage is never ended', async () => {
    expect(await outputOf(() => [], "stage.on('data', console.log).write('a')")).toBe('a\n')
  })

  test('if its endless results are never read', async () => {
    const make = ({ flatMap }) =>
      flatMap(function* () {
        for (;;) yield 1
      })
    expect(await outputOf(make, 'stage.write(1)')).toBe('')
  })
})
