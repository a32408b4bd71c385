// The smoke suite for Bare, which has neither Node's modules nor the Web's globals.
import { pipelinePromise, Readable, StreamError } from '@x/streams'
import { collect, lines } from '@x/streams/stages'
import fs from 'bare-fs'
import streamx from 'streamx'
import aliased from 'streamx/package' with { type: 'json' }
import { CORE, failureOf, numbers, runChecks, same } from './checks.js'
import required from './required.cjs'

const BARE = {
  async 'import and require give the same classes'() {
    same([required.Readable === Readable, required.StreamError === StreamError], [true, true])
  },

  async "Bare's own file streams run on us, under the name streamx"() {
    const rows = numbers(20_000).map(String)
    const file = fs.createWriteStream('bare.txt')
    same([aliased.name, file instanceof streamx.Writable], ['@x/streams', true])
    await streamx.pipelinePromise(
      rows.map((row) => `${row}\n`),
      file
    )
    same(await pipelinePromise(fs.createReadStream('bare.txt'), lines(), collect), rows)
  },

  async 'lines says that another encoding needs a TextDecoder'() {
    const named = async () => lines({ encoding: 'latin1' })
    const marked = pipelinePromise([Uint8Array.of(0xff, 0xfe, 0x61, 0)], lines(), collect)
    for (const { code, message } of await Promise.all([named(), marked].map(failureOf))) {
      same([code, message.includes('no TextDecoder')], ['BAD_ARGUMENT', true])
    }
  }
}

console.log(JSON.stringify(await runChecks({ ...CORE, ...BARE })))
