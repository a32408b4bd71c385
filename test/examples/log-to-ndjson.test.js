import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { open } from 'node:fs/promises'
import { describe, expect, test, vi } from 'vitest'
import { convert } from '../../examples/log-to-ndjson/convert.ts'
import {
  at,
  expectHarmlessFailure,
  files,
  onLinux,
  read,
  run,
  start,
  TWO_LINES,
  useFolder
} from './converter.js'

useFolder()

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
    [['--invalid', 'skip', 'in', 'out'], /--invalid takes fail or replace/],
    [['--threads', '0', 'in', 'out'], /--threads takes a whole number/],
    [['--threads', 'all', 'in', 'out'], /--threads takes a whole number/],
    [['in', 'in/out'], /cannot write .*out: not a directory/],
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

test('--help tells of every way in and out', async () => {
  const { code, stdout } = await run(['--help'])
  expect(code).toBe(0)
  for (const word of [
    '--encoding',
    '--invalid replace',
    '--threads',
    'gzip',
    'UTF-16',
    'standard input',
    '/dev/stdout',
    'grep -n'
  ]) {
    expect(stdout).toContain(word)
  }
})

describe('as a filter', () => {
  const MANY = 'line\n'.repeat(100_000)

  test('passes a line on while the input is still open', async () => {
    const { child, result } = start(['-', '-'])
    child.stdin.write('café\r\n')
    await once(child.stdout, 'data')
    child.stdin.end('say "hi"')
    expect(await result).toMatchObject({ code: 0, stdout: TWO_LINES })
  })

  onLinux.each(['-', '/dev/stdin'])('reads a file that is redirected to %s', async (input) => {
    await run([input, 'out'], 'exec "$@" < "$INIT_CWD/in"')
    expect(read('out')).toBe(TWO_LINES)
  })

  onLinux.each([
    ['-', 1],
    ['/dev/stdout', 1],
    ['/dev/stderr', 2],
    ['/dev/fd/3', 3]
  ])('%s keeps what the shell writes before and after', async (output, fd) => {
    await run(['in', output], `{ echo a >&${fd}; "$@"; echo b >&${fd}; } ${fd}> "$INIT_CWD/out"`)
    expect(read('out')).toBe(`a\n${TWO_LINES}b\n`)
  })

  onLinux.each(['-', '/dev/stdout'])(
    '%s ends quietly in head, however long the input',
    async (output) => {
      const result = await run(
        ['-', output],
        'yes 2> /dev/null | { "$@"; echo "exit $?" >&2; } | head -1'
      )
      expect(result).toEqual({ code: 0, stdout: '{"line":1,"text":"y"}\n', stderr: 'exit 0\n' })
    }
  )

  onLinux('waits for a full pipe that refuses writes', async () => {
    fs.writeFileSync(at('in'), MANY)
    // Node sets a pipe to refuse when it makes a stream of it.
    const flags = 'NODE_OPTIONS=--import=data:text/javascript,process.stdout'
    const { stdout } = await run(['in', '-'], `${flags} "$@" | { sleep 1; wc -l; }`)
    expect(Number(stdout)).toBe(100_000)
  })

  onLinux.each([
    ['a full disk', ['in', '-'], '> /dev/full', /cannot write standard output: no space left/],
    ['its own input', ['out', '-'], '>> "$INIT_CWD/out"', /it is the input/],
    ['a folder', ['-', 'out'], '< /', /cannot read standard input: it is a directory/]
  ])('fails for %s', (_name, args, redirect, message) =>
    expectHarmlessFailure(run(args, `exec "$@" ${redirect}`), message)
  )
})
