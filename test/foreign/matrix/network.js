// Sockets and HTTP, on loopback. See `kinds.js` for what a kind gives.
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import net from 'node:net'
import tls from 'node:tls'
import { atEnd, inbox, listen, noop, readInto, sentBy, turn, WHOLE } from './support.js'

const host = '127.0.0.1'

async function tcpPair(allowHalfOpen) {
  const server = net.createServer({ allowHalfOpen: true, noDelay: true })
  const stream = net.connect({ host, port: await listen(server), allowHalfOpen, noDelay: true })
  atEnd(() => stream.destroy())
  const [[peer]] = await Promise.all([once(server, 'connection'), once(stream, 'connect')])
  return { stream, peer: peer.on('error', noop), leave: () => peer.resetAndDestroy() }
}

async function tlsPair(allowHalfOpen) {
  const tcp = await tcpPair(true)
  // A shared key needs no certificate.
  const psk = randomBytes(32)
  const shared = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' }
  const server = tls.createServer({ ...shared, allowHalfOpen: true, pskCallback: () => psk })
  server.emit('connection', tcp.peer)
  tcp.stream.allowHalfOpen = allowHalfOpen
  const stream = tls.connect({
    ...shared,
    socket: tcp.stream,
    pskCallback: () => ({ psk, identity: 'test' }),
    checkServerIdentity: noop
  })
  const [[peer]] = await Promise.all([
    once(server, 'secureConnection'),
    once(stream, 'secureConnect')
  ])
  return { stream, peer: peer.on('error', noop), leave: tcp.leave }
}

function socketKind(connect, isHalfOpen) {
  async function open() {
    const { stream, peer, leave } = await connect(isHalfOpen)
    return { stream, peer, leave, late: leave }
  }
  return {
    async first() {
      const { peer, ...socket } = await open()
      const reply = readInto(inbox(), peer)
      const useAfterEnd = {
        act: () => socket.stream.end('ok'),
        check: () => `${reply.bytes()}` === 'ok'
      }
      return { ...socket, ...sentBy(peer), ...(isHalfOpen && { useAfterEnd }) }
    },
    async middle() {
      const { peer, ...socket } = await open()
      peer.pipe(peer)
      return socket
    },
    async last() {
      const { peer, ...socket } = await open()
      peer.write('a greeting that nobody reads')
      return { ...socket, box: readInto(inbox(), peer), stall: () => peer.pause() }
    }
  }
}

async function http1Exchange(method, options = {}) {
  const server = http.createServer(options)
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
  atEnd(() => agent.destroy())
  const target = { host, port: await listen(server), agent }
  const client = http.request({ ...target, method })
  client.flushHeaders()
  const [request, response] = await once(server, 'request')
  return { client, request, response, socket: request.socket }
}

async function http2Exchange(method, event) {
  const server = http2.createServer()
  const session = http2.connect(`http://${host}:${await listen(server)}`).on('error', noop)
  atEnd(() => session.destroy())
  const client = session.request({ ':method': method })
  const [request, response] = await once(server, event)
  return { client, request, response }
}

/** The ways for one end of an HTTP/2 stream to leave. Only the first has an error code. */
const HTTP2_EXITS = {
  'with an error': (stream) => stream.destroy(new Error('gone')),
  'with no code': (stream) => stream.destroy(),
  'with its session': (stream) => stream.session.destroy()
}

/** Reads a stream of HTTP/2's core API, which also ends when it is reset. */
function readHttp2(stream) {
  const { push } = stream
  let isWhole
  stream.push = (chunk) => {
    if (chunk === null) isWhole ??= !stream.closed
    return push.call(stream, chunk)
  }
  return readInto(inbox(), stream, () => isWhole ?? true)
}

