// A newcomer's project: the two tarballs, the streamx alias beside them, and strict TypeScript.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { findNode } from '../../scripts/find-node.js'
import { blocksIn, read } from '../docs/pages.js'
import { errorsOfProject, NODE } from '../types/compile.js'
import { manifestOf } from '../types/entries.js'
import { asModule } from './programs.js'
import { pack, run, writeFiles } from './project.js'

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'streams-first-try-')))
const versionOf = (name) => manifestOf(`node_modules/${name}`).version

beforeAll(async () => {
  const [streams, compat] = (await pack(folder)).map(({ tarball }) => `file:${tarball}`)
  const dependencies = {
    '@x/streams': streams,
    '@x/compat': compat,
    streamx: streams,
    '@types/node': versionOf('node-22-types'),
    'csv-parse': versionOf('csv-parse'),
    'tar-stream': versionOf('tar-stream')
  }
  writeFiles(folder, { 'package.json': { dependencies, overrides: { streamx: '$streamx' } } })
  await run(folder, 'npm', 'install')
})

afterAll(() => rmSync(folder, { recursive: true, force: true }))

/** The text of each node of `code` that `isWanted`. */
function findIn(code, isWanted) {
  const found = []
  const visit = (node) => {
    if (isWanted(node)) found.push(node.getText())
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile('recipe.ts', code, ts.ScriptTarget.Latest, true))
  return found
}

const hasName = (fn) => ts.isFunctionDeclaration(fn) || ts.isVariableDeclaration(fn.parent)

/** A cast, a class, or an annotation on an inline function. */
const isCrutch = (node) =>
  ts.isAssertionExpression(node) ||
  ts.isNonNullExpression(node) ||
  ts.isClassLike(node) ||
  (ts.isParameter(node) && node.type && !hasName(node.parent))

/** A generator function, or a stream that is made from hooks. */
const isHandWrittenStage = (node) =>
  (ts.isFunctionLike(node) && node.asteriskToken) ||
  (ts.isNewExpression(node) && /Readable|Writable|Duplex|Transform/.test(node.expression.getText()))

/** Node types a server's address as a union, which the manual casts for short, and this narrows. */
const narrowingThePort = (code) =>
  code.replace('(server.address() as AddressInfo).port', 'portOf(server.address())') +
  `function portOf(address: string | { port: number } | null) {
     if (typeof address === 'string' || !address) throw new Error('No port')
     return address.port
   }`

function recipe(page, heading) {
  const [{ code, output }] = blocksIn(read(`docs/${page}.md`).split(`## ${heading}\n`)[1])
  return { heading, code: code.includes('AddressInfo') ? narrowingThePort(code) : code, output }
}

const OF_READY_STAGES = [
  recipe('servers', 'A feed for many clients'),
  recipe('recipes', 'An import that resumes'),
  recipe('servers', 'Shutting down')
]

describe.each([
  recipe('recipes', 'JSON lines into a database'),
  recipe('recipes', 'A CSV download'),
  recipe('recipes', 'A CSV import'),
  ...OF_READY_STAGES
])('$heading', ({ code, output }) => {
  test('compiles with no cast, and no annotation on an inline function', () => {
    writeFiles(folder, { 'recipe.mts': code })
    const typeRoots = [join(folder, 'node_modules/@types')]
    expect(errorsOfProject(folder, ['recipe.mts'], { ...NODE, typeRoots })).toBe('')
    expect(findIn(code, isCrutch)).toEqual([])
  })

  test('runs, and leaves watch nothing to report', async () => {
    writeFiles(folder, { 'recipe.mjs': asModule(code) })
    const args = ['--import', '@x/streams/watch', 'recipe.mjs']
    expect(await run(folder, findNode('newest'), ...args)).toBe(output)
  })
})

test.each(OF_READY_STAGES)('$heading needs no hand-written stage', ({ code }) => {
  expect(findIn(code, isHandWrittenStage)).toEqual([])
})

test('the bridges take the streams of the alias, which is a second copy', async () => {
  const program = `
    import { toNode, toWeb } from '@x/compat'
    import { Readable } from '@x/streams'
    import tar from 'tar-stream'

    const archive = () => {
      const pack = tar.pack()
      pack.entry({ name: 'a' }, 'text')
      pack.finalize()
      return pack
    }
    const viaNode = Buffer.concat(await toNode(archive()).toArray())
    const viaWeb = await new Response(toWeb(archive())).arrayBuffer()
    console.log(archive() instanceof Readable, viaNode.length, viaWeb.byteLength)`
  const printed = await run(folder, process.execPath, '--input-type=module', '--eval', program)
  expect(printed).toBe('false 2048 2048\n')
})
