// Prints the bytes of heap that one idle stream takes: idle-heap.js MODULE CLASS
import { createRequire } from 'node:module'
import { liveHeap } from '../harness/heap.js'

const COUNT = 50_000

const [specifier, name] = process.argv.slice(2)
const Stream: new () => object = createRequire(import.meta.url)(specifier)[name]
const streams: object[] = Array.from({ length: COUNT }, () => Stream)
for (let i = 0; i < 100; i++) new Stream()

const before = liveHeap()
for (let i = 0; i < COUNT; i++) streams[i] = new Stream()
console.log(Math.round((liveHeap() - before) / streams.length))
