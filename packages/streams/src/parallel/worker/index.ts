/** The program of a thread: it loads the user's module, and runs one block after another. */
import { parentPort, workerData } from 'node:worker_threads'
import { type Duplex, pipelinePromise, Readable } from '../../index.js'
import type { Job, Setup, ToThread } from '../messages.js'
import { unpack } from '../parcels.js'
import { Outbox } from './outbox.js'
import { loadStages } from './stages.js'

const setup = workerData as Setup
const outbox = new Outbox(setup)
const loading = loadStages(setup)

async function run({ input, firstLine, loneCrs }: Job): Promise<void> {
  try {
    const stages = (await (await loading)({ firstLine, loneCrs })) as Duplex[]
    await pipelinePromise([Readable.from(unpack(input)), ...stages, outbox.newSink()])
  } catch (thrown) {
    outbox.fail(thrown)
  }
  await outbox.finishJob()
}

// If it does not load, each job fails with the reason.
let work = Promise.allSettled([loading]).then(() => parentPort.postMessage({ kind: 'loaded' }))

parentPort.on('message', (message: ToThread) => {
  if (message.kind === 'receipt') outbox.noteRead(message.weight)
  else work = work.then(() => run(message))
})

// To go on would be to leave a block out.
parentPort.on('messageerror', (error: Error) => {
  throw error
})
