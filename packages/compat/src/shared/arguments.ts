import { StreamError } from '@x/streams'

/** The error for a value that is not what `name` calls for. */
export function wrongKind(name: string, expected: string, value: unknown): StreamError {
  const kind = value === null ? 'null' : typeof value
  const got = kind === 'object' ? ((value as object).constructor?.name ?? kind) : kind
  return StreamError.BAD_ARGUMENT(`${name} must be ${expected}, got ${got}`)
}

/** Throws unless an option is of the stated type, or not given. */
export function checkOptional(value: unknown, name: string, type: 'boolean' | 'object'): void {
  if (value != null && typeof value !== type) throw wrongKind(name, `of type ${type}`, value)
}
