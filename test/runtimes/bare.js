// The smoke suite for Bare, which has neither Node's modules nor the Web's globals.
import { pipelinePromise, Readable } from '@x/streams'
import { collect, lines } from '@x/streams/stages'
import { CORE, failureOf, runChecks, same } from './checks.js'
import required from './required.cjs'

const BARE = {
  async 'import and require give the same classes'() {
    same(required.Readable === Readable, true)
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
