/** Checks of what a user passes to a stage. `null` and `undefined` are for the caller to default. */
import { StreamError } from '../../index.js'

/** `setTimeout` fires at once for anything longer. */
const MAX_DELAY_MS = 2 ** 31 - 1

/** The error for a value that is not what `name` calls for. */
export function mustBe(name: string, expected: string, value: unknown): StreamError {
  let shown =
    Object(value) === value ? (value as object).constructor?.name || 'Object' : String(value)
  if (typeof value === 'string') shown = JSON.stringify(value)
  return StreamError.BAD_ARGUMENT(`${name} must be ${expected}, got ${shown}`)
}

/** Returns `value` if it is of the stated type. */
export function ofType<T>(value: T, name: string, type: 'boolean' | 'function' | 'object'): T {
  if (typeof value !== type) throw mustBe(name, `of type ${type}`, value)
  return value
}

/** Returns `value` if it is a whole number from `least` up. */
export function count(value: unknown, name: string, least = 1): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number
  throw mustBe(name, `a whole number, ${least} or more`, value)
}

/** Like `count`, where `Infinity` stands for no limit. */
export function countOrInfinity(value: unknown, name: string, least?: number): number {
  return value === Infinity ? value : count(value, name, least)
}

/** Returns `value` if a timer can wait that long, or if it is `Infinity`, for no timer. */
export function delay(value: unknown, name: string): number {
  if (typeof value === 'number' && value >= 0 && (value <= MAX_DELAY_MS || value === Infinity)) {
    return value
  }
  throw mustBe(name, `from 0 to ${MAX_DELAY_MS} milliseconds, or Infinity`, value)
}
