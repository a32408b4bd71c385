// Each `ts` or `js` block in the manual and in the doc comments is a program of its own. It must
// compile against the built declarations, and run to its end in a folder that holds an `app.log`.
// A `text` block right after it is what it must print. One that cannot run says `ts no-run`,
// and one that needs a newer Node, for `node:sqlite`, says `ts node>=22`.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { compile, errorsIn, NODE } from '../types/compile.js'
import { blocksIn, docComments, pages, ROOT, read, sources } from './pages.js'

const LANGUAGES = { ts: 'ts', typescript: 'ts', js: 'js', javascript: 'js', mjs: 'js', cjs: 'js' }
const SQLITE_TYPES = join(ROOT, 'node_modules/node-22-types/sqlite.d.ts')
const SAMPLE_LOG = 'INFO started\nWARN disk is nearly full\nINFO stopped\n'

const programsIn = (path, markdown) =>
  blocksIn(markdown)
    .filter(({ language }) => language in LANGUAGES)
    .map((block) => ({ ...block, place: `${path}:${block.line}` }))

const blocks = [
  ...pages.flatMap((path) => programsIn(path, read(path))),
  ...sources.flatMap((path) => programsIn(path, docComments(read(path))))
]

const oldestNodeFor = ({ flags }) => Number(/\bnode>=(\d+)/.exec(flags.join(' '))?.[1] ?? 0)

let scratch
let program

function fileOf({ place, language, code }) {
  const format = /\brequire\(/.test(code) && !/^import /m.test(code) ? 'c' : 'm'
  return join(scratch, place.replace(/\W/g, '-'), `block.${format}${LANGUAGES[language]}`)
}

async function run(block) {
  const source = fileOf(block)
  const file = source.replace(/ts$/, 'js')
  if (file !== source) {
    const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Node16 }
    const { outputText } = ts.transpileModule(block.code, { fileName: source, compilerOptions })
    writeFileSync(file, outputText)
  }
  const cwd = dirname(file)
  writeFileSync(join(cwd, 'app.log'), SAMPLE_LOG)
  const env = { ...process.env, FORCE_COLOR: '0' }
  const running = promisify(execFile)(process.execPath, [file], { cwd, env, timeout: 20_000 })
  running.child.stdin.end()
  return (await running).stdout
}

beforeAll(() => {
  scratch = realpathSync(mkdtempSync(join(tmpdir(), 'docs-')))
  symlinkSync(join(ROOT, 'node_modules'), join(scratch, 'node_modules'), 'junction')
  for (const block of blocks) {
    mkdirSync(dirname(fileOf(block)))
    writeFileSync(fileOf(block), block.code)
  }
  program = compile([...blocks.map(fileOf), SQLITE_TYPES], {
    ...NODE,
    allowJs: true,
    checkJs: true
  })
})

afterAll(() => rmSync(scratch, { recursive: true }))

test('the README has an example', () => {
  expect(programsIn('README.md', read('README.md'))).not.toEqual([])
})

test('every @example is a block that is checked', () => {
  const tags = sources.flatMap((path) =>
    [...docComments(read(path)).matchAll(/@example.*\n(.*)/g)].map(([, next]) => [path, next])
  )
  expect(tags).not.toEqual([])
  expect(tags.filter(([, next]) => !/^```[jt]s\b/.test(next))).toEqual([])
})

test('no block has a flag that means nothing', () => {
  const unknown = blocks.filter(({ flags }) => flags.some((f) => !/^(no-run|node>=\d+)$/.test(f)))
  expect(unknown.map(({ place }) => place)).toEqual([])
})

describe('compiles', () => {
  test.each(blocks)('$place', (block) => {
    expect(errorsIn(program, fileOf(block))).toBe('')
  })
})

describe.concurrent('runs', () => {
  const runnable = blocks.filter(({ flags }) => !flags.includes('no-run'))
  test.for(runnable)('$place', async (block, { expect, skip }) => {
    skip(parseInt(process.versions.node, 10) < oldestNodeFor(block), 'it needs a newer Node')
    await expect(run(block)).resolves.toEqual(block.output ?? expect.any(String))
  })
})
