// The smoke suite for runtimes that have Node's modules and the Web's globals.
import { once } from 'node:events'
import { createReadStream, createWriteStream, readFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { pipeline as nodePipeline } from 'node:stream/promises'
import { createGunzip, createGzip } from 'node:zlib'
import { fromNode, toNode } from '@x/compat'
import { PassThrough, pipelinePromise, Readable, StreamError } from '@x/streams'
import { parallel } from '@x/streams/parallel'
import { collect, forEach, lines } from '@x/streams/stages'
import { CORE, numbers, runChecks, same, WEB } from './checks.js'
import required from './required.cjs'

const ROWS = numbers(20_000).map(String)
const text = () => Readable.from(ROWS.map((row) => `${row}\n`))

const NODE = {
  async 'import and require give the same classes'() {
    same([required.Readable === Readable, required.StreamError === StreamError], [true, true])
  },

  async "files and zlib are stages of our pipelines, and we of Node's"() {
    await pipelinePromise(text(), createGzip(), createWriteStream('rows.gz'))
    const unzipped = [createReadStream('rows.gz'), createGunzip()]
    await nodePipeline(...unzipped, new PassThrough(), createWriteStream('rows.txt'))
    same(readFileSync('rows.txt', 'utf8'), `${ROWS.join('\n')}\n`)
  },

  async 'chunks cross the Node bridges, both ways'() {
    await nodePipeline(toNode(text()), createWriteStream('bridged.txt'))
    same(await pipelinePromise(fromNode(createReadStream('bridged.txt')), lines(), collect), ROWS)
  },

  async 'lines are parsed on threads, up to a bad one'() {
    const module = new URL('./doubling.js', import.meta.url)
    const input = [`${ROWS.join('\n')}\n`.repeat(20), 'bad\n']
    const found = []
    const stage = parallel(module, { split: 'lines', threads: 2 })
    const sink = forEach((number) => found.push(number))
    const error = await pipelinePromise(input, stage, sink).catch((thrown) => thrown)
    same(
      found,
      Array(20)
        .fill(ROWS.map((row) => 2 * row))
        .flat()
    )
    same(
      [error.code, error.message.split(':')[0]],
      ['BAD_ARGUMENT', 'Line 400001 is not valid JSON']
    )
  },

  async 'a thread ends with its stage, in mid-call too'() {
    const hasBegun = new Int32Array(new SharedArrayBuffer(4))
    const stage = parallel(new URL('./spinning.js', import.meta.url), { data: hasBegun })
    stage.write(1)
    while (Atomics.load(hasBegun, 0) === 0) await new Promise((resolve) => setTimeout(resolve, 5))
    stage.destroy()
    await once(stage, 'close')
  },

  async 'a bridged socket echoes'() {
    const server = createServer({ allowHalfOpen: true }, (socket) => socket.pipe(socket))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    try {
      const socket = fromNode(connect(server.address().port, '127.0.0.1'))
      same(await pipelinePromise(text(), socket, lines(), collect), ROWS)
    } finally {
      server.close()
    }
  }
}

console.log(JSON.stringify(await runChecks({ ...CORE, ...WEB, ...NODE })))
