// Derives small faults from the syntax tree of a TypeScript file.
import { readFileSync } from 'node:fs'
import ts from 'typescript'

/**
 * @typedef {object} Mutant
 * @property {string} file
 * @property {string} label Where the fault is, and what it is.
 * @property {() => string} source The text of the file with the fault in it.
 */

/** @typedef {[target: ts.Node, replacement: string]} Edit */

/** @type {Record<string, string>} */
const SWAPS = {
  '===': '!==',
  '!==': '===',
  '==': '!=',
  '!=': '==',
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  '+': '-',
  '-': '+',
  '*': '/',
  '/': '*',
  '|': '&',
  '+=': '-=',
  '-=': '+=',
  '??=': '=',
  '&&': '||',
  '||': '&&'
}

/**
 * @param {ts.BinaryExpression} node
 * @returns {Generator<Edit>}
 */
function* editsOfOperation(node) {
  const operator = node.operatorToken.getText()
  const [left, right] = [node.left.getText(), node.right.getText()]
  if (operator in SWAPS) yield [node, `(${left} ${SWAPS[operator]} ${right})`]
  if (['&&', '||', '??'].includes(operator)) {
    yield [node, left]
    yield [node, right]
  }
}

/** @param {ts.Node} node */
function canBeDropped(node) {
  if (ts.isExpressionStatement(node)) return !node.getText().startsWith('super(')
  if (ts.isReturnStatement(node)) return !node.expression
  return ts.isBreakOrContinueStatement(node) || ts.isThrowStatement(node)
}

/**
 * @param {ts.Node} node
 * @returns {Generator<Edit>}
 */
function* editsOf(node) {
  if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node)) {
    yield [node.expression, `!(${node.expression.getText()})`]
  } else if (ts.isConditionalExpression(node)) {
    yield [node.condition, `!(${node.condition.getText()})`]
  } else if (ts.isBinaryExpression(node)) {
    yield* editsOfOperation(node)
  } else if (ts.isNumericLiteral(node)) {
    yield [node, node.text === '1' ? '0' : `${Number(node.text) + 1}`]
  } else if (node.kind === ts.SyntaxKind.TrueKeyword) {
    yield [node, 'false']
  } else if (node.kind === ts.SyntaxKind.FalseKeyword) {
    yield [node, 'true']
  } else if (canBeDropped(node)) {
    yield [node, '{}']
  }
}

/** @param {string} code */
function excerpt(code) {
  const line = code.replace(/\s+/g, ' ')
  return line.length > 70 ? `${line.slice(0, 69)}…` : line
}

/**
 * @param {string} file
 * @returns {Mutant[]}
 */
export function mutantsOf(file) {
  const text = readFileSync(file, 'utf8')
  const tree = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)
  /** @type {Mutant[]} */
  const mutants = []

  /** @param {ts.Node} node */
  function visit(node) {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return
    for (const [target, replacement] of editsOf(node)) {
      const start = target.getStart()
      const { line, character } = tree.getLineAndCharacterOfPosition(start)
      const change = `${excerpt(target.getText())}  →  ${excerpt(replacement)}`
      // Without a semicolon, a statement that starts with a bracket would continue the one before.
      const opensStatement = ts.findAncestor(target, ts.isExpressionStatement)?.getStart() === start
      const guard = opensStatement && replacement.startsWith('(') ? 'void ' : ''
      mutants.push({
        file,
        label: `${file}:${line + 1}:${character + 1}  ${change}`,
        source: () => text.slice(0, start) + guard + replacement + text.slice(target.end)
      })
    }
    ts.forEachChild(node, visit)
  }

  visit(tree)
  return mutants
}
