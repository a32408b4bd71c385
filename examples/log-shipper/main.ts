// Ships a log to a collector that goes down for a while. The batch sizes show the outage.
import { setTimeout as sleep } from 'node:timers/promises'
import { Collector } from './collector.js'
import { ship } from './shipper.js'

const LINES = 400
const collector = new Collector()

async function* log(): AsyncGenerator<string> {
  for (let line = 0; line < LINES; line++) {
    collector.health = line >= 100 && line < 250 ? 'down' : 'up'
    yield `event ${line}\n`
    await sleep(2)
  }
}

await ship(log(), await collector.listen()).finally(() => collector.close())
console.log(`Batches: ${collector.batches.map((lines) => lines.length).join(' ')}`)
console.log(
  `${collector.batches.flat().length} of ${LINES} lines arrived, after ${collector.dropped} retries`
)
