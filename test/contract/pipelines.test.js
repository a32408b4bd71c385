import { getEventListeners, once } from 'node:events'
import {
  Duplex,
  isDisturbed,
  PassThrough,
  pipeline,
  pipelinePromise,
  Readable,
  Transform,
  Writable
} from '@x/streams'
import { describe, expect, test, vi } from 'vitest'
import {
  closed,
  coded,
  counter,
  held,
  noop,
  outcome,
  quiet,
  range,
  recorder,
  toArray,
  turn,
  until
} from './support.js'

const error = new Error('boom')
const premature = coded('PREMATURE_CLOSE')
const slowToClose = { destroy: () => quiet() }
const idleStages = (options) => [Readable, PassThrough, Writable].map((Class) => new Class(options))

async function* double(source) {
  for await (const n of source) yield n * 2
}

describe('the forms of a call', () => {
  test.each([
    ['stages', (stages, ...rest) => [...stages, ...rest]],
    ['an array', (stages, ...rest) => [stages, ...rest]],
    ['an array and a stage', (stages, ...rest) => [stages.slice(0, 2), stages[2], ...rest]],
    ['stages and options', (stages, ...rest) => [...stages, {}, ...rest]],
    ['an array and options', (stages, ...rest) => [stages, { end: null }, ...rest]]
  ])('%s work with a callback, without, and with a promise', async (_, toArguments) => {
    const lists = range(3).map(() => [Readable.from(range(40)), new PassThrough(), recorder()])
    const done = outcome()
    expect(pipeline(...toArguments(lists[0], done))).toBe(lists[0][2])
    await closed(pipeline(...toArguments(lists[1])))
    expect(await pipelinePromise(...toArguments(lists[2]))).toBeUndefined()
    expect(await done.first).toBeNull()
    for (const list of lists) expect(list[2].chunks).toEqual(range(40))
  })

  test.each([
    ['an array', () => [1, 2]],
    ['a set', () => new Set([1, 2])],
    ['an async generator', () => double([0.5, 1])]
  ])('%s can be the first stage', async (_, make) => {
    const sink = recorder()
    await pipelinePromise(make(), sink)
    expect(sink.chunks).toEqual([1, 2])
  })

  test('generator functions can be in the middle, and an async function last', async () => {
    const result = await pipelinePromise(range(40), double, double, new PassThrough(), toArray)
    expect(result).toEqual(range(40).map((n) => n * 4))
    expect(await pipelinePromise([[1, 2], double, toArray])).toEqual([2, 4])
  })

  test.each([
    [1, () => [7, recorder()]],
    [1, () => [recorder(), recorder()]],
    [2, (source) => [source]],
    [2, (source) => [source, undefined, recorder()]],
    [2, (source) => [source, recorder(), recorder()]],
    [2, (source) => [source, new Readable(), recorder()]],
    [3, (source) => [source, new PassThrough(), new Readable()]],
    [3, (source) => [source, double, 'text']]
  ])(
    'a stage %i that is none throws BAD_ARGUMENT before anything starts',
    async (position, make) => {
      const source = counter()
      const message = expect.stringMatching(new RegExp(`\\b${position}\\b`))
      const expected = expect.objectContaining({ code: 'BAD_ARGUMENT', message })
      expect(() => pipeline(...make(source), noop)).toThrow(expected)
      await expect(pipelinePromise(...make(source))).rejects.toEqual(expected)
      await quiet()
      expect([isDisturbed(source), source.eventNames()]).toEqual([false, []])
    }
  )

  test('a bad option or a generator function at the end throws before anything starts', async () => {
    const source = counter()
    expect(() => pipeline(source, recorder(), { signal: 1 }, noop)).toThrow(/signal/)
    expect(() => pipeline(source, recorder(), { end: 1 }, noop)).toThrow(/\bend\b/)
    await expect(pipelinePromise(source, double)).rejects.toMatchObject(coded('BAD_ARGUMENT'))
    expect(isDisturbed(source)).toBe(false)
  })

  test('a middle function that gives no async iterable fails the pipeline', async () => {
    const source = counter()
    await expect(pipelinePromise(source, async () => 1, recorder())).rejects.toMatchObject(
      coded('BAD_ARGUMENT')
    )
    expect(source.destroyed).toBe(true)
  })
})

