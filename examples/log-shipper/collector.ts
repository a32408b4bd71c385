import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import type { Shipment } from './shipper.js'

/** A collector on loopback for one shipper, with outages on demand. */
export class Collector {
  /** `down` drops each connection. `mute` does so too, but after it has stored the lines. */
  health: 'up' | 'down' | 'mute' = 'up'
  readonly batches: string[][] = []
  dropped = 0
  private stored = 0
  private readonly server = createServer((request, response) => {
    this.receive(request, response).catch(() => response.writeHead(400).end())
  })

  /** Resolves to its URL. */
  async listen(): Promise<string> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening')
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/`
  }

  close(): void {
    this.server.close().closeAllConnections()
  }

  private async receive(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { first, lines } = (await json(request)) as Shipment
    if (this.health !== 'down' && first === this.stored) {
      this.stored += lines.length
      this.batches.push(lines)
    }
    if (this.health === 'up') {
      response.writeHead(204).end()
    } else {
      this.dropped++
      response.destroy()
    }
  }
}
