import { EventEmitter } from 'events'
import { hearAbort as portableHearAbort } from './hear-abort.js'

/** Node has a function for this from 20.5 on, and its `AbortSignal.any` keeps memory. */
export function hearAbort(signal: AbortSignal, listener: () => void): () => void {
  if (!EventEmitter.addAbortListener || !(signal instanceof AbortSignal)) {
    return portableHearAbort(signal, listener)
  }
  EventEmitter.addAbortListener(signal, listener)
  return () => signal.removeEventListener('abort', listener)
}
