// No streams and no threads: one `for` over the lines of each read, while the next read and the
// last write run.
import { lineSplitter } from '../../jobs/files.js'
import { convertLines, eachRead, OrderedOutput } from './bare.js'
import { input, job, output } from './whole-process.js'

const split = lineSplitter()
const file = new OrderedOutput(output, 1)
await eachRead(input, 64 * 1024, (bytes) => file.add(Buffer.from(convertLines(job, split(bytes)))))
await file.close()
