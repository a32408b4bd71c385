/** The results that a thread has not sent yet. */
import { Buffer } from 'node:buffer'
import { asBytes } from '../../stages/support/bytes.js'
import { mustBe } from '../../stages/support/checks.js'
import { type Parcel, pack, packOwnBytes } from '../parcels.js'
import { weightOf } from '../weight.js'

export interface Results {
  readonly weight: number
  /** If it throws at a chunk, it has added those before. */
  add(chunks: unknown[]): void
  /** Gives all, and begins again. */
  take(): Parcel
}

export class SeparateResults implements Results {
  weight = 0
  private chunks: unknown[] = []

  add(chunks: unknown[]): void {
    for (const chunk of chunks) {
      this.chunks.push(chunk)
      this.weight += weightOf(chunk)
    }
  }

  take(): Parcel {
    const { chunks } = this
    this.chunks = []
    this.weight = 0
    return pack(chunks)
  }
}

const isText = (chunk: unknown): chunk is string => typeof chunk === 'string'

export class JoinedResults implements Results {
  weight = 0
  private pieces: Array<string | Uint8Array> = []

  add(chunks: unknown[]): void {
    for (const chunk of chunks.every(isText) ? [chunks.join('')] : chunks) {
      if (!isText(chunk) && !ArrayBuffer.isView(chunk) && !(chunk instanceof ArrayBuffer)) {
        throw mustBe('A result of parallel with join: true', 'text or bytes', chunk)
      }
      const piece = isText(chunk) ? chunk : asBytes(chunk, 'parallel')
      this.pieces.push(piece)
      this.weight += isText(piece) ? Buffer.byteLength(piece) : piece.length
    }
  }

  take(): Parcel {
    const { pieces, weight } = this
    this.pieces = []
    this.weight = 0
    if (weight === 0) return pack([])
    const bytes = Buffer.allocUnsafeSlow(weight)
    let offset = 0
    for (const piece of pieces) {
      if (!isText(piece)) bytes.set(piece, offset)
      offset += isText(piece) ? bytes.write(piece, offset) : piece.length
    }
    return packOwnBytes(bytes)
  }
}
