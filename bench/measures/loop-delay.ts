// Prints the longest wait of a 1 ms timer under a load that never waits: loop-delay.js STYLE MS
import { pipelinePromise, Readable, StreamError, Transform, Writable } from '@x/streams'

function burn(ms: number): void {
  const until = performance.now() + ms
  while (performance.now() < until);
}

const SINKS: Record<string, () => Writable<number>> = {
  callbacks: () => new Writable({ write: (_chunk, done) => done() }),
  promises: () => new Writable({ write: async () => {} }),
  'slow hooks': () => new Writable({ write: async () => burn(2) })
}

const [style, duration] = process.argv.slice(2)

function endlessPipeline(signal: AbortSignal): Promise<void> {
  const source = new Readable<number>({
    read(done): void {
      this.push(1)
      done()
    }
  })
  return pipelinePromise(source, new Transform<number>(), SINKS[style](), { signal })
}

async function shortPipelines(signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    await pipelinePromise([1, 2, 3, 4], new Transform<number>(), SINKS.callbacks())
  }
}

const load = style === 'short pipelines' ? shortPipelines : endlessPipeline
const signal = AbortSignal.timeout(Number(duration))

let last = performance.now()
let longest = 0
function look(): void {
  longest = Math.max(longest, performance.now() - last)
  last = performance.now()
}

const timer = setInterval(look, 1)
try {
  await load(signal)
} catch (error) {
  if (!StreamError.isAborted(error)) throw error
}
look()
clearInterval(timer)
console.log(longest)
