// piscina at its best: the bytes of whole lines move to a thread, and are not cloned.
import { eachRead } from './bare.js'
import { file, pool } from './piscina-pool.js'
import { input, LARGE_READ } from './whole-process.js'

let rest = Buffer.alloc(0)
await eachRead(input, LARGE_READ, (bytes) => {
  const end = bytes.lastIndexOf(0x0a) + 1
  const block = Buffer.allocUnsafeSlow(rest.length + end)
  block.set(rest)
  bytes.copy(block, rest.length, 0, end)
  rest = Buffer.from(bytes.subarray(end))
  return file.add(pool.run(block, { name: 'ofBytes', transferList: [block.buffer] }))
})
await file.close()
await pool.destroy()
