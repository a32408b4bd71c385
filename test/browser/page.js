// What runs in the page. It is bundled, and the test calls its exports.
import { fromWeb, toWeb } from '@x/compat/web'
import { pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { profile } from '@x/streams/debug'
import { batch, broadcast, collect, lines, map, mapConcurrent, route } from '@x/streams/stages'
import { CORE, endless, runChecks, WEB } from '../runtimes/checks.js'

export const smoke = () => runChecks({ ...CORE, ...WEB })

/** The rows of a gzipped response. The server sends the rest only when told that some have come. */
export async function download(url) {
  const rows = []
  await pipelinePromise(
    fromWeb((await fetch(url)).body),
    fromWeb(new DecompressionStream('gzip')),
    lines(),
    mapConcurrent(async (line) => JSON.parse(line), { concurrency: 4 }),
    batch({ batchSize: 100 }),
    new Writable({
      async write(some) {
        if (rows.length === 0) await fetch('/go-on')
        rows.push(...some)
      }
    })
  )
  return JSON.stringify(rows)
}

/** Reads a response up to its first line, and leaves. */
export async function firstLine(url) {
  const text = (await fetch(url)).body.pipeThrough(new DecompressionStream('gzip'))
  return pipelinePromise(fromWeb(text), lines(), async (all) => {
    for await (const line of all) return line
  })
}

export function asResponse(parts) {
  const bytes = Readable.from(parts.map((part) => new TextEncoder().encode(part)))
  return new Response(toWeb(bytes)).text()
}

/** A burst goes past a stalled subscriber to one that sorts it into Web streams. */
export async function fanOut(count) {
  const feed = broadcast()
  const stalled = feed.subscribe()
  const sorted = [[], []]
  const sinkFor = (key) => new WritableStream({ write: (n) => void sorted[key].push(n) })
  const all = collect(feed.subscribe())
  const routed = pipelinePromise(
    feed.subscribe({ overflow: 'wait' }),
    route((n) => n % 2, sinkFor)
  )
  await pipelinePromise(Array(count).keys(), feed)
  await routed
  return [(await all).length, sorted.map((some) => some.at(-1)), stalled.errored.code]
}

/** The report on a pipeline whose sink waits. */
export async function profiled() {
  const source = Readable.from(['a', 'bc'])
  const measured = profile(source)
  const write = (_text, done) => setTimeout(done, 200)
  await pipelinePromise(source, map(String), new Writable({ write }))
  return JSON.stringify(measured.report())
}

const ENDLESS = {
  callbacks: () => [endless(), new Transform({ transform: (item, done) => done(null, item) })],
  promises: () => [endless(), new Transform({ transform: async (item) => item })],
  'a generator': () => [
    (async function* () {
      for (;;) yield 1
    })()
  ],
  'the Web bridge': () => [fromWeb(new ReadableStream({ pull: (out) => out.enqueue(1) }))]
}

/** Starts a pipeline that never waits. Each frame shows its count, and the button aborts it. */
export function startEndless(kind) {
  const controller = new AbortController()
  const output = document.querySelector('output')
  document.querySelector('button').onclick = () => controller.abort()

  let count = 0
  function paint() {
    if (controller.signal.aborted) return
    output.value = count
    requestAnimationFrame(paint)
  }
  paint()

  const sink = new Writable({
    write(_item, done) {
      count++
      done()
    }
  })
  pipelinePromise(...ENDLESS[kind](), sink, { signal: controller.signal }).catch((error) => {
    output.value = error.code
  })
}