describe('a generator function as the first stage', () => {
  test('may be synchronous or not', async () => {
    function* plain() {
      yield* [1, 2]
    }
    expect(await pipelinePromise(plain, toArray)).toEqual([1, 2])
    expect(await pipelinePromise(() => double([1, 2]), toArray)).toEqual([2, 4])
  })

  test.each([
    ['fails', () => [new Writable({ write: (_chunk, done) => done(error) })]],
    ['stops early', () => [(source) => source[Symbol.asyncIterator]().next()]],
    ['is aborted', () => [recorder(), { signal: AbortSignal.timeout(20) }]]
  ])('has its signal aborted and its finally run when the pipeline %s', async (_, makeRest) => {
    let hasCleanedUp = false
    async function* waiting({ signal }) {
      try {
        yield 1
        if (!signal.aborted) await once(signal, 'abort')
      } finally {
        await quiet()
        hasCleanedUp = true
      }
    }
    await pipelinePromise(waiting, ...makeRest()).catch(noop)
    expect(hasCleanedUp).toBe(true)
  })
})

describe('settling', () => {
  describe.each([0, 1, 2])('for the stage at index %i', (index) => {
    test.each([error, undefined])('comes once, after all have closed: %s', async (cause) => {
      const [stages, done] = [idleStages(slowToClose), outcome()]
      pipeline(stages, done)
      await quiet()
      stages[index].destroy(cause)
      expect(await done.first).toMatchObject(cause ?? premature)
      expect(stages.map((stage) => stage.destroyed)).toEqual([true, true, true])
      await quiet()
      expect(done.results).toHaveLength(1)
    })

    test('waits for its _destroy, whose error counts', async () => {
      const stages = idleStages()
      stages[index]._destroy = () => quiet().then(() => Promise.reject(error))
      stages[0].push(null)
      await expect(pipelinePromise(stages)).rejects.toBe(error)
    })

    test('gives the first error, not those of the teardown', async () => {
      const stages = idleStages({ destroy: (done) => done(new Error('later')) })
      const result = pipelinePromise(stages)
      stages[index].destroy(error)
      await expect(result).rejects.toBe(error)
    })

    test.each(['being destroyed', 'closed'])('comes when it is %s already', async (state) => {
      for (const cause of [error, undefined]) {
        const [stages, done] = [idleStages(), outcome()]
        stages[index].on('error', noop).destroy(cause)
        if (state === 'closed') await closed(stages[index])
        pipeline(stages, done)
        expect(done.results).toEqual([])
        expect(await done.first).toMatchObject(cause ?? premature)
        expect(stages.map((stage) => stage.destroyed)).toEqual([true, true, true])
      }
    })
  })

  test('is the _destroy error of a source read to its end, although a later stage stops early', async () => {
    const source = Readable.from([1, 2])
    source._destroy = (done) => process.nextTick(done, error)
    const stopper = new Transform({
      transform(chunk, done) {
        this.push(chunk === 2 ? null : chunk)
        done()
      }
    })
    const passOn = async function* (chunks) {
      yield* chunks
    }
    const done = outcome()
    pipeline(source, passOn, stopper, recorder(), done)
    stopper.pause()
    await quiet()
    stopper.resume()
    expect(await done.first).toBe(error)
  })

  test('is a success for a source that has ended already', async () => {
    const [source, sink] = [Readable.from([]), recorder()]
    await closed(source.resume())
    await pipelinePromise(source, sink)
    expect(sink.writableFinished).toBe(true)
  })

  test('comes when every stage has closed already', async () => {
    const stages = idleStages()
    for (const stage of stages) stage.destroy()
    await until(() => stages.every((stage) => stage.destroyed))
    await expect(pipelinePromise(stages)).rejects.toMatchObject(premature)
  })

  test.each([Writable, Duplex])(
    'is a failure for a %o that has finished already',
    async (Class) => {
      const [source, sink] = [new Readable(), new Class()]
      await new Promise((resolve) => sink.end(resolve))
      await quiet()
      await expect(pipelinePromise(source, sink)).rejects.toMatchObject(premature)
      expect([source.destroyed, sink.destroyed]).toEqual([true, true])
    }
  )

  test('tears the others down while the failed stage still waits for a hook', async () => {
    const write = held()
    const sink = new Writable({ write })
    const source = counter({ predestroy: () => write.reached().then((done) => done()) })
    const result = pipelinePromise(source, sink)
    await write.reached()
    sink.destroy(error)
    await expect(result).rejects.toBe(error)
  })

  test('waits for the reader of a readable last stage, and discards nothing', async () => {
    const done = outcome()
    const last = pipeline(range(5), new PassThrough(), done)
    await until(() => last.writableFinished)
    await quiet()
    expect(done.results).toEqual([])
    expect([await toArray(last), await done.first]).toEqual([range(5), null])
  })

  test('does not wait for the write side of a duplex at the head', async () => {
    const head = new Duplex()
    head.push(null)
    await pipelinePromise(head, recorder())
    expect(head.writable).toBe(true)
  })

  test('comes for a duplex that is both the first stage and the last', async () => {
    const written = []
    const socket = new Duplex({ write: async (n) => written.push(n) })
    for (const chunk of [1, 2, null]) socket.push(chunk)
    await pipelinePromise(socket, double, socket)
    expect([written, socket.destroyed]).toEqual([[2, 4], true])
  })

  test('is a failure when a middle duplex closes with its output ended but input unwritten', async () => {
    const [source, middle] = [Readable.from([1]), new Duplex({ write: () => quiet() })]
    middle.on('end', () => turn().then(() => middle.destroy())).push(null)
    await expect(pipelinePromise(source, middle, recorder())).rejects.toMatchObject(premature)
  })
})

