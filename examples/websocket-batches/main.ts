// One client sends a burst of costly requests. Another asks in the middle, and is answered.
import { collect } from '@x/streams/stages'
import { ask, connect } from './client.js'
import { listen } from './server.js'

const BURST = 3000
const PRIME = 1_000_000_007

const server = await listen()
const [busy, other] = await Promise.all([connect(server.url), connect(server.url)])
let answered = 0
let messages = 0
let aside: Promise<void> | undefined

for await (const answers of ask(busy, Array(BURST).fill(PRIME))) {
  answered += answers.length
  messages++
  aside ??= collect(ask(other, [91])).then(() =>
    console.log(`The other client had its answer after ${answered} of the burst's ${BURST}`)
  )
}
await aside
console.log(`The burst was answered in ${messages} messages`)
server.close()
