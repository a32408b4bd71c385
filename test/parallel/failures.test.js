import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { StreamError } from '@x/streams'
import { parallel } from '@x/streams/parallel'
import { afterAll, describe, expect, test } from 'vitest'
import { numbers, onThreads, outcomeOf } from './support.js'

/** The error of a stage that throws what `make` returns at its second item. */
async function thrownAs(make) {
  const stage = onThreads(
    ({ map, data, StreamError }) =>
      map((n) => {
        if (n === 1) throw new Function(`return ${data}`)()(StreamError)
        return n
      }),
    { data: String(make) }
  )
  const { chunks, error } = await outcomeOf(numbers(9), stage)
  expect(chunks).toEqual([0])
  return error
}

describe('an error of a stage', () => {
  test('keeps its class, message, code, fields, cause and stack', async () => {
    const error = await thrownAs(function refuse() {
      const cause = Object.assign(new Error('deep'), { code: 'DEEP' })
      return Object.assign(new RangeError('no', { cause }), { code: 'NO', row: [1], retry() {} })
    })
    expect(error).toBeInstanceOf(RangeError)
    expect([error.message, { ...error }]).toEqual(['no', { code: 'NO', row: [1] }])
    expect(error.cause).toMatchObject({ message: 'deep', code: 'DEEP' })
    expect(error.stack).toMatch('at refuse')
  })

  test('is a StreamError if it was one', async () => {
    const error = await thrownAs((Class) => Class.LIMIT_EXCEEDED('much'))
    expect(error).toBeInstanceOf(StreamError)
    expect(error).toMatchObject({ message: 'much', code: 'LIMIT_EXCEEDED' })
  })

  test.each([
    [() => new DOMException('late', 'TimeoutError'), { name: 'TimeoutError', code: 23 }],
    [() => ({ message: 'plain', code: 7, retry() {} }), { message: 'plain', code: 7 }],
    [
      () => {
        const error = new Error('circle')
        return Object.assign(error, { cause: error })
      },
      { message: 'circle' }
    ]
  ])('may be unusual: %#', async (make, expected) => {
    expect(await thrownAs(make)).toMatchObject(expected)
  })

  test('may be a string', async () => expect(await thrownAs(() => 'text')).toBe('text'))

  test('that is earlier in the input wins over one that is thrown sooner', async () => {
    const stage = onThreads(
      ({ map, data }) =>
        map((n) => {
          if (n === 0) Atomics.wait(data, 0, 0)
          else Atomics.notify(data, 0, Atomics.store(data, 0, 1))
          throw new Error(`at ${n}`)
        }),
      { data: new Int32Array(new SharedArrayBuffer(4)) }
    )
    expect((await outcomeOf([0, 1], stage)).error.message).toBe('at 0')
  })
})

describe('a module', () => {
  const folder = mkdtempSync(join(tmpdir(), 'parallel #?% '))
  afterAll(() => rmSync(folder, { recursive: true }))

  function outcomeWith(name, code) {
    if (code !== null) writeFileSync(join(folder, name), code)
    return outcomeOf(numbers(3), parallel(join(folder, name)))
  }

  test.each([
    ['plain.cjs', 'module.exports = () => []'],
    ['compiled.cjs', 'exports.__esModule = true; exports.default = () => []'],
    ['late.mjs', 'await new Promise(setImmediate); export default () => []']
  ])('loads: %s', async (name, code) => {
    expect(await outcomeWith(name, code)).toEqual({ chunks: [0, 1, 2] })
  })

  test.each([
    ['missing.mjs', null, /Cannot load .*missing.mjs.*Cannot find module/],
    ['syntax.mjs', 'export default (', /Cannot load .*syntax.mjs.*Unexpected/],
    ['throws.mjs', 'throw new Error("no key")', /Cannot load .*throws.mjs.*no key/],
    ['exits.mjs', 'process.exit(3)', /exits.mjs exited with code 3/],
    ['named.mjs', 'export const stages = () => []', /default export of .* must be a function/],
    ['nothing.mjs', 'export default () => {}', /must be a stage or an array.*got undefined/],
    ['refuses.mjs', 'export default () => { throw new Error("no data") }', /^no data$/]
  ])('fails with the cause: %s', async (name, code, message) => {
    const { chunks, error } = await outcomeWith(name, code)
    expect([chunks, error.message]).toEqual([[], expect.stringMatching(message)])
  })

  test('that returns the same stage twice is told so', async () => {
    const stage = onThreads(({ map }) => (globalThis.kept ??= map(String)), { threads: 1 })
    expect((await outcomeOf(numbers(3), stage)).error.message).toMatch('anew at each call')
  })
})

describe('a value that cannot be cloned', () => {
  test('among the items fails after those before it', async () => {
    const items = [...numbers(500), { run() {} }, 1]
    const { chunks, error } = await outcomeOf(
      items,
      onThreads(() => [])
    )
    expect([chunks, error.code]).toEqual([numbers(500), 'BAD_ARGUMENT'])
    expect(error.message).toMatch(/^A chunk for parallel cannot be cloned.*run\(\)/)
  })

  test.each([500, 50_000])('among the results fails after the %i before it', async (count) => {
    const make = ({ flatMap, data }) =>
      flatMap(function* () {
        for (let n = 0; ; n++) yield n === data ? Symbol('mark') : n
      })
    const { chunks, error } = await outcomeOf([1], onThreads(make, { data: count }))
    expect(chunks).toEqual(numbers(count))
    expect(error.message).toMatch(/^A result of parallel cannot be cloned.*mark/)
  })

  test('as data fails the stage', async () => {
    const { error } = await outcomeOf(
      [1],
      onThreads(() => [], { data: Symbol('mark') })
    )
    expect(error.message).toMatch(/^The data of parallel cannot be cloned.*mark/)
  })
})

describe('a thread that dies', () => {
  test('in a call fails the stage after the blocks before it', async () => {
    const make = ({ map }) => map((n) => (n === 2 ? process.exit(0) : n))
    const { chunks, error } = await outcomeOf(numbers(99), onThreads(make))
    expect(chunks).toEqual([0, 1])
    expect(error.message).toMatch(/A thread that runs .*given-stages.js exited with code 0/)
  })

  test('of an uncaught error while it is idle fails the stage with that', async () => {
    const flag = new Int32Array(new SharedArrayBuffer(4))
    const stage = onThreads(
      ({ data }) => {
        setInterval(() => {
          if (data[0] === 1) throw Object.assign(new Error('lost'), { code: 'LOST' })
        })
        return []
      },
      { data: flag }
    )
    stage.on('data', () => flag.fill(1)).write('only')
    const error = await new Promise((resolve) => stage.on('error', resolve))
    expect(error).toMatchObject({ code: 'LOST', message: expect.stringMatching(/died: lost/) })
  })
})
