import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { fromNode } from '@x/compat'
import { pipeline } from '@x/streams'
import { batch } from '@x/streams/stages'
import { createWebSocketStream, type WebSocket, WebSocketServer } from 'ws'

/** The most answers in one message, and so the most work that others have to wait for. */
export const MAX_BATCH = 50
const MAX_NUMBER = 1e12

/** The work: the least prime factor of the number in a request, or `null` for a bad request. */
function answer(request: Buffer | string): number | null {
  const number = Number(String(request))
  if (!Number.isInteger(number) || number < 2 || number > MAX_NUMBER) return null
  for (let factor = 2; factor * factor <= number; factor++) if (number % factor === 0) return factor
  return number
}

/**
 * Nothing here takes turns by hand: a stream that has work yields to the event loop by itself.
 * And a client that does not read its answers is, by backpressure, not read from either.
 */
function serve(client: WebSocket): void {
  const messages = createWebSocketStream(client, { readableObjectMode: true })
  const socket = fromNode<string, Buffer | string>(messages)
  const answers = batch({
    batchSize: MAX_BATCH,
    batchTimeMs: 0,
    encoder: (requests: Array<Buffer | string>) => JSON.stringify(requests.map(answer))
  })
  // A failure has closed this client's socket, and concerns nobody else.
  pipeline(socket, answers, socket, () => {})
}

/** Listens on loopback. Each request is a number; each reply is an array of answers, in order. */
export async function listen(): Promise<{ url: string; close(): void }> {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0, maxPayload: 1024 })
  await once(server.on('connection', serve), 'listening')
  return {
    url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close(): void {
      for (const client of server.clients) client.terminate()
      server.close()
    }
  }
}
