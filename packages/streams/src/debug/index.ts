export type { Cause, Culprit } from './diagnose.js'
export { explain } from './explain.js'
export type { QueueReport, Report, StageReport } from './report.js'
export type { StageState } from './snapshot.js'
