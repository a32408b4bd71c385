import { once } from 'node:events'
import * as http from 'node:http'
import * as net from 'node:net'
import { Readable } from '@x/streams'
import { onTestFinished } from 'vitest'
import { turn } from '../support/streams.js'

export const BAD_ARGUMENT = { code: 'BAD_ARGUMENT' }
export const PREMATURE_CLOSE = { code: 'PREMATURE_CLOSE' }

export async function until(condition) {
  while (!condition()) await turn()
}

/** Resolves to `measure()` once that has stayed the same for many turns. */
export async function steady(measure) {
  let last = measure()
  for (let same = 0; same < 30; same++) {
    await turn()
    if (measure() !== last) same = 0
    last = measure()
  }
  return last
}

/** Resolves to what the callback of the write gets. */
export const written = (stream, chunk) => new Promise((resolve) => stream.write(chunk, resolve))

/** Reads to the end or the error, and waits for `pause` after each chunk. */
export async function readOut(iterable, pause) {
  const chunks = []
  try {
    for await (const chunk of iterable) {
      chunks.push(chunk)
      await pause?.()
    }
    return { chunks }
  } catch (error) {
    return { chunks, error }
  }
}

export const listenersOf = (emitter) =>
  Object.fromEntries(emitter.eventNames().map((name) => [name, emitter.listenerCount(name)]))

/** A source of ours that never runs out of 16 KiB chunks. */
export function endlessBytes() {
  const source = new Readable({
    read(done) {
      source.reads++
      source.push(Buffer.alloc(16384))
      done()
    }
  })
  source.reads = 0
  return source
}

export async function listen(server) {
  const sockets = []
  server.on('connection', (socket) => sockets.push(socket))
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server.address().port
}

/** Both ends of a TCP connection on loopback. */
export async function socketPair(options = { allowHalfOpen: true }) {
  const server = net.createServer(options)
  const near = net.connect({ ...options, host: '127.0.0.1', port: await listen(server) })
  onTestFinished(() => near.destroy())
  const [[far]] = await Promise.all([once(server, 'connection'), once(near, 'connect')])
  return { near, far }
}

/** An HTTP server on loopback. `exchange` resolves to its first request and response. */
export async function httpServer(handler) {
  const server = http.createServer(handler)
  const exchange = new Promise((resolve) => {
    server.once('request', (request, response) => resolve({ request, response }))
  })
  return { server, exchange, url: `http://127.0.0.1:${await listen(server)}/` }
}
