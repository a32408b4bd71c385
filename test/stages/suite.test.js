// Every stage keeps the same rules: each is played alone and in pairs, against a plain loop.
// A failure lists its chains. To play only some: CHAIN='map → batch' vitest run test/stages/suite
import { pipelinePromise, Readable, Writable } from '@x/streams'
import { describe, expect, test } from 'vitest'
import { turn } from '../support/streams.js'
import { chainsFrom, ENTRIES } from './suite/chains.js'
import { x } from './suite/entries.js'
import { FAULTS } from './suite/faults.js'
import { FLOWS } from './suite/flows.js'
import { range } from './support.js'

const EVENTS = { ...FAULTS, ...FLOWS }
const isChosen = (chain) => chain.name === (process.env.CHAIN ?? chain.name)

test('every exported stage has an entry, and every entry a stage', () => {
  const names = ENTRIES.map(({ name }) => name.split(' ')[0]).filter((name) => name !== 'a')
  expect([...new Set(names)].sort()).toEqual(Object.keys(x).sort())
})

describe.each(Object.entries(EVENTS))('%s', (_event, { applies = () => true, play }) => {
  for (const first of ENTRIES) {
    const chains = chainsFrom(first).filter(applies).filter(isChosen)
    if (chains.length === 0) continue
    test(`${first.name} (${chains.length})`, async () => {
      const broken = []
      for (const chain of chains) {
        try {
          await play(chain)
        } catch (error) {
          broken.push(`${chain.name}: ${error.message}`)
        }
      }
      expect(broken.join('\n')).toBe('')
    })
  }
})

describe.each([
  ['map', (open) => x.map(open)],
  ['map that gives promises', (open) => x.map(async () => open())],
  ['flatMap', (open) => x.flatMap(() => [open()])],
  ['mapConcurrent', (open) => x.mapConcurrent(open, { concurrency: 4 })]
])('%s opens streams no further ahead than its first lead', (_name, make) => {
  test.each([
    ['a Writable', (write) => new Writable({ write })],
    ['forEach', (write) => x.forEach(write)]
  ])('of %s that keeps up at first', async (_sink, sinkOf) => {
    let [opened, used, most] = [0, 0, 0]
    const open = () => {
      most = Math.max(most, ++opened - used)
      return new Readable()
    }
    await pipelinePromise(
      range(900),
      make(open),
      sinkOf((_stream) => (++used > 300 ? turn() : undefined))
    )
    expect(used).toBe(900)
    expect(most).toBeLessThanOrEqual(100)
  })
})

test('merge does not take an array of streams for a source of chunks', async () => {
  const merged = async () => x.collect(x.merge([Readable.from([1]), Readable.from([2])]))
  const outcome = await merged().catch((error) => error.code)
  expect([[1, 2], 'BAD_ARGUMENT']).toContainEqual(outcome)
})
