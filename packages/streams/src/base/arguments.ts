import { StreamError } from './errors.js'

/** A string in quotes, the class of an object, or the value as it prints. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`
  return Object(value) === value ? (value as object).constructor?.name || 'Object' : String(value)
}

/** The error for a value that is not what `name` calls for. */
export function badArgument(name: string, expected: string, value: unknown): StreamError {
  return StreamError.BAD_ARGUMENT(`${name} must be ${expected}, got ${describe(value)}`)
}

/** Returns an option that is either not given or of the stated type. */
export function typed<T>(value: T, name: string, type = 'function'): T {
  if (value != null && typeof value !== type) throw badArgument(name, `of type ${type}`, value)
  return value
}

/** Returns an option that is either not given or a number from `least` up. */
export function atLeast<T extends number | null | undefined>(
  value: T,
  name: string,
  least: number
): T {
  if (value != null && !(typeof value === 'number' && value >= least)) {
    throw badArgument(name, `a number, ${least} or more`, value)
  }
  return value
}
