// Finds the members that only the package itself uses. No minifier can know them, so the build for
// browsers shortens their names. A name qualifies if every use of it, as the compiler resolves it,
// is of a member of an internal class. In doubt it is kept: that costs bytes, and breaks nothing.
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript'

/** The folders whose classes no user sees. */
const INTERNAL = /^(base.text|queue|schedule|engine|foreign|pipe|pipeline)[\\/]/

const READ_BY_OTHERS = [
  // The language, from an iterator.
  ...['next', 'return', 'throw', 'then'],
  // Node, readable-stream and their helpers, from `_readableState` and `_writableState`.
  ...['autoDestroy', 'awaitDrain', 'closed', 'corked', 'decoder', 'destroyed', 'emitClose'],
  ...['encoding', 'endEmitted', 'errored', 'errorEmitted', 'finished', 'flowing', 'length'],
  ...['needDrain', 'objectMode', 'reading']
]

/**
 * @param {ts.Node} node
 * @param {(node: ts.Node) => void} visit
 */
function walk(node, visit) {
  visit(node)
  ts.forEachChild(node, (child) => walk(child, visit))
}

/** @param {string} src */
const sourcesIn = (src) =>
  readdirSync(src, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => join(src, path))

/**
 * The name of the property that a node reads, writes or puts in an object literal.
 * @param {ts.Node} node
 */
function nameUsedBy(node) {
  let name
  if (ts.isPropertyAccessExpression(node)) name = node.name
  else if (!node.parent) return null
  else if (ts.isObjectBindingPattern(node.parent) && ts.isBindingElement(node)) {
    name = node.propertyName ?? node.name
  } else if (ts.isObjectLiteralExpression(node.parent) && ts.isObjectLiteralElement(node)) {
    name = node.name
  }
  return name && ts.isIdentifier(name) ? name.text : null
}

/**
 * Where the property that `node` uses is declared. Empty if the compiler does not know.
 * @param {ts.TypeChecker} checker
 * @param {ts.Node} node
 * @param {string} name
 */
function declarationsOf(checker, node, name) {
  const { parent } = node
  let owner
  if (ts.isPropertyAccessExpression(node)) owner = checker.getTypeAtLocation(node.expression)
  else if (ts.isObjectLiteralExpression(parent)) owner = checker.getContextualType(parent)
  else owner = checker.getTypeAtLocation(parent)
  const type = owner && checker.getApparentType(checker.getNonNullableType(owner))
  return type?.getProperty(name)?.declarations ?? []
}

/**
 * The internal classes, and the internal interfaces that they implement. Any other interface may
 * describe an object that is someone else's.
 * @param {ts.TypeChecker} checker
 * @param {ts.SourceFile[]} internalFiles
 */
function internalTypes(checker, internalFiles) {
  /** @type {Set<ts.Node>} */
  const types = new Set()
  for (const node of internalFiles.flatMap(({ statements }) => statements)) {
    if (!ts.isClassDeclaration(node)) continue
    types.add(node)
    for (const base of node.heritageClauses?.flatMap((clause) => clause.types) ?? []) {
      for (const each of checker.getTypeAtLocation(base).symbol?.declarations ?? []) {
        if (internalFiles.includes(each.getSourceFile())) types.add(each)
      }
    }
  }
  return types
}

/**
 * All property names that the source in `src` uses.
 * @param {string} src
 */
function namesUsedIn(src) {
  /** @type {string[]} */
  const names = []
  for (const file of sourcesIn(src)) {
    const text = readFileSync(file, 'utf8')
    walk(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true), (node) => {
      const name = nameUsedBy(node)
      if (name) names.push(name)
    })
  }
  return names
}

/**
 * @param {string} folder The package.
 * @returns {string[]}
 */
export function privateNames(folder) {
  const src = join(folder, 'src')
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder)
  const paths = sourcesIn(src)
  const program = ts.createProgram(paths, options)
  const checker = program.getTypeChecker()
  const files = paths.flatMap((path) => program.getSourceFile(path) ?? [])
  const internalFiles = files.filter(({ fileName }) => INTERNAL.test(relative(src, fileName)))
  const types = internalTypes(checker, internalFiles)
  /** @param {ts.Node} member */
  const isInternal = (member) =>
    types.has(ts.isParameter(member) ? member.parent.parent : member.parent)

  // The bridges are built apart, and get internal objects through the entry `internal`.
  const kept = new Set([...READ_BY_OTHERS, ...namesUsedIn(join(folder, '../compat/src'))])
  const used = new Set()
  for (const file of files) {
    walk(file, (node) => {
      if (ts.isStringLiteralLike(node)) kept.add(node.text)
      if ((ts.isClassElement(node) || ts.isTypeElement(node)) && !isInternal(node)) {
        if (node.name) kept.add(node.name.getText())
      }
      const name = nameUsedBy(node)
      if (!name || kept.has(name)) return
      const declarations = declarationsOf(checker, node, name)
      ;(declarations.length > 0 && declarations.every(isInternal) ? used : kept).add(name)
    })
  }
  return [...used].filter((name) => !kept.has(name))
}