describe('the signal', () => {
  test.each(['before', 'during'])('aborted %s the run destroys all with ABORTED', async (when) => {
    const [controller, stages] = [new AbortController(), idleStages(slowToClose)]
    if (when === 'before') controller.abort('enough')
    const result = pipelinePromise(stages, { signal: controller.signal })
    if (when === 'during') await quiet().then(() => controller.abort('enough'))
    await expect(result).rejects.toMatchObject({ code: 'ABORTED', cause: 'enough' })
    expect(stages.map((stage) => stage.destroyed)).toEqual([true, true, true])
    expect(getEventListeners(controller.signal, 'abort')).toEqual([])
  })

  test('loses its listener on success', async () => {
    const { signal } = new AbortController()
    await pipelinePromise([1], recorder(), { signal })
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })
})

describe('end: false', () => {
  test('leaves the last stage open and bare, on success, failure and abort', async () => {
    const sink = recorder()
    await pipelinePromise([1], new PassThrough(), sink, { end: false })
    const failing = new Readable({ read: (done) => done(error) })
    await expect(pipelinePromise(failing, sink, { end: false })).rejects.toBe(error)
    const aborted = pipelinePromise([9], sink, { end: false, signal: AbortSignal.abort() })
    await expect(aborted).rejects.toMatchObject(coded('ABORTED'))
    await pipelinePromise([1], double, sink, { end: false })
    expect([sink.writable, sink.eventNames()]).toEqual([true, []])
    await closed(sink.end())
    expect(sink.chunks).toEqual([1, 2])
  })

  test('still fails with the last stage', async () => {
    const [source, sink] = [counter(), new Writable({ write: (_, done) => done(error) })]
    await expect(pipelinePromise(source, sink, { end: false })).rejects.toBe(error)
    expect(source.destroyed).toBe(true)
  })
})

