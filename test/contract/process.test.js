import { describe, expect, test } from 'vitest'
import { inProcess, resultOf } from './support.js'

describe('stdout and stderr', () => {
  test('are never ended or destroyed, and keep no listener', async () => {
    const { status, stdout, stderr } = await inProcess(async ({ pipelinePromise, Readable }) => {
      for (const output of [process.stdout, process.stderr]) {
        const failing = () => new Readable({ read: (done) => done(new Error('failed')) })
        const count = () => output.eventNames().flatMap((name) => output.listeners(name)).length
        const before = count()
        output.end = output.destroy = () => process.exit(3)
        await new Promise((resolve) => Readable.from('a').pipe(output, { end: true }, resolve))
        await new Promise((resolve) => failing().pipe(output, resolve))
        await pipelinePromise(['b'], output)
        await pipelinePromise(require('node:stream').Readable.from('c'), output)
        await pipelinePromise(failing(), output).catch((error) => output.write(error.message))
        output.write(` ${count() - before}`)
      }
    })
    expect([status, stdout, stderr]).toEqual([0, 'abcfailed 0', 'abcfailed 0'])
  })
})

describe('an uncaught exception', () => {
  /** Runs each case in turn, and resolves to what it logged and what was thrown, in order. */
  const logsOf = (cases) =>
    resultOf(`async (streams) => {
      const logs = {}
      let log
      process.on('uncaughtException', (error, origin) => log.push(origin + ' ' + error.message))
      for (const [name, run] of Object.entries((${cases})(streams))) {
        log = logs[name] = []
        run(log, new Error('boom'))
        await new Promise((resolve) => process.once('beforeExit', () => setImmediate(resolve)))
      }
      return logs
    }`)
  const THROWN = 'uncaughtException boom'

  test('ends the process when nobody listens for error', async () => {
    const { status, stderr } = await inProcess(({ Writable }) => {
      new Writable({ write: () => Promise.reject(new Error('unheard')) }).write('a')
    })
    expect([status, stderr]).toEqual([1, expect.stringContaining('unheard')])
  })

  test('is what an error becomes unless a callback, a pipeline or a loop takes it', async () => {
    const logs = await logsOf(({ pipeline, Readable, Writable }) => ({
      alone(log, error) {
        new Readable().on('close', () => log.push('close')).destroy(error)
      },
      pipe(_, error) {
        new Readable().pipe(new Writable()).destroy(error)
      },
      callback(log, error) {
        new Readable().pipe(new Writable(), () => log.push('called')).destroy(error)
      },
      pipeline(log, error) {
        pipeline(new Readable(), new Writable(), () => log.push('called')).destroy(error)
      },
      loop(log, error) {
        const source = new Readable()
        source
          .iterator()
          .next()
          .catch(() => log.push('rejected'))
        source.destroy(error)
      },
      afterLoop(_, error) {
        const source = new Readable()
        source
          .iterator({ destroyOnReturn: false })
          .return()
          .then(() => source.destroy(error))
      },
      afterPipe(_, error) {
        const sink = Readable.from([]).pipe(new Writable(), { end: false }, () =>
          sink.destroy(error)
        )
      },
      afterPipeline(_, error) {
        const sink = pipeline([], new Writable(), { end: false }, () => sink.destroy(error))
      },
      foreignBranch(_, error) {
        const source = new Readable()
        source.pipe(new Writable())
        source.pipe(new (require('node:stream').Writable)()).destroy(error)
      },
      foreignBranchWithCallback(log, error) {
        const source = new Readable()
        source.pipe(new Writable())
        source
          .pipe(new (require('node:stream').Writable)(), () => log.push('called'))
          .destroy(error)
      },
      foreignBranchWithListener(log, error) {
        const [source, sink] = [new Readable(), new (require('node:stream').Writable)()]
        source.pipe(new Writable())
        source.pipe(sink.once('error', () => log.push('heard'))).destroy(error)
      },
      rejectionAfterClose(_, error) {
        const sink = new Writable({
          async write(_chunk, done) {
            done()
            await new Promise((resolve) => sink.on('close', resolve))
            throw error
          }
        }).end('a')
      }
    }))
    expect(logs).toEqual({
      alone: ['close', THROWN],
      pipe: [THROWN],
      callback: ['called'],
      pipeline: ['called'],
      loop: ['rejected'],
      afterLoop: [THROWN],
      afterPipe: [THROWN],
      afterPipeline: [THROWN],
      foreignBranch: [THROWN],
      foreignBranchWithCallback: ['called'],
      foreignBranchWithListener: ['heard'],
      rejectionAfterClose: ['unhandledRejection boom']
    })
  })

  test('is what a throw in a listener or a callback becomes, and the streams go on', async () => {
    const logs = await logsOf(({ PassThrough, pipeline, Readable, Writable }) => {
      const cases = {}
      const events = ['open', 'data', 'readable', 'drain', 'end', 'finish', 'close', 'unpipe']
      for (const style of ['callback', 'promise']) {
        for (const event of [...events, 'write callback', 'end callback']) {
          cases[`${event} after a ${style}`] = (log, error) => {
            const fail = () => {
              throw error
            }
            const transform = style === 'promise' ? async (n) => n : (n, done) => done(null, n)
            const stream = new PassThrough({ transform, highWaterMark: 1 }).once(event, fail)
            const chunks = []
            const sink = new Writable({ write: () => new Promise(setImmediate), highWaterMark: 1 })
            sink.write = (n) => Writable.prototype.write.call(sink, chunks.push(n))
            stream.write(0, event === 'write callback' ? fail : undefined)
            Readable.from([1, 2, 3]).pipe(stream, { end: false }, () => {
              stream.end(event === 'end callback' ? fail : undefined)
            })
            pipeline(stream, sink, (failure) => log.push(`${failure} ${chunks}`))
          }
        }
      }
      return cases
    })
    expect(Object.keys(logs)).toHaveLength(20)
    for (const name in logs) expect(logs[name].toSorted(), name).toEqual(['null 0,1,2,3', THROWN])
  })

  test('comes from both an end callback and a finish listener that throw', async () => {
    const { sink } = await logsOf(({ Writable }) => ({
      sink(log, error) {
        const fail = () => require('node:assert').fail(error)
        new Writable()
          .on('finish', fail)
          .on('close', () => log.push('close'))
          .end(fail)
      }
    }))
    expect(sink.toSorted()).toEqual(['close', THROWN, THROWN])
  })

  test('is what a throw in an error listener or an override of destroy becomes', async () => {
    const logs = await logsOf(({ Writable }) => ({
      listener(log, error) {
        const sink = new Writable().on('close', () => log.push('close'))
        sink.on('error', () => require('node:assert').fail(error)).destroy(new Error('other'))
      },
      override(log, error) {
        const sink = new Writable({ write: (_, done) => done(new Error('other')) })
        sink.destroy = (cause) => {
          Writable.prototype.destroy.call(sink, cause)
          throw error
        }
        sink
          .on('error', () => {})
          .on('close', () => log.push('close'))
          .write('a')
      }
    }))
    for (const name in logs) expect(logs[name].toSorted(), name).toEqual(['close', THROWN])
  })
})

