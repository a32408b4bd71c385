import { on, once } from 'node:events'
import { WebSocket } from 'ws'

/** Resolves to an open connection. */
export async function connect(url: string): Promise<WebSocket> {
  const socket = new WebSocket(url)
  await once(socket, 'open')
  return socket
}

/** Sends all requests at once, and yields each message of answers. */
export async function* ask(socket: WebSocket, requests: unknown[]): AsyncGenerator<unknown[]> {
  let owed = requests.length
  for (const request of requests) socket.send(String(request))
  for await (const [message] of on(socket, 'message')) {
    const answers: unknown[] = JSON.parse(message)
    yield answers
    owed -= answers.length
    if (owed === 0) return
  }
}
