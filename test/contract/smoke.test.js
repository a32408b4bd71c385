import { pipelinePromise, Transform } from '@x/streams'
import { expect, test } from 'vitest'
import { recorder } from '../support/streams.js'

test('a pipeline carries chunks through an async transform', async () => {
  const sink = recorder()
  await pipelinePromise([1, 2, 3], new Transform({ transform: async (n) => n * 2 }), sink)
  expect(sink.chunks).toEqual([2, 4, 6])
})