test('streams that are done, or idle, keep neither a chunk nor the process alive', async () => {
  const alive = await resultOf(async ({ PassThrough, pipelinePromise, Readable, Writable }) => {
    require('node:v8').setFlagsFromString('--expose-gc')
    const collect = require('node:vm').runInNewContext('gc')
    const references = {}
    const tracked = (name, value = {}) => {
      references[name] = new WeakRef(value)
      return value
    }
    const { signal } = new AbortController()
    const [source, middle, shared] = [new Readable(), new PassThrough(), new Writable()]
    const [destroyed, halfRead, emptied] = [new PassThrough(), new Readable(), new Readable()]
    await (async () => {
      source.pipe(middle).pipe(shared)
      for (const name of ['first chunk', 'second chunk']) source.push(tracked(name))
      destroyed.push(tracked('unread chunk'))
      destroyed.write(tracked('unwritten chunk'))
      destroyed.destroy()
      for (const chunk of [tracked('chunk that was read'), 'waits']) halfRead.push(chunk)
      await new Promise((resolve) => halfRead.once('readable', resolve))
      halfRead.read()
      emptied.push(tracked('lone chunk of a destroyed stream'))
      emptied.destroy()
      const short = tracked('source of a pipeline', Readable.from([1], { signal }))
      await pipelinePromise(short, shared, { end: false, signal })
      await pipelinePromise([1], shared, { end: false })
      const unpiped = tracked('unpiped destination', new Writable())
      source.pipe(unpiped)
      source.unpipe(unpiped)
    })()
    await new Promise((resolve) => process.once('beforeExit', () => setImmediate(resolve)))
    collect()
    globalThis.kept = [signal, source, middle, shared, destroyed, halfRead, emptied]
    return Object.keys(references).filter((name) => references[name].deref())
  })
  expect(alive).toEqual([])
})
