// The folders of the source are layers: see docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ROOT } from '../types/entries.js'

const SOURCE = join(ROOT, 'packages/streams/src')
const LAYERS = [
  ...['base', 'types', 'platform', 'queue', 'schedule', 'engine', 'foreign', 'pipe', 'classes'],
  ...['pipeline', 'index.ts', 'stages', 'parallel', 'debug', 'watch', 'internal']
]
const DOOR = join('stages', 'support', 'door.ts')

const layerOf = (file) => file.split(sep)[0]

function isOfTypes(statement) {
  const clause = statement.importClause ?? statement
  const names = (clause.namedBindings ?? clause.exportClause)?.elements
  return clause.isTypeOnly || (!clause.name && names?.every((name) => name.isTypeOnly) === true)
}

function importsOf(from) {
  const text = readFileSync(join(SOURCE, from), 'utf8')
  return ts
    .createSourceFile(from, text, ts.ScriptTarget.Latest)
    .statements.filter(({ moduleSpecifier }) => moduleSpecifier?.text.startsWith('.'))
    .flatMap((statement) => {
      const to = join(dirname(from), statement.moduleSpecifier.text.replace(/js$/, 'ts'))
      const isValue = !isOfTypes(statement)
      const inNode =
        to.endsWith(`${sep}portable.ts`) && isValue ? [join(dirname(to), 'node.ts')] : []
      return [to, ...inNode].map((file) => ({ from, to: file, isValue }))
    })
}

const FILES = readdirSync(SOURCE, { recursive: true }).filter((path) => path.endsWith('.ts'))
const IMPORTS = FILES.flatMap(importsOf)

const listed = (isWrong) => IMPORTS.filter(isWrong).map(({ from, to }) => `${from} -> ${to}`)

test('every file lies in a layer, and imports from none that comes after it', () => {
  const rank = (file) => LAYERS.indexOf(layerOf(file))
  expect(IMPORTS.length).toBeGreaterThan(FILES.length)
  expect(FILES.filter((file) => rank(file) < 0)).toEqual([])
  expect(listed(({ from, to }) => rank(to) > rank(from))).toEqual([])
})

test('no values are imported in a circle', () => {
  const circles = []
  const cleared = new Set()
  const visit = (path) => {
    const file = path.at(-1)
    if (path.indexOf(file) < path.length - 1) circles.push(path.join(' -> '))
    else if (!cleared.has(file)) {
      for (const { from, to, isValue } of IMPORTS)
        if (isValue && from === file) visit([...path, to])
      cleared.add(file)
    }
  }
  for (const file of FILES) visit([file])
  expect(circles).toEqual([])
})

test('stages reach the engine only through their door', () => {
  const open = ['base', 'index.ts', 'stages', 'parallel']
  const isStage = (file) => ['stages', 'parallel'].includes(layerOf(file)) && file !== DOOR
  expect(listed(({ from, to }) => isStage(from) && !open.includes(layerOf(to)))).toEqual([])
})
