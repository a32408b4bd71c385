import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { open } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { convert } from '../../examples/log-to-ndjson/convert.ts'
import { mainOf } from './run.js'

const MAIN = mainOf('log-to-ndjson')
const TWO_LINES = '{"line":1,"text":"café"}\n{"line":2,"text":"say \\"hi\\""}\n'
const LOG = 'café\r\nsay "hi"'
const onLinux = test.runIf(process.platform === 'linux')

let folder
const at = (name) => join(folder, name)
const read = (name) => fs.readFileSync(at(name), 'utf8')
const files = () => fs.readdirSync(folder).sort()

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'log-to-ndjson-test-'))
  fs.writeFileSync(at('in'), LOG)
  fs.writeFileSync(at('out'), 'earlier')
})
afterEach(() => {
  vi.restoreAllMocks()
  fs.rmSync(folder, { recursive: true })
})

/** Starts the program as npm does: elsewhere, with the user's folder in INIT_CWD. */
function start(args, shell) {
  const command = [...(shell ? ['sh', '-c', shell, 'sh'] : []), process.execPath, MAIN, ...args]
  const env = { ...process.env, INIT_CWD: folder, TMPDIR: folder }
  const child = spawn(command[0], command.slice(1), { env })
  const output = { stdout: '', stderr: '' }
  for (const name in output) {
    child[name].on('data', (chunk) => {
      output[name] += chunk
    })
  }
  return { child, result: once(child, 'close').then(([code]) => ({ code, ...output })) }
}

const run = (args, shell) => start(args, shell).result

async function expectHarmlessFailure(result, message) {
  const { code, stderr } = await result
  expect(stderr).toMatch(message)
  expect(stderr).toMatch(/^log-to-ndjson: .*\n$/)
  expect(code).not.toBe(0)
  expect([files(), read('out')]).toEqual([['in', 'out'], 'earlier'])
}

test('converts a log, and ends with lines, batches and throughput', async () => {
  const { code, stdout, stderr } = await run(['in', 'out'])
  expect([code, stderr, read('out'), files()]).toEqual([0, '', TWO_LINES, ['in', 'out']])
  expect(stdout).toMatch(/2 lines in \d batch(es)?, .* MB\/s\n$/)
})

test('with no arguments, converts a sample', async () => {
  const { stdout } = await run([])
  const records = fs
    .readFileSync(stdout.match(/Wrote (.*?): /)[1], 'utf8')
    .trimEnd()
    .split('\n')
  const texts = fs
    .readFileSync(stdout.match(/log: (.*)/)[1], 'utf8')
    .trimEnd()
    .split('\n')
  expect(records.length).toBe(200_000)
  expect(
    records.every((record, i) => record === JSON.stringify({ line: i + 1, text: texts[i] }))
  ).toBe(true)
})

test('an empty log gives an empty file', async () => {
  fs.writeFileSync(at('in'), '')
  expect(await convert(at('in'), at('new'))).toMatchObject({ lines: 0, bytesWritten: 0 })
  expect(read('new')).toBe('')
})

test.each([
  ['latin1', 'latin1', LOG, /Line 1 is not valid utf-8.*--encoding/],
  ['utf16le', 'utf-16le', LOG, /Line 1 is not valid utf-8.*--encoding/],
  ['utf16le', 'utf-16le', 'plain\r\ntext', /Line 1 looks like UTF-16.*--encoding/]
])('%s is refused until it is named', async (encoding, name, log, message) => {
  fs.writeFileSync(at('in'), log, encoding)
  await expectHarmlessFailure(run(['in', 'out']), message)
  await run(['--encoding', name, 'in', 'out'])
  const records = read('out').trimEnd().split('\n')
  expect(records.map((record) => JSON.parse(record).text)).toEqual(log.split('\r\n'))
})

test('short writes lose nothing', async () => {
  const file = await open(at('in'))
  const prototype = Object.getPrototypeOf(file)
  await file.close()
  const { write } = prototype
  vi.spyOn(prototype, 'write').mockImplementation(function (bytes, offset) {
    return write.call(this, bytes, offset, 1)
  })
  const { bytesWritten } = await convert(at('in'), at('out'))
  expect([read('out'), bytesWritten]).toEqual([TWO_LINES, Buffer.byteLength(TWO_LINES)])
})

describe('fails with one line, and leaves the earlier output alone', () => {
  test.each([
    [['missing', 'out'], /cannot read .*missing: no such file/],
    [['.', 'out'], /cannot read .*directory/],
    [['in', '.'], /cannot write .*: it is a directory/],
    [['in', 'missing/out'], /cannot write .*out: no such file/],
    [['out', 'out'], /cannot write .*: it is the input/],
    [['--encoding', 'klingon', 'in', 'out'], /encoding must be .*klingon/],
    [['--fast', 'in', 'out'], /--fast.*usage/],
    [['in'], /usage/]
  ])('for %j', (args, message) => expectHarmlessFailure(run(args), message))

  onLinux('for a full device', () =>
    expectHarmlessFailure(run(['in', '/dev/full']), /cannot write \/dev\/full: no space left/)
  )

  onLinux('when the file can grow no further', () => {
    fs.writeFileSync(at('in'), 'line\n'.repeat(1000))
    return expectHarmlessFailure(run(['in', 'out'], 'ulimit -f 1; exec "$@"'), /file too large/)
  })

  onLinux.each(['SIGINT', 'SIGTERM'])('on %s, even while a read never returns', async (signal) => {
    fs.rmSync(at('in'))
    execFileSync('mkfifo', [at('in')])
    const { child, result } = start(['in', 'out'])
    const pipe = await open(at('in'), 'w')
    await pipe.write('line\n')
    await vi.waitFor(() => expect(files().length).toBe(3), 20_000)
    child.kill(signal)
    child.kill(signal)
    await expectHarmlessFailure(result, `interrupted by ${signal}`).finally(() => pipe.close())
  })
})

onLinux('writes through a symbolic link, and keeps the permissions of the file', async () => {
  fs.chmodSync(at('out'), 0o660)
  for (const target of ['out', 'new']) {
    fs.symlinkSync(target, at(`to-${target}`))
    await convert(at('in'), at(`to-${target}`))
    expect([read(target), fs.readlinkSync(at(`to-${target}`))]).toEqual([TWO_LINES, target])
  }
  expect(fs.statSync(at('out')).mode & 0o777).toBe(0o660)
})

onLinux('knows the input under another name', async () => {
  fs.symlinkSync('in', at('link'))
  await expect(convert(at('in'), at('link'))).rejects.toThrow('it is the input')
})

onLinux('keeps the summary out of the standard output when the records go there', async () => {
  const { stderr } = await run(['in', '/dev/stdout'], 'exec "$@" >> "$INIT_CWD/out"')
  expect(read('out')).toBe(`earlier${TWO_LINES}`)
  expect(stderr).toMatch('2 lines')
})
