/** What the loads with servers share. */
import { once } from 'node:events'
import type { AddressInfo, Server } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

const PATIENCE_MS = 10_000

/** Waits for what has to come by itself, and fails if it does not. */
export async function eventually(isDone: () => boolean, complaint: () => string): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS
  while (!isDone()) {
    if (performance.now() > deadline) throw new Error(complaint())
    await sleep(1)
  }
}

/** Resolves to the port. */
export async function listenOnLoopback(server: Server): Promise<number> {
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening')
  return (server.address() as AddressInfo).port
}

export function countOpenSockets(): number {
  return process.getActiveResourcesInfo().filter((kind) => kind === 'TCPSocketWrap').length
}

export function noSocketLeft(): Promise<void> {
  return eventually(
    () => countOpenSockets() === 0,
    () => `${countOpenSockets()} sockets are still open`
  )
}