describe('a function stage', () => {
  test('that throws fails the pipeline, which closes the rest', async () => {
    const fail = () => Promise.reject(error)
    async function* failing() {
      yield await fail()
    }
    for (const rest of [[failing, recorder()], [fail]]) {
      const source = counter(slowToClose)
      await expect(pipelinePromise(source, ...rest)).rejects.toBe(error)
      expect(source.destroyed).toBe(true)
    }
  })

  test('sees the failure of its source, and cannot swallow it', async () => {
    const [source, seen] = [
      new Readable({ read: (done) => quiet().then(() => done(error)) }),
      vi.fn()
    ]
    await expect(pipelinePromise(source, (input) => toArray(input).catch(seen))).rejects.toBe(error)
    expect(seen).toHaveBeenCalledWith(error)
  })

  test('is cleaned up, and its signal aborted, when a later stage fails', async () => {
    let aborted = null
    async function* pass(source, { signal }) {
      try {
        yield* source
      } finally {
        aborted = signal.aborted
      }
    }
    const sink = new Writable({ write: (_, done) => done(error) })
    await expect(pipelinePromise(counter(), pass, sink)).rejects.toBe(error)
    expect(aborted).toBe(true)
  })

  test('is held back by the stage after it', async () => {
    const [source, write] = [counter(), held()]
    pipeline(source, double, new Writable({ write }), noop)
    await until(() => source.readableLength === 16384 && write.payloads.length === 1)
    await quiet()
    expect(source.reads).toBeLessThanOrEqual(3 * 16 + 3)
  })
})

describe.each([
  ['at once', () => ({})],
  ['slowly', (index) => ({ destroy: () => (index === 0 ? turn() : quiet()) })],
  ['slowly, the source last', (index) => ({ destroy: () => (index === 0 ? quiet() : turn()) })]
])('a stage that has had enough, where those before it close %s,', (_, optionsAt) => {
  async function* takeThree(source) {
    for await (const n of source) {
      yield n
      if (n === 2) return
    }
  }
  const takingTransform = () =>
    new Transform({
      transform(n, done) {
        if (n <= 2) this.push(n)
        if (n === 2) this.push(null)
        done()
      }
    })

  test.each([
    ['a generator function', () => takeThree],
    ['a transform', takingTransform]
  ])('ends the pipeline well as %s', async (_, make) => {
    const before = [counter(optionsAt(0)), new PassThrough(optionsAt(1))]
    const sink = recorder({ write: (n) => turn().then(() => sink.chunks.push(n)) })
    await pipelinePromise(...before, make(), new PassThrough(), sink)
    expect([sink.chunks, sink.writableFinished]).toEqual([range(3), true])
    for (const stage of before) expect(stage).toMatchObject({ destroyed: true, errored: null })
  })

  test('ends the pipeline well as the last function', async () => {
    const before = [counter(optionsAt(0)), new PassThrough(optionsAt(1))]
    const result = await pipelinePromise(...before, (source) => toArray(takeThree(source)))
    expect(result).toEqual(range(3))
    for (const stage of before) expect(stage).toMatchObject({ destroyed: true, errored: null })
  })

  test.each([3, 5, 25, 40, 100])('ends it well after a source of %i chunks', async (count) => {
    for (const stage of [takeThree, takingTransform()]) {
      const source = Readable.from(range(count), optionsAt(0))
      expect(await pipelinePromise(source, stage, toArray)).toEqual(range(3))
      expect(source.destroyed).toBe(true)
    }
  })

  test('ends it well when it never reads, or the last stage stays open', async () => {
    expect(await pipelinePromise(counter(optionsAt(0)), async () => 7)).toBe(7)
    const sink = recorder()
    await pipelinePromise(counter(optionsAt(0)), takingTransform(), sink, { end: false })
    await closed(sink.end())
    expect(sink.chunks).toEqual(range(3))
  })
})
