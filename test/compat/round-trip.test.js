import { fromNode, fromWeb, toNode, toWeb } from '@x/compat'
import { PassThrough, pipelinePromise, Readable } from '@x/streams'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { recorder } from '../support/streams.js'

const crossings = {
  none: (stream) => stream,
  node: (stream) => fromNode(toNode(stream)),
  web: (stream) => fromWeb(toWeb(stream))
}
const route = fc.array(fc.constantFrom(...Object.keys(crossings)), { maxLength: 3 })
const cross = (stream, names) => names.reduce((next, name) => crossings[name](next), stream)

test('bytes and their order survive any chain of bridges on any stage', async () => {
  const chunks = fc.array(fc.uint8Array({ maxLength: 40 }), { maxLength: 60, size: 'max' })
  const mark = fc.constantFrom(0, 1, 64, null)
  const property = fc.asyncProperty(
    chunks,
    fc.tuple(route, route, route),
    mark,
    async (input, routes, highWaterMark) => {
      const sink = recorder({ highWaterMark })
      await pipelinePromise(
        cross(Readable.from(input, { highWaterMark }), routes[0]),
        cross(new PassThrough({ highWaterMark }), routes[1]),
        cross(sink, routes[2])
      )
      expect(Buffer.concat(sink.chunks)).toEqual(Buffer.concat(input))
      expect(sink.destroyed).toBe(true)
    }
  )
  await fc.assert(property, { seed: 3, numRuns: 300 })
})

test('an error is the same object after any chain of bridges', async () => {
  const property = fc.asyncProperty(route, route, async (before, after) => {
    const error = new Error('broken')
    const source = new Readable({ read: (done) => done(error) })
    const sink = recorder()
    await expect(pipelinePromise(cross(source, before), cross(sink, after))).rejects.toBe(error)
    expect(sink.errored).toBe(error)
  })
  await fc.assert(property, { seed: 3, numRuns: 100 })
})
