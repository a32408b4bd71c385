import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

const BUILT = fileURLToPath(new URL('../../packages/streams', import.meta.url))
const NAMES = 'PassThrough, pipeline, pipelinePromise, Readable, signalOf, Transform, Writable'
const STUCK = `class Upload extends Writable { _write(chunk, done) {} }`
let project

/** A project with the package under its own name, and a second copy under the alias. */
beforeAll(() => {
  project = fs.mkdtempSync(join(tmpdir(), 'watch (test) '))
  const alias = join(project, 'node_modules/streamx')
  fs.mkdirSync(join(project, 'node_modules/@x'), { recursive: true })
  fs.symlinkSync(BUILT, join(project, 'node_modules/@x/streams'), 'junction')
  for (const name of ['dist', 'package.json']) {
    fs.cpSync(join(BUILT, name), join(alias, name), { recursive: true })
  }
  fs.symlinkSync(join(BUILT, 'node_modules'), join(alias, 'node_modules'), 'junction')
})
afterAll(() => fs.rmSync(project, { recursive: true }))

/** Runs `body` from line 2 of a file. */
function run(
  body,
  { flags = ['--import', '@x/streams/watch'], from = '@x/streams', type = 'mjs' } = {}
) {
  const head =
    type === 'mjs'
      ? `import { ${NAMES} } from '${from}'`
      : `const { ${NAMES} } = require('${from}')`
  fs.writeFileSync(join(project, `app.${type}`), `${head}; ${STUCK};\n${body}`)
  const options = { cwd: project, encoding: 'utf8' }
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, `app.${type}`], options)
  return { status, stdout, stderr }
}

const QUIET = { status: 0, stdout: '', stderr: '' }

test.each([
  ['--import', '@x/streams/watch', '@x/streams', 'mjs'],
  ['--require', '@x/streams/watch', '@x/streams', 'cjs'],
  ['--import', 'streamx/watch', 'streamx', 'cjs'],
  ['--import', '@x/streams/watch', 'streamx', 'mjs']
])('%s %s names the hook and the place, for %s in an .%s', (flag, watch, from, type) => {
  const program = 'function ship() { pipeline([1, 2], new PassThrough(), new Upload()) }\nship()'
  const { status, stdout, stderr } = run(program, { flags: [flag, watch], from, type })
  expect([status, stdout]).toEqual([1, ''])
  expect(stderr).toMatch(
    /Upload: _write has not called back\.\nIt was made\n +at ship .*app\..js:2:/
  )
  expect(stderr).toMatch(/app\..js:3:1\)?\n$/)
})

test('without it, the same program exits in silence', () => {
  expect(run('pipeline([1], new Upload())', { flags: [] })).toEqual(QUIET)
})

test.each([
  ['a top-level await', 'await pipelinePromise([1], new Upload())', expect.toBeOneOf([1, 13])],
  ['process.exit(0)', 'pipeline([1], new Upload()); setTimeout(process.exit, 50, 0)', 1],
  ['an exit code of its own', 'pipeline([1], new Upload()); process.exitCode = 7', 7],
  ['no stack traces', 'Error.stackTraceLimit = 0; pipeline([1], new Upload())', 1]
])('reports a program with %s', (_name, program, status) => {
  const stderr = expect.stringMatching(/_write has not called back.*app\.mjs:2:/s)
  expect(run(program)).toMatchObject({ status, stderr })
})

test.each([
  ['succeeds', 'await pipelinePromise([1], async () => {})'],
  ['fails', 'await pipelinePromise([1], async () => { throw 1 }).catch(() => {})'],
  ['settles at once', 'pipeline([1], new Upload(), { signal: AbortSignal.abort() }, () => {})'],
  ['is refused', 'await pipelinePromise([1], 42).catch(() => {})'],
  [
    'is ended in beforeExit',
    `const head = new PassThrough(); pipeline(head, new Writable())
     process.once('beforeExit', () => head.end())`
  ]
])('says nothing of a pipeline that %s', (_name, program) => {
  expect(run(program)).toEqual(QUIET)
})

test('reports once what happened many times, also when it is loaded twice', () => {
  const program = `for (let i = 0; i < 50; i++) pipeline([1], new Upload())
    pipeline([1], new PassThrough())`
  const { stderr } = run(program, {
    flags: ['--import=@x/streams/watch', '--import=streamx/watch']
  })
  expect(stderr.match(/exits with .*/g)).toEqual([
    'exits with 50 pipelines like this one unsettled:',
    'exits with a pipeline unsettled:'
  ])
})

test('keeps no settled pipeline alive', () => {
  const program = `
    async function once() {
      const sink = new Writable()
      await pipelinePromise([1], sink)
      return new WeakRef(sink)
    }
    const sink = await once()
    await new Promise((resolve) => setTimeout(resolve, 20))
    gc()
    console.log(sink.deref())`
  const { stdout } = run(program, { flags: ['--expose-gc', '--import=@x/streams/watch'] })
  expect(stdout).toBe('undefined\n')
})

describe.each(['@x/streams', 'streamx'])('names a mend that works, in %s', (from) => {
  const failSoon = `setTimeout(() => source.destroy(new Error('lost')), 20)`
  const untilAborted = (signal) =>
    `new Promise((resolve) => ${signal}.addEventListener('abort', resolve))`

  test.each([
    [
      'a final that ends no output',
      (hook) => `pipeline([1], new Transform({ ${hook}(done) { done() } }), new Writable())`,
      ['final', 'flush'],
      /Transform: its own final has not ended the output\. Use flush/
    ],
    [
      'a destroyed stream that waits for a hook',
      (wait) => `const source = new Readable(); source.push(1); ${failSoon}
        pipeline(source, new Writable({ async write(chunk) { await ${wait} } }), () => {})`,
      ['new Promise(() => {})', untilAborted('signalOf(this)')],
      /Failed with Error: lost\n.*Writable: _write has not called back\..* signalOf\(stream\)/
    ],
    [
      'a last stage that nobody reads',
      (call) => `pipeline([1], new PassThrough())${call}`,
      ['', '.resume()'],
      /PassThrough: it has no reader\. .*resume\(\)/
    ],
    [
      'an iterator that nobody asks',
      (call) => `const source = Readable.from([1, 2, 3])
        const loop = source.iterator({ destroyOnReturn: false })
        await loop.next(); ${call}; pipeline(source, new Writable())`,
      ['', 'loop.return()'],
      /Readable: its reader has not asked .* call return\(\)/
    ]
  ])('%s', (_name, program, [fault, mend], message) => {
    expect(run(program(fault), { from })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message)
    })
    expect(run(program(mend), { from })).toEqual(QUIET)
  })
})
