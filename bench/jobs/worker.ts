// One contestant on one job: worker.js CONTESTANT JOB [RECORDS FOLDER]
// Without a folder it makes its own files, so that it can be run under a profiler.
import { readFile, rm } from 'node:fs/promises'
import { compete, type Sample } from '../harness/contestant.js'
import { filesOf, JOBS, REHEARSAL_RECORDS, withJobFiles } from './jobs.js'
import type { JobKit } from './kit.js'

const [contestant, name, size, givenFolder] = process.argv.slice(2)
const { kit }: { kit: Required<JobKit> } = await import(`./kits/${contestant}.js`)

async function sampler(folder: string, job: string, records: number): Promise<Sample> {
  const files = filesOf(folder, job, records)
  const expected = await readFile(files.expected)
  const run = JOBS[job].prepare(kit, files, records)
  return async () => {
    const start = performance.now()
    const sum = await run()
    const elapsed = performance.now() - start
    const result = typeof sum === 'number' ? Buffer.from(`${sum}`) : await readFile(files.output)
    if (!result.equals(expected)) throw new Error(`${contestant} got ${job} wrong`)
    await rm(files.output, { force: true })
    return elapsed
  }
}

async function main(folder: string): Promise<void> {
  // A real program has other subclasses and other functions, so V8 cannot specialise on these.
  await kit.meetStrangers?.()
  for (const job in JOBS) {
    if (job in kit) await (await sampler(folder, job, REHEARSAL_RECORDS))(REHEARSAL_RECORDS)
  }
  await compete(await sampler(folder, name, records), records)
}

const records = Number(size ?? JOBS[name].records)
await (givenFolder ? main(givenFolder) : withJobFiles(name, records, main))
