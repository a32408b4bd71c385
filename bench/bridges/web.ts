/** Each library's own streams, through its own adapters to and from Web streams. */
import * as node from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type * as nodeWeb from 'node:stream/web'
import { fromWeb, toWeb } from '@x/compat'
import { pipelinePromise, Readable, Writable } from '@x/streams'
import { type Sample, timed } from '../harness/contestant.js'
import { checkArrived, MESSAGE } from './message.js'

/** Gives out the messages of one sample, and counts those that arrive. */
class Tally {
  bytes = 0
  constructor(private left: number) {}

  next(): Buffer | null {
    return this.left-- > 0 ? MESSAGE : null
  }

  take(chunk: Uint8Array): void {
    this.bytes += chunk.length
  }
}

function sample(work: (tally: Tally) => Promise<unknown>): Sample {
  return async (count) => {
    const tally = new Tally(count)
    const time = await timed(() => work(tally))
    checkArrived(tally.bytes, count)
    return time
  }
}

function ourSource(tally: Tally): Readable<Uint8Array> {
  return new Readable<Uint8Array>({
    read(done): void {
      this.push(tally.next())
      done()
    }
  })
}

function ourSink(tally: Tally): Writable<Uint8Array> {
  return new Writable<Uint8Array>({
    write(chunk, done): void {
      tally.take(chunk)
      done()
    }
  })
}

function nodeSource(tally: Tally): node.Readable {
  return new node.Readable({
    read(): void {
      this.push(tally.next())
    }
  })
}

function nodeSink(tally: Tally): node.Writable {
  return new node.Writable({
    write(chunk, _encoding, done): void {
      tally.take(chunk)
      done()
    }
  })
}

function webSource(tally: Tally): ReadableStream<Uint8Array> {
  return new ReadableStream({
    pull(controller): void {
      const chunk = tally.next()
      if (chunk) controller.enqueue(chunk)
      else controller.close()
    }
  })
}

function webSink(tally: Tally): WritableStream<Uint8Array> {
  return new WritableStream({ write: (chunk): void => tally.take(chunk) })
}

async function readAll(stream: ReadableStream<Uint8Array>, tally: Tally): Promise<void> {
  const reader = stream.getReader()
  for (let item = await reader.read(); !item.done; item = await reader.read()) {
    tally.take(item.value)
  }
}

async function writeAll(stream: WritableStream<Uint8Array>, tally: Tally): Promise<void> {
  const writer = stream.getWriter()
  for (let chunk = tally.next(); chunk; chunk = tally.next()) await writer.write(chunk)
  await writer.close()
}

/** The contestants of each workload on Web streams. */
export const webWorkloads: Record<string, Record<string, Sample>> = {
  'toWeb read': {
    ours: sample((tally) => readAll(toWeb(ourSource(tally)), tally)),
    node: sample((tally) =>
      readAll(node.Readable.toWeb(nodeSource(tally)) as ReadableStream, tally)
    )
  },
  'toWeb write': {
    ours: sample((tally) => writeAll(toWeb(ourSink(tally)), tally)),
    node: sample((tally) => writeAll(node.Writable.toWeb(nodeSink(tally)), tally))
  },
  'toWeb pipeTo': {
    ours: sample((tally) => webSource(tally).pipeTo(toWeb(ourSink(tally)))),
    node: sample((tally) => webSource(tally).pipeTo(node.Writable.toWeb(nodeSink(tally))))
  },
  'fromWeb read': {
    ours: sample((tally) => pipelinePromise(fromWeb(webSource(tally)), ourSink(tally))),
    node: sample((tally) =>
      pipeline(node.Readable.fromWeb(webSource(tally) as nodeWeb.ReadableStream), nodeSink(tally))
    )
  },
  'fromWeb write': {
    ours: sample((tally) => pipelinePromise(ourSource(tally), fromWeb(webSink(tally)))),
    node: sample((tally) => pipeline(nodeSource(tally), node.Writable.fromWeb(webSink(tally))))
  }
}
