/** What a thread has thrown, in a form that survives cloning. A cloned error loses its `code`. */
import { StreamError } from '../index.js'
import { canClone } from './parcels.js'

interface ErrorFault {
  name: string
  message: string
  stack: string | undefined
  fields: Record<string, unknown>
  cause: Fault | null
}

export type Fault = ErrorFault | { value: unknown }

/** A cause may lead back to its error. */
const MAX_CAUSES = 8
const CLASSES = [Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError]

function cloneableFields(object: object): Record<string, unknown> {
  // The code may be a getter of the class.
  const { code } = object as { code?: unknown }
  const fields = Object.entries(code === undefined ? object : { ...object, code })
  return Object.fromEntries(fields.filter(([key, value]) => key !== 'cause' && canClone(value)))
}

export function toFault(thrown: unknown, depth = 0): Fault {
  if (!(thrown instanceof Error)) {
    if (canClone(thrown)) return { value: thrown }
    return {
      value: typeof thrown === 'object' ? cloneableFields(thrown as object) : String(thrown)
    }
  }
  const { name, message, stack, cause } = thrown
  return {
    name: String(name),
    message: String(message),
    stack: stack && String(stack),
    fields: cloneableFields(thrown),
    cause: cause !== undefined && depth < MAX_CAUSES ? toFault(cause, depth + 1) : null
  }
}

export function fromFault(fault: Fault): unknown {
  if ('value' in fault) return fault.value
  const { name, message, stack, fields, cause } = fault
  const options = cause ? { cause: fromFault(cause) } : undefined
  const Class = CLASSES.find((each) => each.name === name) ?? Error
  const error =
    name === 'StreamError'
      ? new StreamError(message, fields.code as StreamError['code'], options)
      : new Class(message, options)
  for (const [key, value] of Object.entries({ name, stack, ...fields })) {
    if (Reflect.get(error, key) === value) continue
    const enumerable = key in fields
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true })
  }
  return error
}
