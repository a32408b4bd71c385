/** A contestant is a whole process: NAME.js JOB INPUT OUTPUT */
import type { JobName } from '../jobs.js'

export const [job, input, output] = process.argv.slice(2) as [JobName, string, string]

/** What every contestant on threads reads at a time. Beside busy threads, each read waits for a core. */
export const LARGE_READ = 1024 * 1024