function http2Kinds(how, exit) {
  const leaving = (peer) => ({
    leave: () => exit(peer.on('error', noop)),
    stall: () => peer.pause()
  })
  const kinds = {
    'an HTTP/2 stream on a client': {
      async first() {
        const { client, request: peer } = await http2Exchange('GET', 'stream')
        peer.respond()
        return { stream: client, ...sentBy(peer), ...leaving(peer) }
      },
      async middle() {
        const { client, request: peer } = await http2Exchange('POST', 'stream')
        peer.on('error', noop).respond()
        peer.pipe(peer)
        return { stream: client, ...leaving(peer) }
      },
      async last() {
        const { client, request: peer } = await http2Exchange('POST', 'stream')
        const late = () => peer.destroy(new Error('late'))
        return { stream: client, box: readHttp2(peer), ...leaving(peer), late }
      }
    },
    'an HTTP/2 stream on a server': {
      async first() {
        const { client, request: stream } = await http2Exchange('POST', 'stream')
        const late = () => client.destroy(new Error('late'))
        return { stream, ...sentBy(client), ...leaving(client), late }
      },
      async last() {
        const { client, request: stream } = await http2Exchange('GET', 'stream')
        stream.respond()
        return { stream, box: readHttp2(client), ...leaving(client) }
      }
    },
    'an HTTP/2 request': {
      async first() {
        const { client, request, response } = await http2Exchange('POST', 'request')
        let status
        client.on('response', (headers) => (status = headers[':status'])).resume()
        const answer = { act: () => response.writeHead(413).end(), check: () => status === 413 }
        const isReleased = () => request.destroyed || response.stream.destroyed
        return { stream: request, ...sentBy(client), ...leaving(client), answer, isReleased }
      }
    },
    'an HTTP/2 response': {
      async last() {
        const { client, response } = await http2Exchange('GET', 'request')
        const isReleased = () => response.stream.destroyed
        return { stream: response, box: readHttp2(client), ...leaving(client), isReleased }
      }
    }
  }
  const isFirst = how === Object.keys(HTTP2_EXITS)[0]
  return Object.entries(kinds).map(([name, kind]) =>
    isFirst ? [name, kind] : [`${name} that is left ${how}`, { ...kind, only: /peer/ }]
  )
}

export const sockets = {
  'a TCP socket': socketKind(tcpPair, false),
  'a half-open TCP socket': socketKind(tcpPair, true),
  'a TLS socket': socketKind(tlsPair, false),
  'a half-open TLS socket': socketKind(tlsPair, true)
}

export const http1 = {
  'an HTTP/1 request on a server': {
    async first() {
      const { client, request, response } = await http1Exchange('POST')
      let status
      client.on('response', (reply) => (status = reply.on('error', noop).resume().statusCode))
      const answer = { act: () => response.writeHead(413).end(), check: () => status === 413 }
      const leave = () => client.destroy()
      return { stream: request, ...sentBy(client), leave, late: leave, answer }
    }
  },
  'an HTTP/1 request whose body has all come': {
    async first() {
      const options = { highWaterMark: 2 * WHOLE.length }
      const { client, request, response } = await http1Exchange('POST', options)
      let status
      client.on('response', (reply) => (status = reply.on('error', noop).resume().statusCode))
      client.on('error', noop).end(WHOLE)
      while (!request.complete) await turn()
      const answer = { act: () => response.writeHead(413).end(), check: () => status === 413 }
      return { stream: request, send: noop, finish: noop, answer }
    },
    // It may have ended before anything else can happen to it.
    only: /well|answered/
  },
  'an HTTP/1 response on a server': {
    async last() {
      const { client, response, socket } = await http1Exchange('GET')
      const box = inbox()
      client.on('error', () => box.close('cut')).end()
      client.on('response', (reply) => readInto(box, reply))
      const leave = () => client.destroy()
      const stall = () => client.res.pause()
      return {
        stream: response,
        box,
        leave,
        late: leave,
        stall,
        isReleased: () => socket.destroyed
      }
    }
  },
  'an HTTP/1 request on a client': {
    async last() {
      const { client, request, socket } = await http1Exchange('POST')
      const leave = () => socket.destroy()
      const box = readInto(inbox(), request)
      return { stream: client, box, leave, late: leave, stall: () => request.pause() }
    }
  },
  'an HTTP/1 response on a client': {
    async first() {
      const { client, response, socket } = await http1Exchange('GET')
      response.flushHeaders()
      const [stream] = await once(client.end(), 'response')
      const leave = () => socket.resetAndDestroy()
      return { stream, ...sentBy(response), leave, isReleased: () => socket.destroyed }
    }
  }
}

export const http2Streams = {
  ...Object.fromEntries(
    Object.entries(HTTP2_EXITS).flatMap(([how, exit]) => http2Kinds(how, exit))
  ),
  'an HTTP/2 answer that stops the upload': {
    async first() {
      const { client, request: peer } = await http2Exchange('POST', 'stream')
      client.write('the start of an upload')
      peer.respond()
      const finish = () => peer.end(() => peer.close(http2.constants.NGHTTP2_NO_ERROR))
      return { stream: client, ...sentBy(peer), finish }
    }
  },
  'an HTTP/2 response whose status comes to allow a body': {
    async last() {
      const { client, response } = await http2Exchange('GET', 'request')
      response.statusCode = 204
      const isReleased = () => response.stream.destroyed
      const onJoined = () => (response.statusCode = 200)
      return { stream: response, box: readHttp2(client), isReleased, onJoined }
    }
  }
}
