// What Node's helpers say of our streams, with what they say of Node's own as the oracle.
import { once } from 'node:events'
import * as node from 'node:stream'
import * as ours from '@x/streams'
import { describe, expect, test } from 'vitest'
import { noop, quiet, range, turn } from '../contract/support.js'

const boom = new Error('boom')

/** A stream whose hooks take a turn each. The one named `faulty` fails. */
function make(library, kind, faulty, log = []) {
  const hook =
    (name) =>
    (...args) =>
      setImmediate(() => args.at(-1)(log.push(name) && name === faulty ? boom : null))
  const read = library === node ? noop : undefined
  const write = kind === 'Transform' ? { transform: hook('write') } : { write: hook('write'), read }
  const final = kind === 'Transform' ? { flush: hook('final') } : { final: hook('final') }
  return new library[kind]({ ...write, ...final })
}

const outcomeOf = (promise) =>
  promise.then(
    () => 'success',
    (error) => (error === boom ? 'boom' : 'cut')
  )

const ENDINGS = {
  'is ended': [null, (stream) => stream.end('x')],
  'is ended with no chunk': [null, (stream) => stream.end()],
  'is ended while corked': [null, (stream) => [stream.cork(), stream.write('x'), stream.end()]],
  'fails in its write': ['write', (stream) => stream.end('x')],
  'fails in its last hook': ['final', (stream) => stream.end('x')],
  'is destroyed': [null, (stream) => stream.destroy()],
  'is destroyed with an error': [null, (stream) => stream.destroy(boom)]
}

describe.each(['Writable', 'Duplex', 'Transform'])('a %s', (kind) => {
  describe.each(Object.entries(ENDINGS))('that %s', (_name, [faulty, act]) => {
    async function wait(library, helper, delay) {
      const log = []
      const stream = make(library, kind, faulty, log).on('error', noop)
      act(stream)
      if (delay) await delay()
      return [await outcomeOf(helper(stream)), [...log]]
    }
    const finished = (stream) => node.promises.finished(stream, { readable: false })
    // Node 20 would not wait for the last hook of its own, so the oracle asks before the act.
    async function expected() {
      const log = []
      const stream = make(node, kind, faulty, log).on('error', noop)
      const outcome = outcomeOf(finished(stream))
      act(stream)
      return [await outcome, [...log]]
    }

    test.each([
      ['at once', null],
      ['a turn later', turn],
      ['when all is over', quiet]
    ])('gives `finished` its outcome, asked %s', async (_when, delay) => {
      expect(await wait(ours, finished, delay)).toEqual(await expected())
    })

    test('answers the predicates', async () => {
      async function answers(library) {
        const stream = make(library, kind, faulty).on('error', noop)
        stream.resume?.()
        const ask = () => [node.Stream.isDestroyed(stream), node.Stream.isWritable?.(stream)]
        const before = [...ask(), node.isErrored(stream)]
        act(stream)
        const during = ask()
        await quiet()
        return [before, during, [...ask(), node.isErrored(stream)]]
      }
      expect(await answers(ours)).toEqual(await answers(node))
    })
  })

  test('is errored from the call of `destroy` on', () => {
    const stream = make(ours, kind).on('error', noop)
    stream.destroy(boom)
    expect(node.isErrored(stream)).toBe(true)
  })

  test.each([
    ['pipeline', (stream) => node.promises.pipeline(['x'], stream)],
    ['compose', (stream) => once(node.compose(new node.PassThrough(), stream).end('x'), 'close')],
    ['Duplex.from', (stream) => once(node.Duplex.from({ writable: stream }).end('x'), 'finish')],
    ['toWeb', (stream) => ReadableStream.from(['x']).pipeTo(node.Writable.toWeb(stream))]
  ])('tells %s of a failed write', async (_name, use) => {
    await expect(use(make(ours, kind, 'write'))).rejects.toBe(boom)
  })

  test('is failed by addAbortSignal', async () => {
    const stream = node.addAbortSignal(AbortSignal.abort(), make(ours, kind))
    expect(await once(stream, 'error')).toMatchObject([{ code: 'ABORT_ERR' }])
  })
})

test("Node's pipe goes on to its other destination when a full one of ours is taken off", async () => {
  const source = node.Readable.from(range(100))
  const stalled = new ours.Writable({ write() {} })
  const other = source.pipe(new node.PassThrough({ objectMode: true }))
  const read = other.toArray()
  source.pipe(stalled)
  await quiet()
  source.unpipe(stalled)
  expect(await read).toEqual(range(100))
})
