// The smoke suite for runtimes that have Node's modules and the Web's globals.
import { once } from 'node:events'
import { createReadStream, createWriteStream, readFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { pipeline as nodePipeline } from 'node:stream/promises'
import { createGunzip, createGzip } from 'node:zlib'
import { fromNode, toNode } from '@x/compat'
import { PassThrough, pipelinePromise, Readable, StreamError } from '@x/streams'
import { collect, lines } from '@x/streams/stages'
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
