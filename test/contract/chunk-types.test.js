import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

const PRELUDE =
  `import { pipeline, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
const [numbers, show] = [new Readable<number>(), new Transform<number, string>()]
const [texts, sums] = [new Writable<string>(), new Writable<number>()]`.split('\n')
const FITTING = [
  'pipeline(numbers, show, texts, () => {})',
  'pipelinePromise([numbers, show, texts])',
  'pipelinePromise([1, 2], sums)',
  'numbers.pipe(show).pipe(texts)'
]
const UNFITTING = [
  'pipeline(numbers, show, sums, () => {})',
  'pipeline(numbers, show, show, texts)',
  'pipelinePromise([numbers, show, sums])',
  "pipelinePromise(['a'], sums)",
  'numbers.pipe(texts)'
]

test('stages whose chunk types do not fit are a compile error', { timeout: 120_000 }, () => {
  const lines = [...PRELUDE, ...FITTING, ...UNFITTING]
  const path = fileURLToPath(new URL('stages.mts', import.meta.url))
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true }
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (name === path ? lines.join('\n') : ts.sys.readFile(name))
  const program = ts.createProgram([path], options, host)
  const file = program.getSourceFile(path)
  const rejected = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => lines[file.getLineAndCharacterOfPosition(start).line])
  expect([...new Set(rejected)]).toEqual(UNFITTING)
})
