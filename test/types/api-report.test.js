// The files in api-report/ are the public API. After a deliberate change: npm run api:update
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { compile, NODE } from './compile.js'
import { ENTRIES } from './entries.js'

const require = createRequire(import.meta.url)
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
const reportName = (specifier) => `${specifier.replace('@x/', '').replace('/', '-')}.txt`

let program
let checker
beforeAll(() => {
  program = compile(
    ENTRIES.map((entry) => entry.declarations),
    NODE
  )
  checker = program.getTypeChecker()
})

function exportsOf(file) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file))
  const assigned = module.exports.get('export=')
  return (assigned ? [assigned] : checker.getExportsOfModule(module))
    .map((exported) => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
      return { name: exported.name, symbol, isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0 }
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
}

/** The files that `file` imports and that are no entry: the build moves shared types there. */
function sharedFilesOf(file) {
  return program
    .getSourceFile(file)
    .statements.map((statement) => statement.moduleSpecifier?.text)
    .filter((path) => path?.startsWith('.'))
    .map((path) => resolve(file, '..', path.replace(/\.cjs$/, '.d.cts')))
    .filter((path) => !ENTRIES.some((entry) => entry.declarations === path))
}

/** What an entry declares, unexported helpers too. A shared file counts for its first user. */
function declarationsOf(file) {
  const firstUser = (shared) =>
    ENTRIES.find((entry) => sharedFilesOf(entry.declarations).includes(shared)).declarations
  const files = new Set([file, ...sharedFilesOf(file).filter((path) => firstUser(path) === file)])
  const nameOf = (node) => (node.declarationList?.declarations[0] ?? node).name?.text
  return [...files]
    .map((path) => program.getSourceFile(path))
    .flatMap((source) => source.statements.filter(nameOf).map((node) => ({ node, source })))
    .sort((a, b) => nameOf(a.node).localeCompare(nameOf(b.node), 'en'))
    .map(({ node, source }) => printer.printNode(ts.EmitHint.Unspecified, node, source))
}

describe.each(ENTRIES)('$specifier', ({ specifier, declarations }) => {
  test('is as its report says (if the change is meant: npm run api:update)', async () => {
    const names = exportsOf(declarations).map(({ name, symbol, isValue }) =>
      name === 'export=' ? `export = ${symbol.name}` : `export ${isValue ? '' : 'type '}{ ${name} }`
    )
    const parts = [`// ${specifier}`, names.join('\n'), ...declarationsOf(declarations)]
    await expect(`${parts.join('\n\n')}\n`).toMatchFileSnapshot(
      join('api-report', reportName(specifier))
    )
  })

  test('has a doc comment on every export', () => {
    const all = exportsOf(declarations)
    const bare = all.filter(({ symbol }) => symbol.getDocumentationComment(checker).length === 0)
    expect(all).not.toEqual([])
    expect(bare.map(({ name }) => name)).toEqual([])
  })

  test('exports at run time the values that it declares, under their own names', () => {
    const values = exportsOf(declarations).filter(({ isValue }) => isValue)
    const built = require(specifier)
    const found = typeof built === 'function' ? { 'export=': built } : built
    expect(Object.fromEntries(Object.entries(found).map(([key, { name }]) => [key, name]))).toEqual(
      Object.fromEntries(values.map(({ name, symbol }) => [name, symbol.name]))
    )
  })
})

test('the entries are those that have reports', () => {
  // Spelled out, as Vitest writes a missing report without a word.
  expect(ENTRIES.map(({ specifier }) => specifier)).toEqual([
    '@x/streams',
    '@x/streams/errors',
    '@x/streams/stages',
    '@x/streams/parallel',
    '@x/streams/debug',
    '@x/compat',
    '@x/compat/web'
  ])
})
