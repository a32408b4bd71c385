import { expect, test } from 'vitest'
import { resultOf } from './support.js'

/** Each case builds a chain, breaks it, and is judged by what is heard and what is thrown. */
const outcomes = resultOf(async ({ PassThrough, Readable, Writable }) => {
  const node = require('node:stream')
  const boom = () => new Error('boom')
  const chain = (last = new Writable()) => {
    const streams = [new Readable(), new PassThrough(), last]
    streams.reduce((from, to) => from.pipe(to))
    return streams
  }
  const cases = {
    'unheard, from the head': () => chain()[0].destroy(boom()),
    'unheard, from the middle': () => chain()[1].destroy(boom()),
    'unheard, from a foreign tail': () => chain(new node.Writable())[2].destroy(boom()),
    'unheard, after the source has closed'() {
      Readable.from(['a']).pipe(require('node:fs').createWriteStream('no/such/folder/file'))
    },
    'unheard, while the source waits for a hook'() {
      const sink = new Readable({ read: (_done) => {} }).pipe(new Writable())
      setImmediate(() => sink.destroy(boom()))
    },
    'unheard, in a fan-out'() {
      const [source] = chain()
      source.pipe(new Writable())
      source.destroy(boom())
    },
    'unheard, from a map'() {
      Readable.from(['{']).pipe(new Writable({ map: () => require('node:assert').fail(boom()) }))
    },
    'heard at the far end'(hear) {
      const [first, , last] = chain()
      hear(first)
      last.destroy(boom())
    },
    'heard by a foreign tail'(hear) {
      const [first, , last] = chain(new node.Writable())
      hear(last)
      first.destroy(boom())
    },
    'heard where it starts'(hear) {
      hear(chain()[2]).destroy(boom())
    },
    'heard by all'(hear) {
      chain().map(hear)[1].destroy(boom())
    },
    'with a listener only on a source that lives on'(hear) {
      const [source, middle] = chain()
      hear(source).pipe(new Writable())
      middle.destroy(boom())
    },
    'a destination that only closes': () => chain(new node.Writable())[2].destroy(),
    'a destination that only closes, heard'(hear) {
      const [first, , last] = chain()
      hear(first)
      last.destroy()
    }
  }
  const logs = {}
  let log
  process.on('uncaughtException', (error) => log.push(`thrown ${error.code ?? error.message}`))
  for (const name in cases) {
    log = logs[name] = []
    cases[name]((stream) => stream.on('error', (e) => log.push(`heard ${e.code ?? e.message}`)))
    await new Promise((resolve) => process.once('beforeExit', () => setImmediate(resolve)))
  }
  return logs
})

test.each([
  ['unheard, from the head', ['thrown boom']],
  ['unheard, from the middle', ['thrown boom']],
  ['unheard, from a foreign tail', ['thrown boom']],
  ['unheard, after the source has closed', ['thrown ENOENT']],
  ['unheard, while the source waits for a hook', ['thrown boom']],
  ['unheard, in a fan-out', ['thrown boom']],
  ['unheard, from a map', ['thrown boom']],
  ['heard at the far end', ['heard boom']],
  ['heard by a foreign tail', ['heard boom']],
  ['heard where it starts', ['heard boom']],
  ['heard by all', ['heard boom', 'heard boom', 'heard boom']],
  ['with a listener only on a source that lives on', ['thrown boom']],
  ['a destination that only closes', []],
  ['a destination that only closes, heard', ['heard PREMATURE_CLOSE']]
])('a failure along pipes: %s', async (name, expected) => {
  expect((await outcomes)[name]).toEqual(expected)
})
