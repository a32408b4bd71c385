import { pipelinePromise, Transform, Writable } from '@x/streams'
import { explain } from '@x/streams/debug'
import { expect, test, vi } from 'vitest'
import { rest } from '../stages/support.js'

async function reasonOf(stream) {
  stream.end('a').resume?.()
  await rest()
  return explain(stream).culprit.reason
}

function usingArguments(_chunk) {
  // biome-ignore lint/complexity/noArguments: that is what is tested
  void arguments.length
}

test.each([
  ['has a rest parameter', (...args) => args],
  ['has a rest parameter', (_chunk, ...args) => args],
  ['has a parameter with a default', (chunk, count = 1) => [chunk, count]],
  ['uses `arguments`', usingArguments],
  ['is a bound or built-in function', ((chunk) => chunk).bind(null)],
  ['is a spy', vi.fn()],
  ['has no parameter', () => [...'a']]
])('a write that %s is explained, and the mend works', async (trait, fn) => {
  expect(await reasonOf(new Writable({ write: fn }))).toBe(
    `_write has not called back. It ${trait}, so it might call back later. ` +
      'If it is done when it returns, wrap it as in write: (chunk) => fn(chunk)'
  )
  await pipelinePromise(['a'], new Writable({ write: (chunk) => fn(chunk) }))
})

test.each([
  ['writev: (chunks) => fn(chunks)', () => new Writable({ writev: vi.fn() })],
  ['transform: (chunk) => fn(chunk)', () => new Transform({ transform: vi.fn() })],
  ['flush: () => fn()', () => new Transform({ flush: vi.fn() })],
  ['open: () => fn()', () => new Writable({ open: vi.fn() })]
])('the mend names the hook: %s', async (mend, make) => {
  expect(await reasonOf(make())).toContain(`wrap it as in ${mend}`)
})

test.each([
  ['declares its callback', (_chunk, _done) => {}],
  ['has returned a promise', vi.fn(() => new Promise(() => {}))]
])('nothing is added for a hook that %s', async (_name, write) => {
  expect(await reasonOf(new Writable({ write }))).toBe('_write has not called back')
})
