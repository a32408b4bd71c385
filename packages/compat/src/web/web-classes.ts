type WebClasses = Pick<typeof globalThis, 'ReadableStream' | 'WritableStream'>
type Process = { getBuiltinModule?(name: string): unknown }

/** Where the classes of Web streams are. Jest's jsdom hides the globals, but not Node's module. */
export function webClasses(): WebClasses {
  if (typeof ReadableStream === 'function') return globalThis
  const { process } = globalThis as { process?: Process }
  return (process?.getBuiltinModule?.('stream/web') as WebClasses | undefined) ?? globalThis
}
