/** What the stage and its threads say to each other. A thread answers its jobs in their order. */
import type { LineStart } from '../stages/lines/line-stage.js'
import type { Fault } from './faults.js'
import type { Parcel } from './parcels.js'

/** What a thread starts with. */
export interface Setup {
  /** The URL of the user's module. */
  module: string
  data: unknown
  splitsLines: boolean
  joins: boolean
}

/** A block of input. */
export interface Job extends LineStart {
  kind: 'job'
  input: Parcel
}

/** Says that results of this weight have left the stage. */
export interface Receipt {
  kind: 'receipt'
  weight: number
}

/** Some results of a job that goes on. They are owed a receipt. */
export interface Part {
  kind: 'part'
  results: Parcel
  weight: number
}

/** The last results of a job, and the fault that came after them. */
export interface Ending {
  kind: 'ending'
  results: Parcel
  fault: Fault | null
}

export type ToThread = Job | Receipt
export type FromThread = { kind: 'loaded' } | Part | Ending

/** A thread waits while parts of this weight are owed a receipt. */
export const MAX_UNREAD = 16 * 1024 * 1024
