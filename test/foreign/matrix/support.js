// What the kinds of the matrix are built from. Everything here runs in the process of `play.js`.
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'

export const HEAD = Buffer.from('the first chunk, ')
/** More than fits in the queues of a few streams. */
export const TAIL = randomBytes(640 * 1024)
export const WHOLE = Buffer.concat([HEAD, TAIL])

export const noop = () => {}
export const turn = () => new Promise((resolve) => setImmediate(resolve))

const cleanups = []
export const atEnd = (cleanup) => cleanups.push(cleanup)

export async function cleanUp() {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
}

/** Has `server` listen on loopback for as long as the case lasts, and returns its port. */
export async function listen(server) {
  server.on('connection', (socket) => atEnd(() => socket.destroy()))
  atEnd(() => server.close())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server.address().port
}

/** What has arrived somewhere, and whether it was seen to end `whole` or to be `cut`. */
export function inbox() {
  const chunks = []
  const box = {
    state: 'waiting',
    add: (chunk) => chunks.push(Buffer.from(chunk)),
    bytes: () => Buffer.concat(chunks),
    close(state) {
      if (box.state === 'waiting') box.state = state
    }
  }
  return box
}

/** Reads a Node stream as a peer does. `isWhole` is asked at its `end`. */
export function readInto(box, stream, isWhole = () => true) {
  stream.on('data', box.add).on('error', () => box.close('cut'))
  stream.on('end', () => box.close(isWhole() ? 'whole' : 'cut'))
  stream.on('close', () => box.close('cut'))
  return box
}

/** The part of a kind in which `peer`, a Node writable, sends what the stream yields. */
export function sentBy(peer) {
  peer.on('error', noop)
  return { send: (chunk) => peer.write(chunk), finish: () => peer.end() }
}
