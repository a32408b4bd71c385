// Stores one upload in chunks of 64 KiB, and aborts another halfway.
import { randomBytes } from 'node:crypto'
import { mkdtemp, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { store } from './store.js'

const chunkSize = 64 * 1024

function* upload(halfway?: () => void): Generator<Uint8Array> {
  for (let part = 0; part < 100; part++) {
    if (part === 50) halfway?.()
    yield randomBytes(10_000)
  }
}

const root = await mkdtemp(join(tmpdir(), 'chunk-store-'))
try {
  const files = await store(upload(), join(root, 'whole'), { chunkSize })
  console.log(`Stored ${files.length} chunks`)

  const controller = new AbortController()
  const cancelled = upload(() => controller.abort())
  await store(cancelled, join(root, 'cancelled'), { chunkSize, signal: controller.signal }).catch(
    (error) => console.log(`The second upload failed: ${error.code}`)
  )
  console.log(`Left in the store: ${await readdir(root)}`)
} finally {
  await rm(root, { recursive: true })
}
