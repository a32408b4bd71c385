// What the compiler says about a pipeline whose stages do not fit.
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { compile, errorsIn, NODE } from './compile.js'
import { ROOT } from './entries.js'

const PRELUDE = `
import { pipeline, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
declare const dates: Readable<Date>
declare const same: Transform<Date, Date>
declare const trim: Transform<string, string>
declare const words: Writable<string>
declare const webWords: WritableStream<string>
declare function count(source: AsyncIterable<string>): Promise<number>
`
const CALLS = [
  'pipelinePromise(dates, words)',
  'pipelinePromise(dates, trim, words, { end: false })',
  'pipelinePromise([dates, same, words])',
  'pipelinePromise(dates, count)',
  'pipelinePromise(dates, webWords)',
  'pipelinePromise(dates, async function* (source) { yield* source }, words)',
  `pipelinePromise(dates, ${'same, '.repeat(14)} words)`,
  'pipeline(dates, words)',
  'pipeline(dates, trim, words, () => {})',
  'pipeline([dates, words], {}, () => {})'
]

const scratch = mkdtempSync(join(tmpdir(), 'messages-'))
const fileOf = (call) => join(scratch, `${CALLS.indexOf(call)}.mts`)
let program
beforeAll(() => {
  symlinkSync(join(ROOT, 'node_modules'), join(scratch, 'node_modules'), 'junction')
  for (const call of CALLS) writeFileSync(fileOf(call), PRELUDE + call)
  program = compile(CALLS.map(fileOf), NODE)
})
afterAll(() => rmSync(scratch, { recursive: true }))

test.each(CALLS)('%s names both chunk types', (call) => {
  expect(errorsIn(program, fileOf(call))).toMatch(
    /{ stageBeforeYields: (Date|NoInfer<Date>); thisStageTakes: string; }/
  )
})
