type DecoderClass = typeof TextDecoder

interface Globals {
  TextDecoder?: DecoderClass
  process?: { getBuiltinModule?(name: string): Globals | undefined }
}

/** Jest's jsdom hides the global, but not Node's module. Bare has neither. */
export function textDecoderClass(): DecoderClass | undefined {
  const globals = globalThis as Globals
  return globals.TextDecoder ?? globals.process?.getBuiltinModule?.('util')?.TextDecoder
}

/** For where `textDecoderClass` has found one. */
export function newTextDecoder(label: string, options?: TextDecoderOptions): TextDecoder {
  return new (textDecoderClass() as DecoderClass)(label, options)
}
