/** `node --import @x/streams/watch app.js` reports the pipelines that are unsettled at exit. */
import { explainPipeline } from '../debug/explain.js'
import { type CallSite, captureCallSite, formatCallSite } from './call-site.js'

interface Watched {
  streams: object[]
  site: CallSite
}

interface Process {
  exitCode?: number | string
  stderr: { write(text: string): void }
  on(event: 'exit', listener: () => void): void
}

/** A pipeline calls what it finds here. It is global, so that every copy of the library does. */
const HOOK = Symbol.for('@x/streams.watch')
const host = globalThis as unknown as { [HOOK]?: typeof watch; process: Process }
const unsettled = new Set<Watched>()

/** Keeps a pipeline until the function that it returns is called. */
function watch(streams: object[]): () => void {
  const watched = { streams, site: captureCallSite(watch) }
  unsettled.add(watched)
  return () => unsettled.delete(watched)
}

function reportUnsettled(): void {
  if (unsettled.size === 0) return
  const { process } = host
  process.exitCode ||= 1

  // A server may leave thousands that were made in one place and wait for one thing.
  const groups = new Map<string, { table: string; site: string; count: number }>()
  for (const { streams, site } of unsettled) {
    const report = explainPipeline(streams)
    const group = { table: String(report), site: formatCallSite(site), count: 0 }
    const key = group.site + JSON.stringify(report.culprit)
    const known = groups.get(key) ?? group
    known.count++
    groups.set(key, known)
  }
  for (const { table, site, count } of groups.values()) {
    const what = count === 1 ? 'a pipeline' : `${count} pipelines like this one`
    process.stderr.write(
      `The process exits with ${what} unsettled:\n${table}\nIt was made\n${site}\n`
    )
  }
}

if (!host[HOOK]) {
  host[HOOK] = watch
  host.process.on('exit', reportUnsettled)
}
