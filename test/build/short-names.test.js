// The build for browsers shortens the names of internal members. No other name may change.
import { execFileSync } from 'node:child_process'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { ROOT } from '../types/entries.js'

function bundleOf(contents) {
  const options = {
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    logLevel: 'error'
  }
  return buildSync({ ...options, stdin: { contents, resolveDir: ROOT } }).outputFiles[0].text
}

const outputOf = (input) =>
  JSON.parse(execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input }))

test('internal names are short', () => {
  expect(bundleOf("export * from '@x/streams'")).not.toMatch(/\.(readSide|writeSide)\b/)
})

test('every entry passes the smoke suite', () => {
  const program = `
    import { CORE, runChecks, WEB } from './test/runtimes/checks.js'
    console.log(JSON.stringify(await runChecks({ ...CORE, ...WEB })))`
  expect(new Set(Object.values(outputOf(bundleOf(program))))).toEqual(new Set(['passed']))
})

test('streams, and what others read of their state, have the names that they have in Node', () => {
  const program = `
    import { Transform } from '@x/streams'
    const stream = new Transform()
    const names = []
    for (let each = stream; !Object.hasOwn(each, 'setMaxListeners'); ) {
      if (!Object.hasOwn(each, 'eventNames')) names.push(...Object.getOwnPropertyNames(each))
      each = Object.getPrototypeOf(each)
    }
    const read = ['highWaterMark', 'buffered', 'map', 'queue', 'busy', 'ending', 'ended', 'error',
      'objectMode', 'autoDestroy', 'emitClose', 'closed', 'errored', 'endEmitted', 'flowing']
    const states = [stream._readableState, stream._writableState]
    console.log(JSON.stringify([names, states.map((state) => read.filter((name) => name in state))]))`
  expect(outputOf(bundleOf(program))).toEqual(outputOf(program))
})
