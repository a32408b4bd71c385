// piscina as it is mostly used: the main thread splits the lines, and sends them in arrays.
import { lineSplitter } from '../../jobs/files.js'
import { eachRead } from './bare.js'
import { file, pool } from './piscina-pool.js'
import { input, LARGE_READ } from './whole-process.js'

const split = lineSplitter()
await eachRead(input, LARGE_READ, (bytes) => file.add(pool.run(split(bytes), { name: 'ofLines' })))
await file.close()
await pool.destroy()
