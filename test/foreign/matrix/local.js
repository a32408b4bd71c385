// Files, processes, and streams that live in memory. See `kinds.js` for what a kind gives.
import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import node from 'node:stream'
import zlib from 'node:zlib'
import readableStream4 from 'readable-stream'
import readableStream2 from 'readable-stream-2'
import readableStream3 from 'readable-stream-3'
import streamx from 'streamx'
import through from 'through'
import { atEnd, inbox, noop, readInto, sentBy, WHOLE } from './support.js'

function fileWith(content) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'matrix-'))
  atEnd(() => fs.rmSync(folder, { recursive: true }))
  fs.writeFileSync(join(folder, 'file'), content)
  return join(folder, 'file')
}

async function handleOn(path, flags) {
  const handle = await fs.promises.open(path, flags)
  const stream = handle[flags === 'r' ? 'createReadStream' : 'createWriteStream']({
    autoClose: false,
    highWaterMark: 16384
  })
  atEnd(() => {
    stream.on('error', noop).destroy()
    handle.close().catch(noop)
  })
  return { stream, useAfterEnd: { act: noop, check: () => handle.fd !== -1 && !stream.destroyed } }
}

const written = (path) => ({ bytes: () => fs.readFileSync(path) })
const isComplete = { send: noop, finish: noop }

async function cat() {
  const child = spawn('cat', { stdio: ['pipe', 'pipe', 'ignore'] })
  atEnd(() => child.kill())
  await once(child, 'spawn')
  return child
}

const gunzip = (bytes) => zlib.gunzipSync(bytes, { finishFlush: zlib.constants.Z_SYNC_FLUSH })
const digest = createHash('sha256').update(WHOLE).digest()
const undigest = (bytes) => (bytes.equals(digest) ? WHOLE : bytes)

export const system = {
  'a file': {
    first: () => ({
      stream: fs.createReadStream(fileWith(WHOLE), { highWaterMark: 16384 }),
      ...isComplete
    }),
    last() {
      const path = fileWith('')
      return { stream: fs.createWriteStream(path), box: written(path) }
    }
  },
  'a file handle that is kept open': {
    first: async () => ({ ...(await handleOn(fileWith(WHOLE), 'r')), ...isComplete }),
    async last() {
      const path = fileWith('')
      return { ...(await handleOn(path, 'w')), box: written(path) }
    }
  },
  'a child process': {
    async first() {
      const { stdin, stdout } = await cat()
      return { stream: stdout, ...sentBy(stdin) }
    },
    async middle() {
      const child = await cat()
      return {
        stream: { readable: child.stdout, writable: child.stdin },
        isPair: true,
        fail: (error) => child.stdout.destroy(error),
        leave: () => child.kill(),
        isReleased: () => child.stdin.destroyed && child.stdout.destroyed
      }
    },
    async last() {
      const child = await cat()
      const stall = () => child.stdout.pause()
      return {
        stream: child.stdin,
        box: readInto(inbox(), child.stdout),
        leave: () => child.kill(),
        stall
      }
    }
  },
  zlib: {
    first() {
      const stream = zlib.createGzip({ flush: zlib.constants.Z_SYNC_FLUSH, level: 0 })
      return {
        stream,
        send: (chunk) => stream.write(chunk),
        finish: () => stream.end(),
        decode: gunzip
      }
    },
    middle: () => ({
      stream: zlib.createGzip({ flush: zlib.constants.Z_SYNC_FLUSH, level: 0 }),
      decode: gunzip
    })
  },
  'a hash': {
    middle: () => ({ stream: createHash('sha256'), holdsBack: true, decode: undigest }),
    last() {
      const stream = createHash('sha256')
      let result = Buffer.of()
      function bytes() {
        if (stream.writableFinished) result = stream.read() ?? result
        return undigest(result)
      }
      return { stream, holdsBack: true, box: { bytes }, needsAll: true }
    }
  }
}

function libraryKind(library) {
  const idle = (done) => library === streamx && done()
  const emitLate = (stream) => () => stream.destroyed || stream.destroy(new Error('late'))
  return {
    first() {
      const stream = new library.Readable({ read: idle })
      const send = (chunk) => stream.push(chunk)
      return { stream, send, finish: () => send(null), late: emitLate(stream) }
    },
    middle: () => ({ stream: new library.PassThrough() }),
    last() {
      const box = inbox()
      const write = (chunk, ...rest) => setImmediate(rest.at(-1), null, box.add(chunk))
      const stream = new library.Writable({ write })
      return { stream, box: { bytes: box.bytes }, late: emitLate(stream) }
    }
  }
}

function classic(write) {
  const stream = through(write)
  let isClosed = false
  stream.on('close', () => (isClosed = true))
  const fail = (error) => (error ? stream.emit('error', error) : stream.destroy())
  return { stream, fail, isReleased: () => isClosed, isClassic: true }
}

export const libraries = {
  "Node's own": libraryKind(node),
  'readable-stream 2': libraryKind(readableStream2),
  'readable-stream 3': libraryKind(readableStream3),
  'readable-stream 4': libraryKind(readableStream4),
  streamx: libraryKind(streamx),
  'a classic stream': {
    first() {
      const kind = classic()
      return { ...kind, send: (chunk) => kind.stream.write(chunk), finish: () => kind.stream.end() }
    },
    middle: () => classic(),
    last() {
      const box = inbox()
      return { ...classic(box.add), box: { bytes: box.bytes } }
    }
  }
}

/** The hooks of a Web stream, and a way to fail it. It cannot stop without a reason. */
function webHooks(hooks) {
  const web = {
    hooks: {
      ...hooks,
      start(controller) {
        web.controller = controller
      }
    },
    fail: (error) => web.controller.error(error ?? new Error('closed'))
  }
  return web
}

function webPair(stream) {
  const isReleased = () => !stream.readable.locked && !stream.writable.locked
  return { stream, isWeb: true, isReleased }
}

export const web = {
  'a Web stream': {
    first() {
      let isOver = false
      const stop = () => {
        isOver = true
      }
      const source = webHooks({ cancel: stop })
      const stream = new ReadableStream(source.hooks)
      return {
        stream,
        isWeb: true,
        send: (chunk) => isOver || source.controller.enqueue(chunk),
        finish: () => source.controller.close(),
        fail(error) {
          stop()
          source.fail(error)
        },
        isReleased: () => isOver && !stream.locked
      }
    },
    middle() {
      const { hooks, fail } = webHooks()
      return { ...webPair(new TransformStream(hooks)), fail }
    },
    last() {
      const box = inbox()
      const sink = webHooks({
        write: box.add,
        close: () => box.close('whole'),
        abort: () => box.close('cut')
      })
      const stream = new WritableStream(sink.hooks)
      function fail(error) {
        box.close('cut')
        sink.fail(error)
      }
      return { stream, isWeb: true, box, fail, isReleased: () => !stream.locked }
    }
  },
  'a CompressionStream': {
    middle: () => ({
      ...webPair(new CompressionStream('gzip')),
      fail: null,
      holdsBack: true,
      decode: gunzip
    })
  }
}
