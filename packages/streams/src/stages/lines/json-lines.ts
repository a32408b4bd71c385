import { StreamError, type Transform } from '../../index.js'
import { ofType } from '../support/checks.js'
import { LineStage, type LinesOptions } from './line-stage.js'

/** The options of `jsonLines`: those of `lines`, where `separator` is `'\n'` by default. */
export interface JsonLinesOptions extends LinesOptions {
  /** Leaves out a line that holds `null`, which cannot be a chunk. By default it is a failure. */
  skipNull?: boolean | null
}

const OPENING_BRACE = 0x7b

function notJson(line: string, lineNumber: number, cause: unknown): Error {
  // The parser counts lines too, and has seen only this one.
  const reason = (cause as Error).message.replace(/ \(line \d+ column \d+\)/, '')
  let hint = ''
  if (line === '[' || line === '{') hint = '. Each line must hold a whole value'
  if (line.includes('\r')) hint = ". If lines end in CR alone, set separator: '\\r'"
  const message = `Line ${lineNumber} is not valid JSON: ${reason}${hint}`
  return new StreamError(message, 'BAD_ARGUMENT', { cause })
}

function holdsNull(lineNumber: number): Error {
  return StreamError.BAD_ARGUMENT(
    `Line ${lineNumber} holds null, which cannot be a chunk: leave it out with skipNull: true`
  )
}

class JsonLines<T> extends LineStage<T> {
  constructor(
    private readonly skipsNull: boolean,
    options: LinesOptions | null | undefined
  ) {
    super('jsonLines', '\n', options)
  }

  protected send(lines: string[], firstNumber: number): Error | null {
    const values: T[] = []
    let fault: Error | null = null
    for (let index = 0; index < lines.length && fault === null; index++) {
      const line = lines[index]
      // `trim` also drops the byte-order marks that are left inside when files are joined.
      const json = line.charCodeAt(0) === OPENING_BRACE ? line : line.trim()
      if (json === '') continue
      try {
        const value: T | null = JSON.parse(json)
        if (value !== null) values.push(value)
        else if (!this.skipsNull) fault = holdsNull(firstNumber + index)
      } catch (cause) {
        fault = notJson(json, firstNumber + index, cause)
      }
    }
    if (values.length > 0) this.pushv(values)
    return fault
  }
}

/**
 * Parses bytes or text with a JSON value on each line, and skips blank lines. A bad line fails the
 * stream with its number, after the values before it. `T` is taken on trust.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, jsonLines } from '@x/streams/stages'
 *
 * const text = ['{"id":1}\r\n\n{"i', 'd":2}']
 * const rows = await pipelinePromise(text, jsonLines<{ id: number }>(), collect)
 * console.log(rows) // [{ id: 1 }, { id: 2 }]
 * ```
 */
export function jsonLines<T = unknown>(
  options?: JsonLinesOptions | null
): Transform<Uint8Array | string, T> {
  return new JsonLines<T>(ofType(options?.skipNull ?? false, 'skipNull', 'boolean'), options)
}
