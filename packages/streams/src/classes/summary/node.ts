import { lifecycleOf } from '../../engine/lifecycle.js'
import { defineNodeState } from '../../engine/node-state.js'
import type { Side } from '../../engine/side.js'
import { Phase } from '../../engine/states.js'
import { LazyEmitter } from '../../platform/portable.js'

defineNodeState(LazyEmitter.prototype)

const PHASE_NAMES = ['unused', 'opening', 'failing', 'open', 'destroying', 'destroying', 'closed']
const PROGRESS_NAMES = ['', ' ending', ' ending', ' done']

function describeSide(name: string, side: Side | null): string {
  if (!side) return ''
  return `, ${name} ${side.buffered}/${side.highWaterMark}${PROGRESS_NAMES[side.progress]}`
}

function summarize(stream: object): string {
  const life = lifecycleOf(stream)
  const { name } = stream.constructor
  // A prototype can be printed too.
  if (!life) return name
  const sides = describeSide('write', life.writeSide) + describeSide('read', life.readSide)
  return `${name} <${PHASE_NAMES[life.phase - Phase.Unused]}${sides}${life.failure ? `, ${life.failure}` : ''}>`
}

/** Sets what `console.log` prints for a stream. */
export const SUMMARY: object = {
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return summarize(this)
  }
}
