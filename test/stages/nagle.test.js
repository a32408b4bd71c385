import { nagle } from '@x/streams/stages'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { closed } from '../support/streams.js'
import { cut, cuts, elapse, listen, RUNS, rest, through, useFakeTimeouts } from './support.js'

useFakeTimeouts()

function start(options) {
  const stage = nagle(options)
  const packets = listen(stage)
  return { stage, sent: () => packets.map(String) }
}

test('the bytes are unchanged, in packets of at most mtu', () =>
  fc.assert(
    fc.asyncProperty(
      fc.uint8Array({ maxLength: 80 }),
      cuts,
      fc.record({ mtu: fc.integer({ min: 1, max: 12 }), burst: fc.boolean() }),
      async (bytes, sizes, options) => {
        const packets = await through(cut(bytes, sizes), nagle(options))
        expect(Buffer.concat(packets)).toEqual(Buffer.from(bytes))
        expect(packets.filter(({ length }) => length === 0 || length > options.mtu)).toEqual([])
        if (!options.burst) expect(packets.length).toBe(Math.ceil(bytes.length / options.mtu))
        expect(vi.getTimerCount()).toBe(0)
      }
    ),
    RUNS
  ))

test('sends 200 ms after the first byte, and 2048 bytes at once, by default', async () => {
  const { stage, sent } = start()
  stage.write('a')
  await elapse(150)
  stage.write('b')
  await elapse(49)
  expect(sent()).toEqual([])
  await elapse(1)
  expect(sent()).toEqual(['ab'])
  stage.write('c'.repeat(2049))
  await rest()
  expect(sent()).toEqual(['ab', 'c'.repeat(2048), 'c'])
})

test('aggressive starts the wait again at each input', async () => {
  const { stage, sent } = start({ wait: 100, aggressive: true })
  stage.write('a')
  await elapse(60)
  stage.write('b')
  await elapse(99)
  expect(sent()).toEqual([])
  await elapse(1)
  expect(sent()).toEqual(['ab'])
})

test('without burst, a part-filled packet has a wait of its own', async () => {
  const { stage, sent } = start({ mtu: 4, wait: 100, burst: false })
  stage.write('abc')
  await elapse(60)
  stage.write('def')
  await elapse(99)
  expect(sent()).toEqual(['abcd'])
  await elapse(1)
  expect(sent()).toEqual(['abcd', 'ef'])
})

test('no timer runs while it is empty, or after it is destroyed', async () => {
  const { stage } = start({ mtu: 2 })
  const timersAfter = async (chunk) => {
    stage.write(chunk)
    await rest()
    return vi.getTimerCount()
  }
  expect(await timersAfter('')).toBe(0)
  expect(await timersAfter('a')).toBe(1)
  expect(await timersAfter('b')).toBe(0)
  expect(await timersAfter('c')).toBe(1)
  stage.destroy()
  await closed(stage)
  expect(vi.getTimerCount()).toBe(0)
})
