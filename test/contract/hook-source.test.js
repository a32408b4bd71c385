// Whether a hook is waited for is read from its source, and from what it returns.
import vm from 'node:vm'
import { drained, pipelinePromise, Writable } from '@x/streams'
import { describe, expect, test } from 'vitest'
import { quiet, range } from './support.js'

/** Built from text, so that no tool rewrites it. */
const hookOf = (source) => new Function(`return (${source})`)()

async function completes(source) {
  const sink = new Writable({ write: hookOf(source) })
  let isDone = false
  sink.write({ arguments: '1' }, () => {
    isDone = true
  })
  await quiet()
  return isDone
}

// biome-ignore-start lint/suspicious/noTemplateCurlyInString: these are the sources of templates
test.each([
  '(call) => JSON.parse(call.arguments)',
  'call => arguments',
  'function (call) { return call?.arguments }',
  'function ({ arguments: text }) { return { arguments: text } }',
  'function (call) { return \'arguments\' + "arguments" + `arguments ${call} arguments` }',
  'function (call) { // arguments\n /* arguments */ }',
  'function (call) { return /arguments["/]/.test(call) }',
  'function (call) { (function () { return arguments })() }',
  'function (call) { return { get(a) { if (a) { return () => arguments } }, arguments() {} } }',
  'function (call) { return `${`${{}}arguments`}arguments` }',
  "function (call) { return '[native code]' }",
  '({ ["a" + (1)](call) { const my_arguments = [...[]] } }).a1'
])('%s completes when it returns', async (source) => {
  expect(await completes(source)).toBe(true)
})

test.each([
  'function (call) { arguments }',
  'function (call) { return [...arguments] }',
  'function (call) { return () => arguments }',
  'function (call) { return { arguments } }',
  'function (call) { return call ? arguments : null }',
  'function (call) { if (call) { for (;;) { return arguments } } }',
  'function (call) { function inner() {} arguments }',
  'function (call) { return `${arguments}` }',
  'function (call) { return `${{}}` + `a` + arguments }',
  "function (call) { return /'/.test(call) + arguments + /'/ }",
  'function (call) { return call / arguments / 2 }',
  "function (call) { return ['//', arguments] }",
  'function (call, done = null) {}',
  '(call, ...rest) => {}',
  '(function (call) {}).bind(null)'
])('%s is waited for', async (source) => {
  expect(await completes(source)).toBe(false)
})
// biome-ignore-end lint/suspicious/noTemplateCurlyInString: these are the sources of templates

describe('what a hook with a callback returns', () => {
  const BUILDERS = {
    // biome-ignore lint/suspicious/noThenProperty: that is what a query builder is
    'a thenable': (run) => ({ then: run }),
    'a lazy subclass of Promise': (run) =>
      Object.defineProperty(new Promise(() => {}), 'then', { value: run })
  }

  test.each(Object.entries(BUILDERS))('is not run again: %s', async (_, build) => {
    let runs = 0
    const query = (done) => {
      setImmediate(done)
      return build(() => runs++)
    }
    const hooks = { open: query, final: query, destroy: query, write: (_row, done) => query(done) }
    await pipelinePromise(range(3), new Writable(hooks))
    expect(runs).toBe(0)
  })

  test('fails the stream if it is a native promise that rejects, of any realm', async () => {
    const write = (_row, _done) => vm.runInNewContext('Promise.reject(new Error("refused"))')
    const sink = new Writable({ write }).on('error', () => {})
    sink.write(1)
    expect(await drained(sink)).toBe(false)
    expect(sink.errored.message).toBe('refused')
  })
})
