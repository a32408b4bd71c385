/** The two ends of one transfer. They use Node alone, and check what the proxy passes on. */
import { randomBytes } from 'node:crypto'
import {
  type Agent,
  type IncomingMessage,
  type OutgoingMessage,
  request,
  type ServerResponse
} from 'node:http'
import type { Socket } from 'node:net'
import { MOST_BYTES, type Plan } from './plan.js'

const CONTENT = randomBytes(MOST_BYTES)
const PIECE = 20_000

function ignore(): void {}

/** Sends a piece in each turn, so that a cut can fall between any two. */
function send(message: OutgoingMessage, size: number, onSent: () => void, offset = 0): void {
  if (message.destroyed) return
  if (offset >= size) {
    onSent()
  } else {
    message.write(CONTENT.subarray(offset, Math.min(offset + PIECE, size)))
    setImmediate(send, message, size, onSent, offset + PIECE)
  }
}

export class Transfer {
  private readonly sockets: { client?: Socket; origin?: Socket } = {}
  private arrived = 0
  private isCut = false
  private fault: string | null = null

  constructor(
    private readonly index: number,
    private readonly plan: Plan
  ) {}

  /** Plays the client. Rejects if either end was misled, or an uncut transfer failed. */
  async run(port: number, agent: Agent): Promise<void> {
    const { index, plan } = this
    const headers = { way: plan.way }
    const client = request({
      host: '127.0.0.1',
      port,
      agent,
      headers,
      method: 'POST',
      path: `/${index}`
    })
    client.on('error', ignore).on('socket', (socket) => {
      this.sockets.client = socket
    })
    client.flushHeaders()
    send(client, plan.uploadBytes, () => client.end())

    let isWhole = false
    await new Promise((resolve) => {
      client.on('close', resolve).on('response', (response) => {
        client.off('close', resolve)
        response.on('close', resolve)
        if (response.statusCode !== 200) response.on('error', ignore).resume()
        else
          this.receive(response, plan.downloadBytes, () => {
            isWhole = true
          })
      })
    })
    if (isWhole && plan.cut) this.fault ??= 'it was cut, and looked whole'
    if (!isWhole && !this.isCut) this.fault ??= 'it failed without a cut'
    if (this.fault) throw new Error(`Transfer ${index}: ${this.fault}: ${JSON.stringify(plan)}`)
  }

  /** Plays the origin. It never ends an answer that is to be cut, so the cut cannot come too late. */
  answer(incoming: IncomingMessage, response: ServerResponse): void {
    const { uploadBytes, downloadBytes, cut } = this.plan
    this.sockets.origin = incoming.socket
    this.receive(incoming, uploadBytes, () => {
      send(response, downloadBytes, () => cut || response.end())
    })
    this.cutIfDue()
  }

  private receive(message: IncomingMessage, size: number, onWhole: () => void): void {
    let offset = 0
    message.on('error', ignore)
    message.on('data', (chunk: Buffer) => {
      if (!chunk.equals(CONTENT.subarray(offset, offset + chunk.length))) this.fault = 'wrong bytes'
      offset += chunk.length
      this.arrived += chunk.length
      this.cutIfDue()
    })
    message.on('end', () => {
      if (offset === size) onWhole()
      else this.fault = `a body of ${size} bytes ended cleanly after ${offset}`
    })
  }

  private cutIfDue(): void {
    const { cut } = this.plan
    if (!cut || this.isCut || this.arrived < cut.after) return
    this.isCut = true
    const socket = this.sockets[cut.by]
    if (cut.withReset) socket?.resetAndDestroy()
    else socket?.destroy()
  }
}
