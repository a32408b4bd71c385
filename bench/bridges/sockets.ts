/** Small messages over loopback TCP, to a receiver in a second process. */
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import { text } from 'node:stream/consumers'
import { fromNode } from '@x/compat'
import { type Sample, timed } from '../harness/contestant.js'
import { checkArrived, MESSAGE } from './message.js'
import { shareOneCore } from './one-core.js'

const MESSAGES_PER_TICK = 100

/** What a socket and a bridged one have in common. */
interface Channel extends AsyncIterable<Buffer> {
  write(chunk: Buffer): boolean
  end(): unknown
  cork(): void
  uncork(): void
  on(event: 'data', listener: (chunk: Buffer) => void): unknown
  once(event: 'drain' | 'close', listener: () => void): unknown
}

type Wrap = (socket: Socket) => Channel
type Ports = Record<'count' | 'echo', number>

let ports: Promise<Ports> | undefined

async function startReceiver(server: keyof Ports): Promise<Ports> {
  const receiver = fork(new URL('./receiver.js', import.meta.url), { execArgv: [] })
  const [message] = await once(receiver, 'message')
  if (server === 'echo') shareOneCore([process.pid, receiver.pid as number])
  // It leaves when this process does, and must not hold that up.
  receiver.unref()
  receiver.channel?.unref()
  return message
}

async function dial(server: keyof Ports): Promise<Socket> {
  ports ??= startReceiver(server)
  const port = (await ports)[server]
  const socket = connect({ port, host: '127.0.0.1', noDelay: true, allowHalfOpen: true })
  await once(socket, 'connect')
  return socket
}

function sendBursts(channel: Channel, count: number, corks: boolean): void {
  let left = count
  function burst(): void {
    let hasRoom = true
    if (corks) channel.cork()
    for (let i = Math.min(left, MESSAGES_PER_TICK); i > 0; i--, left--) {
      hasRoom = channel.write(MESSAGE)
    }
    if (corks) channel.uncork()
    if (left === 0) channel.end()
    else if (hasRoom) setImmediate(burst)
    else channel.once('drain', burst)
  }
  burst()
}

/** The clock stops when the receiver has said how much it got. */
function bursts(wrap: Wrap, corks: boolean): Sample {
  return async (count) => {
    const channel = wrap(await dial('count'))
    return timed(async () => {
      sendBursts(channel, count, corks)
      checkArrived(Number(await text(channel)), count)
    })
  }
}

/** One message at a time, there and back, with both ends on one core. */
function echoes(wrap: Wrap): Sample {
  return async (count) => {
    const channel = wrap(await dial('echo'))
    let bytes = 0
    channel.on('data', (chunk) => {
      bytes += chunk.length
      if (bytes === count * MESSAGE.length) channel.end()
      else if (bytes % MESSAGE.length === 0) channel.write(MESSAGE)
    })
    return timed(async () => {
      channel.write(MESSAGE)
      await new Promise<void>((resolve) => channel.once('close', resolve))
      checkArrived(bytes, count)
    })
  }
}

const plain: Wrap = (socket) => socket
const bridged: Wrap = (socket) => fromNode(socket)

/** The contestants of each workload on sockets. */
export const socketWorkloads: Record<string, Record<string, Sample>> = {
  burst: { ours: bursts(bridged, false), node: bursts(plain, false), corked: bursts(plain, true) },
  echo: { ours: echoes(bridged), node: echoes(plain) }
}
