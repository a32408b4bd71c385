/** A server that is told to stop at a random moment, and still answers what it has taken. */
import { connect, createServer, type Socket } from 'node:net'
import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises'
import { pipeline } from '@x/streams'
import { lines, map, takeUntil } from '@x/streams/stages'
import { dice, type Roll } from '../dice.js'
import { eventually, listenOnLoopback, noSocketLeft } from '../loopback.js'

const CLIENTS = 4
const LATEST_STOP_MS = 12
const MOST_IN_FLIGHT = 20

/** Keeps some requests in flight, and asks anew with each reply, until the server ends. */
class Client {
  /** The requests that the server has taken from it. */
  readonly taken: string[] = []
  replies = ''
  isClosed = false
  readonly socket: Socket
  private asked = 0

  constructor(
    port: number,
    private readonly id: number,
    inFlight: number
  ) {
    this.socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('utf8')
    // A reset does no harm if all replies came before it.
    this.socket.on('error', () => {})
    this.socket.on('close', () => {
      this.isClosed = true
    })
    this.socket.on('data', (text: string) => {
      this.replies += text
      this.ask(text.split('\n').length - 1)
    })
    this.ask(inFlight)
  }

  private ask(count: number): void {
    const requests = Array.from({ length: count }, () => `${this.id} ${this.asked++}\n`)
    this.socket.write(requests.join(''))
  }
}

/** Resolves to the number of replies that were still owed at the stop. */
async function stopOnce(roll: Roll): Promise<number> {
  const stopping = new AbortController()
  const failures: Error[] = []
  let running = 0
  let answered = 0
  const answer = async (request: string): Promise<string> => {
    await (roll(10) === 0 ? sleep(1) : turn())
    answered++
    return `${request} ok\n`
  }
  const note = (request: string): string => {
    clients[Number.parseInt(request, 10)].taken.push(request)
    return request
  }
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
    running++
    pipeline(
      socket,
      lines(),
      takeUntil(stopping.signal),
      map(note),
      map(answer),
      socket,
      (error) => {
        running--
        if (error) failures.push(error)
      }
    )
  })
  const port = await listenOnLoopback(server)
  const clients = Array.from(
    { length: CLIENTS },
    (_, id) => new Client(port, id, 1 + roll(MOST_IN_FLIGHT))
  )
  await sleep(roll(LATEST_STOP_MS))
  const answeredBefore = answered
  stopping.abort()
  server.close()
  try {
    await eventually(
      () => running === 0 && clients.every(({ isClosed }) => isClosed),
      () => `${running} pipelines never settled, or a client was left connected`
    )
  } finally {
    for (const { socket } of clients) socket.destroy()
  }
  if (failures.length > 0) throw failures[0]
  for (const { taken, replies } of clients) {
    if (replies === taken.map((request) => `${request} ok\n`).join('')) continue
    throw new Error(`${replies.split('\n').length - 1} replies came to ${taken.length} requests`)
  }
  return answered - answeredBefore
}

export async function stopAtRandom(times: number, seed: number): Promise<string> {
  const roll = dice(seed)
  let owed = 0
  for (let i = 0; i < times; i++) owed += await stopOnce(roll)
  if (owed === 0) throw new Error('No stop came while a reply was owed')
  await noSocketLeft()
  return `${owed} replies were owed at the stops, none lost, no socket left`
}
