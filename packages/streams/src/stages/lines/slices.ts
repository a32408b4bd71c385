import { isBytes } from '../../base/bytes.js'
import { allocateLike, asBytes } from '../support/bytes.js'

type Piece = Uint8Array | string

const SLICE = 64 * 1024
/** Below this, copying a chunk costs less than decoding and splitting it alone. */
const SMALL = 2048

function isSmallLike(model: Piece, chunk: unknown): chunk is Piece {
  const isAlike = typeof model === 'string' ? typeof chunk === 'string' : isBytes(chunk)
  return isAlike && (chunk as Piece).length < SMALL
}

function join(pieces: Piece[], size: number): Piece {
  if (typeof pieces[0] === 'string') return pieces.join('')
  const joined = allocateLike(pieces[0], size)
  let offset = 0
  for (const piece of pieces as Uint8Array[]) {
    joined.set(piece, offset)
    offset += piece.length
  }
  return joined
}

/** A batch of bytes and text, in slices of a handy size: large chunks are cut, small ones joined. */
export class Slices {
  private index = 0
  private offset = 0

  constructor(
    private readonly chunks: unknown[],
    private readonly stageName: string
  ) {}

  get isEmpty(): boolean {
    return this.index === this.chunks.length
  }

  /** Throws at a chunk of another kind. */
  take(): Piece {
    const { chunks, index, offset } = this
    const chunk = chunks[index]
    const piece = typeof chunk === 'string' ? chunk : asBytes(chunk, this.stageName)
    if (piece.length > SLICE) return this.cut(piece, offset)

    let size = piece.length
    const pieces = [piece]
    while (++this.index < chunks.length) {
      const next = chunks[this.index]
      if (!isSmallLike(piece, next) || size + next.length > SLICE) break
      size += next.length
      pieces.push(next)
    }
    return pieces.length === 1 ? piece : join(pieces, size)
  }

  private cut(piece: Piece, start: number): Piece {
    const end = start + SLICE
    this.offset = end < piece.length ? end : 0
    if (this.offset === 0) this.index++
    return typeof piece === 'string' ? piece.slice(start, end) : piece.subarray(start, end)
  }
}
