// With threads, the converter gives what it gives on one: the records, the errors, the exit code.
import fs from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { at, expectHarmlessFailure, onLinux, run, useFolder } from './converter.js'

useFolder()

const ROWS = Array.from({ length: 60_000 }, (_, index) => `${index} "café" 50%\r{"line":7, 東京 😀`)
const TEXT = `\ufeff${ROWS.join('\r\n')}`
const withStrayByte = Buffer.concat([Buffer.from(`${TEXT}\n`), Buffer.of(0xe9), Buffer.from(TEXT)])

/** Has the converter tell of each thread that it starts. */
const COUNTING = `NODE_OPTIONS="--import=data:text/javascript,process.on('worker',()=>console.error('thread'))" "$@"`

async function outcomeOf(...args) {
  const { code, stdout, stderr } = await run([...args, 'in', '-'], `${COUNTING} > "$INIT_CWD/out"`)
  return {
    threads: stderr.match(/^thread$/gm)?.length ?? 0,
    code,
    records: stdout + fs.readFileSync(at('out'), 'latin1'),
    message: stderr.replace(/^thread\n/gm, '').replace(/ in \d+ batch.*/, '')
  }
}

onLinux.each([
  ['a mark, CRLF and no last ending', TEXT, [], 2, /60000 lines/],
  ['gzip', gzipSync(TEXT), [], 2, /60000 lines/],
  ['a stray byte', withStrayByte, [], 2, /Line 60001 is not valid utf-8.*--invalid replace/],
  ['a stray byte that is replaced', withStrayByte, ['--invalid', 'replace'], 2, /120000 lines/],
  ['UTF-16', Buffer.from(TEXT, 'utf16le'), [], 0, /60000 lines/],
  ['UTF-16 under a wrong name', Buffer.from(TEXT, 'utf16le'), ['--encoding', 'utf8'], 0, /60000/],
  ['CR alone', 'one\rtwo\r', [], 0, /2 lines/],
  ['a small log', 'one\n', [], 1, /1 line/],
  ['an empty log', '', [], 0, /0 lines/]
])('--threads 2 changes nothing for %s', async (_name, content, args, threads, message) => {
  fs.writeFileSync(at('in'), content)
  const one = await outcomeOf('--threads', '1', ...args)
  const two = await outcomeOf('--threads', '2', ...args)
  expect(one).toMatchObject({ threads: 0, message: expect.stringMatching(message) })
  expect([two.code, two.message]).toEqual([one.code, one.message])
  expect(two.records === one.records).toBe(true)
  // On a busy machine, even a small log may keep its one thread long enough to earn another.
  expect(threads === 0 ? two.threads : Math.min(two.threads, threads)).toBe(threads)
})

onLinux('it starts no thread by default', async () => {
  expect(await outcomeOf()).toMatchObject({ code: 0, threads: 0 })
})

test('with threads, a fault of the input leaves the earlier output alone', () => {
  fs.writeFileSync(at('in'), gzipSync(TEXT).subarray(0, -10))
  return expectHarmlessFailure(run(['--threads', '2', 'in', 'out']), /cannot read .*cut off/)
})

onLinux('with threads, so does a fault of the output', () => {
  fs.writeFileSync(at('in'), TEXT)
  const result = run(['--threads', '2', 'in', 'out'], 'ulimit -f 1; exec "$@"')
  return expectHarmlessFailure(result, /cannot write .*file too large/)
})

onLinux('with threads, it ends quietly in head, however long the input', async () => {
  const shell = 'yes 2> /dev/null | { "$@"; echo "exit $?" >&2; } | head -1'
  expect(await run(['--threads', '2', '-', '-'], shell)).toEqual({
    code: 0,
    stdout: '{"line":1,"text":"y"}\n',
    stderr: 'exit 0\n'
  })
})
