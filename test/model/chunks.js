/** Chunks carry their history in `id`, so a list of ids shows any loss, repeat or skipped map. */

/** `writtenTo` is the stage that got the chunk by a call of `write`, and not through a pipe. */
export function makeChunk(id, byteLength = 1024, writtenTo = null) {
  return { id, byteLength, writtenTo }
}

export function derive(chunk, suffix) {
  return makeChunk(chunk.id + suffix, chunk.byteLength, chunk.writtenTo)
}

export function mapWritable(chunk) {
  return derive(chunk, 'w')
}

/** Drops some chunks. */
export function mapReadable(chunk) {
  return chunk.id.endsWith('2') ? null : derive(chunk, 'r')
}

export function idsOf(chunks) {
  return chunks.map((chunk) => chunk.id).join(' ')
}

export function isPrefix(start, whole) {
  return start.length <= whole.length && start.every((chunk, at) => chunk.id === whole[at].id)
}

export function isSame(some, others) {
  return some.length === others.length && isPrefix(some, others)
}
