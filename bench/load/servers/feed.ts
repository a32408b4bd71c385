/** A feed to many HTTP clients, of which a tenth are stalled and others come and go. */
import { once } from 'node:events'
import {
  type ClientRequest,
  createServer,
  get,
  type IncomingMessage,
  type ServerResponse
} from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { pipeline, type StreamError } from '@x/streams'
import { broadcast } from '@x/streams/stages'
import { timed } from '../../harness/contestant.js'
import { dice, type Roll } from '../dice.js'
import { Gauge } from '../gauge.js'
import { eventually, listenOnLoopback, noSocketLeft } from '../loopback.js'
import { compare, LINEAR } from '../scaling.js'

const EVENT_BYTES = 200
const EVENTS_IN_A_ROUND = 20
const ROUNDS = 140
/** Checked but not weighed: the compiler's code grows the heap for about so long. */
const WARM_UP_ROUNDS = 40

/** Every byte of an event is its number, modulo a prime. */
const byteOf = (event: number): number => event % 127

type Path = '/sound' | '/stalled'

class Client {
  private readonly request: ClientRequest
  private first = 0
  private bytes = 0
  private isWrong = false
  readonly joined: Promise<IncomingMessage>

  constructor(port: number, path: Path) {
    this.request = get({ host: '127.0.0.1', port, path, agent: false })
    this.joined = once(this.request, 'response').then(([response]) => {
      this.first = Number(response.headers['first-event'])
      // A cut shows as events that never come.
      response.on('error', () => {})
      return path === '/sound' ? response.on('data', this.check) : response
    })
  }

  /** True when it has had all events from its joining up to `count`, and no others. */
  hasAll(count: number): boolean {
    if (this.isWrong) throw new Error('A client has got an event out of order')
    return this.bytes === (count - this.first) * EVENT_BYTES
  }

  leave(): void {
    this.request.destroy()
  }

  private readonly check = (chunk: Buffer): void => {
    for (let at = 0; at < chunk.length; at += EVENT_BYTES - ((this.bytes + at) % EVENT_BYTES)) {
      const event = this.first + Math.floor((this.bytes + at) / EVENT_BYTES)
      if (chunk[at] !== byteOf(event)) this.isWrong = true
    }
    this.bytes += chunk.length
  }
}

async function join(length: number, port: number, path: Path): Promise<Client[]> {
  const clients = Array.from({ length }, () => new Client(port, path))
  await Promise.all(clients.map(({ joined }) => joined))
  return clients
}

class FeedTrial {
  private readonly feed = broadcast<string>()
  private events = 0
  private running = 0
  private cutOff = 0
  private sound: Client[] = []
  private stalled: Client[] = []
  private readonly toStalled: ServerResponse[] = []

  private readonly server = createServer((request, response) => {
    response.writeHead(200, { 'first-event': this.events }).flushHeaders()
    const isStalled = request.url === '/stalled'
    if (isStalled) this.toStalled.push(response)
    this.running++
    pipeline(this.feed.subscribe(), response, (error) => {
      this.running--
      if (isStalled && (error as StreamError | null)?.code === 'LIMIT_EXCEEDED') this.cutOff++
    })
  })

  constructor(private readonly roll: Roll) {}

  /** Resolves to the time that the rounds took, and to what became of the heap. */
  async run(clients: number): Promise<[ms: number, heap: string]> {
    const port = await listenOnLoopback(this.server)
    this.stalled = await join(clients * 0.1, port, '/stalled')
    await this.fillSockets()
    this.sound = await join(clients * 0.9, port, '/sound')
    const gauge = new Gauge(ROUNDS - WARM_UP_ROUNDS)
    let ms = 0
    for (let round = 0; round < ROUNDS; round++) {
      ms += await timed(() => this.playRound(port, Math.ceil(clients / 200)))
      if (round >= WARM_UP_ROUNDS) gauge.count()
    }
    if (this.cutOff !== this.stalled.length) {
      throw new Error(`${this.cutOff} of ${this.stalled.length} stalled clients were cut off`)
    }
    await this.endFeed()
    return [ms, gauge.conclude()]
  }

  stop(): void {
    for (const client of [...this.sound, ...this.stalled]) client.leave()
    this.server.close().closeAllConnections()
  }

  /** The kernel takes some megabytes for a client that does not read. Only then does it stall. */
  private async fillSockets(): Promise<void> {
    while (!this.toStalled.every((each) => each.writableNeedDrain || each.destroyed)) {
      this.feed.write(' '.repeat(128 * 1024))
      await sleep(20)
    }
  }

  private async playRound(port: number, leavers: number): Promise<void> {
    const { sound } = this
    const newcomers = new Set(Array.from({ length: leavers }, () => this.roll(sound.length)))
    for (let i = 0; i < EVENTS_IN_A_ROUND; i++) {
      this.feed.write(String.fromCharCode(byteOf(this.events++)).repeat(EVENT_BYTES))
    }
    for (const index of newcomers) {
      sound[index].leave()
      sound[index] = new Client(port, '/sound')
    }
    await Promise.all([...newcomers].map((index) => sound[index].joined))
    await eventually(
      () => sound.every((client) => client.hasAll(this.events)),
      () => 'A sound client has missed events'
    )
  }

  /** The server has to close its sockets by itself. A stalled client would not notice that. */
  private async endFeed(): Promise<void> {
    this.feed.end()
    await eventually(
      () => this.running === 0,
      () => `${this.running} pipelines never settled`
    )
    for (const { joined } of this.stalled) (await joined).resume()
    await noSocketLeft()
  }
}

async function playFeed(clients: number, seed: number): Promise<[ms: number, heap: string]> {
  const trial = new FeedTrial(dice(seed))
  try {
    return await trial.run(clients)
  } finally {
    trial.stop()
  }
}

export async function feedToClients(clients: number, seed: number): Promise<string> {
  const [large, heap] = await playFeed(clients, seed)
  const [small] = await playFeed(clients / 10, seed)
  return `none missed, no socket left, ${heap}; a tenth of them ${compare(small, large, LINEAR)}`
}
