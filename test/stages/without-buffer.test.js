import { expect, test, vi } from 'vitest'

test('the byte stages work where there is no Buffer', async () => {
  vi.stubGlobal('Buffer', undefined)
  vi.resetModules()
  const loading = import('../../packages/streams/src/stages/support/bytes.js')
  await loading.finally(() => vi.unstubAllGlobals())
  const { pipelinePromise } = await import('@x/streams')
  const { collect, fixedChunks, nagle } = await import('@x/streams/stages')

  const chunks = await pipelinePromise(['a', 'é'], nagle(), fixedChunks(2), collect)
  expect(chunks).toStrictEqual([Uint8Array.of(0x61, 0xc3), Uint8Array.of(0xa9)])
})
