/** Many transfers through a proxy on loopback, every third one cut by the client or the origin. */
import { Agent, createServer, type RequestListener, type Server } from 'node:http'
import type { Socket } from 'node:net'
import { Gauge } from '../gauge.js'
import { countOpenSockets, eventually, listenOnLoopback } from '../loopback.js'
import { planOf } from './plan.js'
import { Relay } from './proxy.js'
import { Transfer } from './transfer.js'

const AT_ONCE = 20
/** Run first, checked but not weighed: the compiler's code grows the heap for about so long. */
const WARM_UP = 3000

class Soak {
  private readonly transfers = new Map<number, Transfer>()
  private readonly servers: Server[] = []
  private readonly accepted = new Set<Socket>()
  private readonly clients = new Agent({ keepAlive: true })
  private readonly upstreams = new Agent({ keepAlive: true })

  constructor(private readonly seed: number) {}

  async run(total: number): Promise<string> {
    const originPort = await this.listen((request, response) => {
      this.transfers.get(Number(request.url?.slice(1)))?.answer(request, response)
    })
    const relay = new Relay(originPort, this.upstreams)
    const port = await this.listen(relay.handle)
    const gauge = new Gauge(total)
    let cuts = 0
    for (let first = -WARM_UP; first < total; first += AT_ONCE) {
      const wave = Array.from({ length: AT_ONCE }, (_, i) => WARM_UP + first + i)
      await this.play(wave, port)
      await eventually(
        () => relay.running === 0,
        () => `${relay.running} pipelines never settled`
      )
      if (first < 0) continue
      cuts += wave.filter((index) => planOf(this.seed, index).cut).length
      for (const _ of wave) gauge.count()
    }
    await this.checkSockets()
    return `${cuts} cut, no socket left, ${gauge.conclude()}`
  }

  stop(): void {
    this.clients.destroy()
    this.upstreams.destroy()
    for (const server of this.servers) server.close().closeAllConnections()
  }

  private listen(handler: RequestListener): Promise<number> {
    // No timeout may close a socket that the proxy has forgotten.
    const server = createServer({ keepAliveTimeout: 0, requestTimeout: 0 }, handler)
    server.on('connection', (socket) => {
      this.accepted.add(socket.on('close', () => this.accepted.delete(socket)))
    })
    this.servers.push(server)
    return listenOnLoopback(server)
  }

  private async play(wave: number[], port: number): Promise<void> {
    const { transfers, seed } = this
    const faults: unknown[] = []
    for (const index of wave) {
      const transfer = new Transfer(index, planOf(seed, index))
      transfers.set(index, transfer)
      transfer
        .run(port, this.clients)
        .catch((fault) => faults.push(fault))
        .then(() => transfers.delete(index))
    }
    await eventually(
      () => transfers.size === 0,
      () => `These hang: ${JSON.stringify([...transfers.keys()].map((i) => planOf(seed, i)))}`
    )
    if (faults.length > 0) throw faults[0]
  }

  /** Closes the connections that wait in a pool. Any other has to have closed by itself. */
  private checkSockets(): Promise<void> {
    for (const agent of [this.clients, this.upstreams]) {
      for (const socket of Object.values(agent.freeSockets).flat()) socket?.destroy()
    }
    const countOpen = (): number => countOpenSockets() + this.accepted.size
    return eventually(
      () => countOpen() === 0,
      () => `${countOpen()} sockets are still open`
    )
  }
}

export async function soak(total: number, seed: number): Promise<string> {
  const trial = new Soak(seed)
  try {
    return await trial.run(total)
  } finally {
    trial.stop()
  }
}
