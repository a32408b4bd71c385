/** The second process: one server that counts what it gets, and one that sends it back. */
import { once } from 'node:events'
import { type AddressInfo, createServer, type Socket } from 'node:net'

async function serve(onSocket: (socket: Socket) => void): Promise<number> {
  const server = createServer({ allowHalfOpen: true, noDelay: true }, onSocket)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return (server.address() as AddressInfo).port
}

process.on('disconnect', () => process.exit())
process.send?.({
  count: await serve((socket) => {
    socket.resume().on('end', () => socket.end(String(socket.bytesRead)))
  }),
  echo: await serve((socket) => {
    socket.on('data', (chunk) => socket.write(chunk)).on('end', () => socket.end())
  })
})
