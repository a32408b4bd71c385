import { StreamError, type Transform } from '../../index.js'
import { ofType } from '../support/checks.js'
import { asError, isThenable } from '../support/stage.js'
import { LineStage, type LinesOptions, type Sent } from './line-stage.js'

/** A line that `jsonLines` could not use. */
export interface InvalidLine {
  /** Its number, from 1. */
  line: number
  text: string
}

/** The options of `jsonLines`: those of `lines`, where `separator` is `'\n'` by default. */
export interface JsonLinesOptions extends Omit<LinesOptions, 'keepEnds'> {
  /** Leaves out a line that holds `null`, which cannot be a chunk. By default it is a failure. */
  skipNull?: boolean | null
  /** Gets each line that would be a failure, which is then left out. A promise is awaited. */
  onInvalid?: ((error: StreamError, where: InvalidLine) => unknown) | null
}

const OPENING_BRACE = 0x7b

function notJson(line: string, lineNumber: number, cause: unknown): StreamError {
  // The parser counts lines too, and has seen only this one.
  const reason = (cause as Error).message.replace(/ \(line \d+ column \d+\)/, '')
  let hint = ''
  if (line === '[' || line === '{') hint = '. Each line must hold a whole value'
  if (line.includes('\r')) hint = ". If lines end in CR alone, set separator: '\\r'"
  const message = `Line ${lineNumber} is not valid JSON: ${reason}${hint}`
  return new StreamError(message, 'BAD_ARGUMENT', { cause })
}

function holdsNull(lineNumber: number): StreamError {
  return StreamError.BAD_ARGUMENT(
    `Line ${lineNumber} holds null, which cannot be a chunk: leave it out with skipNull: true`
  )
}

class JsonLines<T> extends LineStage<T> {
  private readonly skipsNull: boolean
  private readonly onInvalid: JsonLinesOptions['onInvalid']

  constructor(options: JsonLinesOptions | null | undefined) {
    super('jsonLines', '\n', { ...options, keepEnds: false })
    this.skipsNull = options?.skipNull === true
    this.onInvalid = options?.onInvalid
  }

  protected send(lines: string[], firstNumber: number, from = 0): Sent | Promise<Sent> {
    let values: T[] = []
    for (let index = from; index < lines.length; index++) {
      const error = this.parse(lines[index], firstNumber + index, values)
      if (error === null) continue
      if (values.length > 0) this.output.pushBatch(values)
      values = []
      const { onInvalid } = this
      if (!onInvalid || this.destroying) return error
      try {
        const handled = onInvalid(error, { line: firstNumber + index, text: lines[index] })
        if (!isThenable(handled)) continue
        return Promise.resolve(handled).then(
          () => this.send(lines, firstNumber, index + 1),
          asError
        )
      } catch (thrown) {
        return asError(thrown)
      }
    }
    if (values.length > 0) this.output.pushBatch(values)
    return null
  }

  /** Adds the value of `line`, if it has one, to `values`. */
  private parse(line: string, lineNumber: number, values: T[]): StreamError | null {
    // `trim` also drops the byte-order marks that are left inside when files are joined.
    const json = line.charCodeAt(0) === OPENING_BRACE ? line : line.trim()
    if (json === '') return null
    try {
      const value: T | null = JSON.parse(json)
      if (value !== null) values.push(value)
      else if (!this.skipsNull) return holdsNull(lineNumber)
    } catch (cause) {
      return notJson(json, lineNumber, cause)
    }
    return null
  }
}

/**
 * Parses bytes or text with a JSON value on each line, and skips blank lines. A bad line fails the
 * stream with its number, after the values before it, unless `onInvalid` takes it. `T` is taken on trust.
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
  ofType(options ?? {}, 'options', 'object')
  ofType(options?.skipNull ?? false, 'skipNull', 'boolean')
  if (options?.onInvalid != null) ofType(options.onInvalid, 'onInvalid', 'function')
  return new JsonLines<T>(options)
}
