interface Globals {
  TextDecoder?: typeof TextDecoder
  process?: { getBuiltinModule?(name: string): Globals | undefined }
}

/** Jest's jsdom hides the global, but not Node's module. Bare has neither. */
export function textDecoderClass(): typeof TextDecoder | undefined {
  const { TextDecoder, process } = globalThis as Globals
  return TextDecoder ?? process?.getBuiltinModule?.('util')?.TextDecoder
}

/** For where `textDecoderClass` has found one. */
export function newTextDecoder(label: string, options?: TextDecoderOptions): TextDecoder {
  return new (textDecoderClass() as typeof TextDecoder)(label, options)
}
