// The queue that stands in for fast-fifo outside Node.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { FIFO } from '../../packages/streams/src/platform/linked-queue.ts'

test('the portable queue does as an array does', () => {
  expect(new FIFO()).not.toHaveProperty('hwm')
  const steps = fc.array(fc.option(fc.integer(), { freq: 2 }), { size: 'medium' })
  const property = fc.property(steps, (values) => {
    const [queue, array] = [new FIFO(), []]
    for (const value of values) {
      if (value === null) expect(queue.shift()).toBe(array.shift())
      else for (const each of [queue, array]) each.push(value)
      expect([queue.length, queue.peek()]).toEqual([array.length, array[0]])
    }
  })
  fc.assert(property, { seed: 1 })
})
