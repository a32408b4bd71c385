// As on Bare, which has Buffer and no TextDecoder.
import { pipelinePromise } from '@x/streams'
import { lines } from '@x/streams/stages'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'

async function outcome(chunks, invalid) {
  const found = []
  const error = await pipelinePromise(chunks, lines({ invalid }), async (all) => {
    for await (const line of all) found.push(line)
  }).catch(({ message }) => message)
  return { found, error }
}

const PIECES = [
  ...['a', '\n', '\r', 'é', '€', '😀', '\ufffd', '\ufeff'].map((text) => [...Buffer.from(text)]),
  // A stray tail, cut-off characters, an overlong one, and a surrogate.
  ...[[0x80], [0xef, 0xbf], [0xf0, 0x9f, 0x98], [0xc0, 0xaf], [0xed, 0xa0, 0x80]]
]

test.each(['fail', 'replace'])(
  'with invalid: %j, lines reads UTF-8 as a TextDecoder does',
  async (invalid) => {
    const piece = fc.oneof(
      { arbitrary: fc.constantFrom(...PIECES.slice(0, 8)), weight: 10 },
      { arbitrary: fc.constantFrom(...PIECES.slice(8)), weight: 1 }
    )
    const agrees = async (pieces, size) => {
      const bytes = Uint8Array.from(pieces.flat())
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
        bytes.subarray(index * size, (index + 1) * size)
      )
      const expected = await outcome(chunks, invalid)
      vi.stubGlobal('TextDecoder', undefined)
      vi.stubGlobal('process', Object.create(process, { getBuiltinModule: { value: undefined } }))
      expect(await outcome(chunks, invalid).finally(vi.unstubAllGlobals)).toEqual(expected)
    }
    await fc.assert(fc.asyncProperty(fc.array(piece), fc.integer({ min: 1, max: 30 }), agrees), {
      seed: 1,
      numRuns: 1000
    })
  }
)
