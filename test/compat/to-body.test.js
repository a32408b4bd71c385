import { toBody } from '@x/compat/web'
import { pipeline, Readable, Writable } from '@x/streams'
import { map } from '@x/streams/stages'
import streamx from 'streamx'
import { expect, test } from 'vitest'
import { closed, counter, turn } from '../support/streams.js'

const textOf = (stream) => new Response(toBody(stream)).text()

/** The last stage of a pipeline, and a promise of what its callback gets. */
function started(...stages) {
  let last
  const settled = new Promise((resolve) => {
    last = pipeline(...stages, resolve)
  })
  return { last, settled }
}

test('serves what a pipeline gives, and lets it succeed', async () => {
  const { last, settled } = started([1, 2, 3], map(String))
  expect(await textOf(last)).toBe('123')
  expect(await settled).toBe(null)
})

test.each([
  ['ours', Readable],
  ['streamx', streamx.Readable]
])('takes text and bytes from a Readable of %s', async (_library, Class) => {
  const chunks = ['é', Buffer.from('-b-').subarray(1, 2), '', Uint8Array.of(0x63), '😀']
  expect(await textOf(Class.from(chunks))).toBe('ébc😀')
})

test('shows a reader no more memory than its chunk', async () => {
  const body = toBody(Readable.from([Buffer.from('ab')]))
  expect((await body.getReader().read()).value.buffer.byteLength).toBe(2)
})

test('fails the body and the pipeline at a chunk that is an object', async () => {
  const { last, settled } = started(
    counter(),
    map((n) => [n])
  )
  const error = await textOf(last).catch((thrown) => thrown)
  expect(error.code).toBe('BAD_ARGUMENT')
  expect(error.message).toMatch(/^A chunk of a body must be text or bytes.*got Array$/)
  expect(await settled).toBe(error)
})

test('gives what came before a failure, and then fails', async () => {
  const seen = []
  async function* texts() {
    await turn()
    yield* ['1', '2', 'bad']
  }
  const parse = map((text) => `${JSON.parse(text)}`)
  const read = async () => {
    for await (const bytes of toBody(pipeline(texts(), parse))) seen.push(...bytes)
  }
  await expect(read()).rejects.toThrow(SyntaxError)
  expect(Buffer.from(seen).toString()).toBe('12')
})

test('holds the source while nobody reads, and stops it when the client leaves', async () => {
  const source = counter()
  const reader = toBody(pipeline(source, map(String))).getReader()
  await reader.read()
  for (let turns = 0; turns < 20; turns++) await turn()
  expect(source.reads).toBeLessThan(2500)
  await Promise.all([closed(source), reader.cancel()])
  expect(source.destroyed).toBe(true)
})

test('can be cancelled while a read waits', async () => {
  const source = new Readable()
  const reader = toBody(source).getReader()
  const reading = reader.read()
  await turn()
  await reader.cancel()
  expect([(await reading).done, source.destroyed]).toEqual([true, true])
})

test.each([[new Writable()], [['text']]])('refuses what is no readable stream', (value) => {
  expect(() => toBody(value)).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT' }))
})
