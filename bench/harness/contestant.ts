/** The side of a race that runs in a contestant's own process. */

/** Does `count` units of work, checks the result, and returns the milliseconds that the work took. */
export type Sample = (count: number) => Promise<number>

/** Thirty samples, a second by default: V8 compiles in the background, and needs that long. */
const WARM_UP_SAMPLES = 30

/** Finds how much work takes `sampleMs`, which also warms the work up. */
async function calibrate(sample: Sample, sampleMs: number): Promise<number> {
  let count = 16
  while ((await sample(count)) < sampleMs / 2) count *= 2
  for (let i = 0; i < WARM_UP_SAMPLES; i++) {
    count = Math.ceil((count * sampleMs) / (await sample(count)))
  }
  return count
}

/** Warms work of a fixed size up for as long as `calibrate` would, and once at least. */
async function warmUp(sample: Sample, count: number, sampleMs: number): Promise<void> {
  const until = performance.now() + WARM_UP_SAMPLES * sampleMs
  do await sample(count)
  while (performance.now() < until)
}

/**
 * Takes a sample whenever the parent asks, and answers in nanoseconds for each unit. Without
 * `count`, a sample is sized to the time that the parent has asked for.
 */
export async function compete(sample: Sample, count?: number): Promise<void> {
  const sampleMs = Number(process.env.SAMPLE_MS ?? 30)
  const units = count ?? (await calibrate(sample, sampleMs))
  if (count) await warmUp(sample, count, sampleMs)
  const measure = async (): Promise<number> => ((await sample(units)) * 1e6) / units
  if (!process.send) {
    // Run by hand, as under a profiler.
    for (let i = 0; i < 10; i++) console.log(await measure())
    return
  }
  process.on('message', async () => process.send?.(await measure()))
  process.send('ready')
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}
