import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

/** Type-checks a file against the built packages, whose declarations are checked too. */
function check(file, options) {
  const program = ts.createProgram([fileURLToPath(new URL(file, import.meta.url))], {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    ...options
  })
  const files = program.getSourceFiles()
  const problems = files
    .filter(({ fileName }) => !fileName.includes('node_modules'))
    .flatMap((source) => ts.getPreEmitDiagnostics(program, source))
  const host = ts.createCompilerHost({})
  return {
    problems: ts.formatDiagnostics(problems, host),
    usesNodeTypes: files.some(({ fileName }) => fileName.includes('@types/node'))
  }
}

const SLOW = 120_000

test('the Web bridges keep chunk types, without @types/node', { timeout: SLOW }, () => {
  expect(check('types/web.ts', { types: [] })).toEqual({ problems: '', usesNodeTypes: false })
})

test.each([
  ['with', ['lib.es2022.d.ts', 'lib.dom.d.ts']],
  ['without', ['lib.es2022.d.ts']]
])('the Node bridges give the fitting class, %s the DOM types', { timeout: SLOW }, (_, lib) => {
  expect(check('types/node.ts', { types: ['node'], lib }).problems).toBe('')
})
