import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buffer, text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { createGunzip, createGzip, gunzipSync, gzipSync } from 'node:zlib'
import { fromNode } from '@x/compat'
import { pipelinePromise, Readable } from '@x/streams'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { closed, recorder } from '../support/streams.js'
import { endlessBytes, readOut, written } from './helpers.js'

const data = randomBytes(1 << 20)

describe('files', () => {
  const folder = fs.mkdtempSync(join(tmpdir(), 'compat-'))
  const input = join(folder, 'input')
  fs.writeFileSync(input, data)
  afterAll(() => fs.rmSync(folder, { recursive: true }))

  /** The real file system, with the descriptors that are open through it in `descriptors`. */
  function trackedFs() {
    const descriptors = new Set()
    const open = (path, flags, mode, done) =>
      fs.open(path, flags, mode, (error, fd) => {
        if (!error) descriptors.add(fd)
        done(error, fd)
      })
    const close = (fd, done) =>
      fs.close(fd, (error) => {
        descriptors.delete(fd)
        done(error)
      })
    return { descriptors, fs: { ...fs, open, close } }
  }

  test('a copy is whole and its descriptors are closed when the pipeline settles', async () => {
    const tracked = trackedFs()
    const output = join(folder, 'copy')
    await pipelinePromise(
      fromNode(fs.createReadStream(input, tracked)),
      fromNode(fs.createWriteStream(output, tracked))
    )
    expect(tracked.descriptors.size).toBe(0)
    expect(fs.readFileSync(output).equals(data)).toBe(true)
  })

  test('leaving a loop closes the descriptor', async () => {
    const tracked = trackedFs()
    for await (const _chunk of fromNode(fs.createReadStream(input, tracked))) {
      expect(tracked.descriptors.size).toBe(1)
      break
    }
    expect(tracked.descriptors.size).toBe(0)
  })

  test('destroying an unused stream closes the descriptor, and reads nothing', async () => {
    const tracked = trackedFs()
    const file = fs.createReadStream(input, tracked)
    const stream = fromNode(file)
    await once(file, 'ready')
    stream.destroy()
    await closed(stream)
    expect([tracked.descriptors.size, file.bytesRead]).toEqual([0, 0])
  })

  test('a missing file is an error while nobody reads', async () => {
    const stream = fromNode(fs.createReadStream(join(folder, 'missing')))
    expect(await closed(stream)).toMatchObject({ code: 'ENOENT' })
  })

  test.runIf(fs.existsSync('/dev/full'))('a full disk fails every write', async () => {
    const tracked = trackedFs()
    const stream = fromNode(fs.createWriteStream('/dev/full', tracked))
    const outcomes = await Promise.all([written(stream, 'a'), written(stream, 'b'), closed(stream)])
    expect(outcomes.map(({ code }) => code)).toEqual(['ENOSPC', 'ENOSPC', 'ENOSPC'])
    expect(tracked.descriptors.size).toBe(0)
  })
})

describe('zlib', () => {
  const packed = gzipSync(data)

  test('compresses', async () => {
    const sink = recorder()
    await pipelinePromise(Readable.from(data), fromNode(createGzip()), sink)
    expect(gunzipSync(Buffer.concat(sink.chunks)).equals(data)).toBe(true)
  })

  test('decompresses', async () => {
    expect((await buffer(fromNode(createGunzip()).end(packed))).equals(data)).toBe(true)
  })

  test('truncated input gives what it holds, then an error, and never an end', async () => {
    const onEnd = vi.fn()
    const stream = fromNode(createGunzip()).on('end', onEnd)
    const { chunks, error } = await readOut(stream.end(packed.subarray(0, -8)))
    expect(Buffer.concat(chunks).equals(data)).toBe(true)
    expect(error).toMatchObject({ code: 'Z_BUF_ERROR' })
    expect(onEnd).not.toHaveBeenCalled()
  })

  test('the write that holds garbage gets the error', async () => {
    const stream = fromNode(createGunzip())
    const [outcome, error] = await Promise.all([written(stream, 'not gzip'), closed(stream)])
    expect(error).toMatchObject({ code: 'Z_DATA_ERROR' })
    expect(outcome).toBe(error)
  })
})

describe('child processes', () => {
  const cwd = fileURLToPath(new URL('../..', import.meta.url))
  const prelude = `const { fromNode } = require('@x/compat'); const x = require('@x/streams');`

  function run(code) {
    const child = spawn(process.execPath, ['-e', code], { cwd })
    onTestFinished(() => child.kill())
    return child
  }

  test('bytes pass through the pipes and the standard streams of a child', async () => {
    const child = run(`${prelude} x.pipeline(fromNode(process.stdin), fromNode(process.stdout))`)
    const exit = once(child, 'close')
    const [output] = await Promise.all([
      buffer(fromNode(child.stdout)),
      pipelinePromise(Readable.from(data), fromNode(child.stdin))
    ])
    expect(output.equals(data)).toBe(true)
    expect(await exit).toEqual([0, null])
  })

  test('output is kept when the child is gone before anyone reads', async () => {
    const child = run(`process.stdout.write('early')`)
    const output = fromNode(child.stdout)
    await once(child, 'close')
    expect(await text(output)).toBe('early')
  })

  test('a child that exits in mid-input fails the pipeline', async () => {
    const child = run(`process.stdin.once('data', () => process.exit())`)
    await expect(pipelinePromise(endlessBytes(), fromNode(child.stdin))).rejects.toMatchObject({
      code: expect.stringMatching(/EPIPE|ECONNRESET|PREMATURE_CLOSE/)
    })
  })

  test.each(['stdout', 'stderr'])('%s is never closed, and keeps no listener', async (name) => {
    const child = run(`${prelude}
      const out = process.${name}
      const count = () => out.eventNames().reduce((sum, name) => sum + out.listenerCount(name), 0)
      const before = count()
      fromNode(out).end('ended ').on('close', () => {
        const second = fromNode(out).on('error', () => {})
        second.write('destroyed ', () => second.destroy(new Error('boom')))
        second.on('close', () => out.write(out.writable + ' ' + (count() - before)))
      })`)
    expect(await text(child[name])).toBe('ended destroyed true 0')
  })

  test('a closed stdout is an error on the stream, and no crash', async () => {
    const child = run(`${prelude}
      const source = new x.Readable({ read(done) { this.push('line'); done() } })
      x.pipeline(source, fromNode(process.stdout), (error) => console.error(error.code))`)
    child.stdout.once('data', () => child.stdout.destroy())
    const [message, exit] = await Promise.all([text(child.stderr), once(child, 'exit')])
    expect(message).toMatch(/^(EPIPE|ECONNRESET)\n$/)
    expect(exit).toEqual([0, null])
  })
})
