import { createHash, randomBytes } from 'node:crypto'
import { Readable, Writable } from '@x/streams'
import { httpServer } from '../compat/helpers.js'

export const boom = new Error('boom')

/** Far more than any queue on the way holds, and of no use to compress. */
export const pieces = Array.from({ length: 200 }, () => randomBytes(3000))

export const digestOf = (chunks) =>
  chunks.reduce((hash, chunk) => hash.update(chunk), createHash('md5')).digest('hex')

export const DIGEST = digestOf(pieces)

export const wholeBody = () => Readable.from(pieces)

/** A body that sends all pieces, and then waits for the test to destroy it. */
export function unfinishedBody() {
  const body = new Readable()
  for (const piece of pieces) body.push(piece)
  return body
}

export function endlessBody() {
  const body = new Readable({
    read(done) {
      body.push(randomBytes(16384))
      done()
    }
  })
  return body
}

export const refusingSink = () => new Writable({ write: (_chunk, done) => done(boom) })

/** Serves `handler` on loopback until the test is over, and resolves to the address. */
export const serve = async (handler) => (await httpServer(handler)).url
