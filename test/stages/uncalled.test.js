import { createHash } from 'node:crypto'
import { getEventListeners } from 'node:events'
import { setImmediate as turn } from 'node:timers/promises'
import { createGzip } from 'node:zlib'
import { PassThrough, pipeline, pipelinePromise, Writable } from '@x/streams'
import * as stages from '@x/streams/stages'
import { expect, test } from 'vitest'

const { collect: _, ...factories } = stages

test.each(Object.entries({ ...factories, createGzip, createHash, PassThrough }))(
  '%s without its parentheses fails a pipeline, with the mend',
  async (_name, factory) => {
    const message = expect.stringMatching(/^Stage 2 .* call it: (new )?\w+\(\)$/)
    for (const rest of [[], [new Writable()]]) {
      const settled = pipelinePromise(['a'], factory, ...rest)
      await expect(settled).rejects.toMatchObject({ code: 'BAD_ARGUMENT', message })
    }
    // What the factory has made may not throw later.
    await turn()
  }
)

test.each([
  ['map', (signal) => stages.map(1, { signal })],
  ['filter', (signal) => stages.filter(1, { signal })],
  ['flatMap', (signal) => stages.flatMap(1, { signal })],
  ['take', (signal) => stages.take(-1, { signal })],
  ['lines', (signal) => stages.lines({ encoding: 'hex', signal })],
  ['lines', (signal) => stages.lines({ separator: '', signal })],
  ['jsonLines', (signal) => stages.jsonLines({ skipNull: 1, signal })],
  ['nagle', (signal) => stages.nagle({ mtu: 0, signal })],
  ['batch', (signal) => stages.batch({ encoder: 1, signal })]
])('%s, when it refuses its arguments, leaves no stream on the signal', (_name, make) => {
  const { signal } = new AbortController()
  expect(() => make(signal)).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT' }))
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

test.each([stages.collect, stages.forEach(String), stages.reduce(Math.max, 0)])(
  'a last stage with a result, given to pipeline, is sent to pipelinePromise (%#)',
  (last) => {
    expect(() => pipeline([1], last, () => {})).toThrow('in pipelinePromise, an async function')
  }
)
