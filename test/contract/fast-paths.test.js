// What the hot loops take for granted.
import { Duplex, PassThrough, Readable, Writable } from '@x/streams'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Flight, Output, Phase, Progress } from '../../packages/streams/src/engine/states.ts'
import { ChunkQueue, moveChunks } from '../../packages/streams/src/queue/queue.ts'

test('the states of steady flow are 0, as they are tested together with |', () => {
  expect([Phase.Open, Progress.Active, Flight.None]).toEqual([0, 0, 0])
})

test('the states that are compared by size are in order', () => {
  const { Unused, Opening, Open, Destroying, Closing, Closed } = Phase
  for (const order of [
    [Unused, Opening, Open, Destroying, Closing, Closed],
    [Output.None, Output.Indirect, Output.Chunk, Output.Batch]
  ]) {
    expect(order).toEqual([...new Set(order)].sort((a, b) => a - b))
  }
})

test('a side keeps one shape all its life, and its flags are booleans, as === true needs', async () => {
  const shape = (side) =>
    Object.entries(side).map(([key, value]) => [key, typeof value === 'boolean'])
  const sides = ({ _readableState: { ...read }, _writableState: { ...write } }) => {
    // It is null until the first pause or resume.
    delete read.flowing
    return [shape(read), shape(write)]
  }
  const used = new PassThrough({ encoding: 'utf8' })
  await new Promise((done) =>
    Readable.from(Array(50).fill('a')).pipe(used).pipe(new Writable(), done)
  )
  expect(sides(used)).toEqual(sides(new Duplex()))
})

test('moving chunks between queues does what single writes up to the mark would', () => {
  const weights = fc.oneof(
    fc.array(fc.nat(5), { minLength: 1, maxLength: 30 }),
    fc.tuple(fc.nat(5), fc.integer({ min: 1, max: 30 })).map(([unit, n]) => Array(n).fill(unit))
  )
  const room = fc.oneof(fc.integer({ min: -2, max: 60 }), fc.constant(Infinity))
  const property = fc.property(weights, room, fc.nat(2), fc.nat(2), (list, left, taken, there) => {
    const [source, target] = [new ChunkQueue(), new ChunkQueue()]
    for (let n = 0; n < taken; n++) source.append('taken', list[0])
    for (const [index, weight] of list.entries()) source.append(index, weight)
    for (let n = 0; n < taken; n++) source.takeFirst()
    for (let n = 0; n < there; n++) target.append('there', 1)
    moveChunks(source, target, left)

    let [count, weight] = [0, 0]
    do weight += list[count++]
    while (count < list.length && weight < left)
    expect([target.length, target.buffered]).toEqual([there + count, there + weight])
    const rest = source.length > 0 ? source.takeBatch(Infinity, Infinity) : []
    expect([...target.takeBatch(Infinity, Infinity).slice(there), ...rest]).toEqual([
      ...list.keys()
    ])
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})
