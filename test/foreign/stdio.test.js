// The standard streams, which take a process for each case. Node's `pipeline` plays them too.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, existsSync, openSync } from 'node:fs'
import { text } from 'node:stream/consumers'
import { describe, expect, onTestFinished, test } from 'vitest'

/** Each joins a source to a sink, and gives a promise. They run in the child. */
const WAYS = {
  'a pipeline': (source, sink) => require('@x/streams').pipelinePromise(source, sink),
  'a pipe from Readable.from': (source, sink) =>
    new Promise((resolve, reject) => {
      const { Readable } = require('@x/streams')
      Readable.from(source).pipe(sink, (error) => (error ? reject(error) : resolve()))
    }),
  'a bridge': (...stages) => {
    const { fromNode } = require('@x/compat')
    const bridged = stages.map((stage) => (stage.fd < 2 ? fromNode(stage) : stage))
    return require('@x/streams').pipelinePromise(...bridged)
  }
}
const oracle = (source, sink) => require('node:stream/promises').pipeline(source, sink)

/** Starts `main(join)`. `result` has its outcome, and the exit status of a process that ends by itself. */
function start(main, join, stdout = 'pipe') {
  const script = `(${main})(${join}).then(() => 'success', (error) => error.code ?? error.message)
    .then((outcome) => process.stderr.write(outcome))`
  const options = { cwd: import.meta.dirname, stdio: ['pipe', stdout, 'pipe'], timeout: 30_000 }
  const child = spawn(process.execPath, ['-e', script], options)
  onTestFinished(() => child.kill())
  child.stdin.on('error', () => {})
  const result = Promise.all([text(child.stderr), once(child, 'exit')])
  return { child, result: result.then(([outcome, [status]]) => ({ outcome, status })) }
}

const copy = (join) => join(process.stdin, process.stdout)
const INPUT = 'a line of input\n'.repeat(50_000)

describe.each([["Node's pipeline", oracle], ...Object.entries(WAYS)])('in %s', (_name, join) => {
  test('all of the input reaches the output', async () => {
    const { child, result } = start(copy, join)
    child.stdin.end(INPUT)
    expect((await text(child.stdout)) === INPUT).toBe(true)
    expect(await result).toEqual({ outcome: 'success', status: 0 })
  })

  test('a reader that leaves is a failure, and the input is let go', async () => {
    const { child, result } = start(copy, join)
    child.stdin.write(INPUT)
    await once(child.stdout, 'readable')
    child.stdout.destroy()
    expect(await result).toEqual({ outcome: expect.stringMatching(/EPIPE|ECONNRESET/), status: 0 })
  })

  test('a sink that fails lets go of an input that stays open', async () => {
    const { child, result } = start((join) => {
      const write = (_chunk, _encoding, done) => done(new Error('boom'))
      return join(process.stdin, new (require('node:stream').Writable)({ write }))
    }, join)
    child.stdin.write('a')
    expect(await result).toEqual({ outcome: 'boom', status: 0 })
  })
})

describe.each(Object.entries(WAYS))('in %s, beyond Node', (_name, join) => {
  test.runIf(existsSync('/dev/full'))('a full disk is a failure', async () => {
    const full = openSync('/dev/full', 'w')
    onTestFinished(() => closeSync(full))
    const { result } = start((join) => join(['a'], process.stdout), join, full)
    expect(await result).toEqual({ outcome: 'ENOSPC', status: 0 })
  })

  test('the output stays open, after a success and after a failure', async () => {
    const { child, result } = start(async (join) => {
      function* failing() {
        yield 'b'
        throw new Error('boom')
      }
      await join(['a'], process.stdout)
      await join(failing(), process.stdout).finally(() => process.stdout.write('c'))
    }, join)
    expect(await text(child.stdout)).toBe('abc')
    expect(await result).toEqual({ outcome: 'boom', status: 0 })
  })
})

test.each([
  ['a function stops early', 'success'],
  ['a signal aborts', 'ABORTED']
])('an input that stays open is let go when %s', async (_how, outcome) => {
  const stopping = async () => {
    await require('@x/streams').pipelinePromise(process.stdin, async (chunks) => {
      for await (const chunk of chunks) return chunk
    })
  }
  const aborting = () =>
    require('@x/streams').pipelinePromise(process.stdin, process.stdout, {
      signal: AbortSignal.timeout(10)
    })
  const { child, result } = start(outcome === 'success' ? stopping : aborting)
  child.stdin.write('a')
  expect(await result).toEqual({ outcome, status: 0 })
})
