// Each way to install, tried in an empty folder outside the checkout.
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build, transformSync } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { BROWSER, errorsOfProject, NODE } from '../types/compile.js'
import { manifestOf, ROOT } from '../types/entries.js'
import * as programs from './programs.js'
import { addToPath, commitCopy, firstExample, pack, run, writeFiles } from './project.js'
import { startRegistry } from './registry.js'

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'streams-install-')))
const COMMANDS = { npm: ['npm', 'install'], pnpm: ['pnpm', 'add'] }
const PLAIN = { streams: '@x/streams', compat: '@x/compat' }
const ALIAS = 'npm:@x/streams@^0.1.0'
const TAR_STREAM = `tar-stream@${manifestOf('node_modules/tar-stream').version}`
const SAMPLE_LOG = 'INFO started\nERROR disk is full\r\nINFO stopped\n'

let tarballs
let published
let unpublished

beforeAll(async () => {
  addToPath('pnpm', join(scratch, 'bin'))
  const packages = await pack(scratch)
  tarballs = packages.map(({ tarball }) => tarball)
  published = await startRegistry(packages)
  unpublished = await startRegistry([])
})

afterAll(() => {
  published?.stop()
  unpublished?.stop()
  rmSync(scratch, { recursive: true, force: true })
})

const overriding = (manager, target) =>
  manager === 'npm'
    ? { overrides: { streamx: target } }
    : { pnpm: { overrides: { streamx: target } } }

let repository

/** A git URL of the working tree, with its commit. */
function gitUrl() {
  const folder = join(scratch, 'repository')
  repository ??= commitCopy(folder).then((commit) => `git+${pathToFileURL(folder)}#${commit}`)
  return repository
}

const WAYS = [
  ...Object.keys(COMMANDS).flatMap((manager) => [
    { way: 'the tarballs', manager, names: PLAIN, specs: () => tarballs },
    {
      way: 'the alias and overrides',
      manager,
      names: { streams: 'streamx' },
      isPublished: true,
      manifest: () => overriding(manager, ALIAS),
      specs: () => [`streamx@${ALIAS}`, TAR_STREAM]
    },
    {
      way: 'a tarball as streamx, and overrides',
      manager,
      names: { streams: 'streamx' },
      manifest: () => ({
        dependencies: { streamx: `file:${tarballs[0]}` },
        ...overriding(manager, '$streamx')
      }),
      specs: () => [TAR_STREAM]
    }
  ]),
  {
    way: 'a git URL',
    manager: 'npm',
    names: { streams: '@x/streams', compat: '@x/streams/compat' },
    specs: async () => [`@x/streams@${await gitUrl()}`]
  },
  {
    way: 'a git URL as streamx',
    manager: 'pnpm',
    names: { streams: 'streamx', compat: 'streamx/compat' },
    specs: async () => [
      `streamx@${await gitUrl()}`,
      `--allow-build=x-streams-workspace@${await gitUrl()}`
    ]
  }
]

describe.each(WAYS)('$way with $manager', ({ manager, names, isPublished, manifest, specs }) => {
  let folder
  const node = (...args) => run(folder, process.execPath, ...args)
  const example = programs.renamed(firstExample('README.md'), names)

  beforeAll(async () => {
    folder = mkdtempSync(join(scratch, 'project-'))
    writeFiles(folder, {
      'package.json': { private: true, ...manifest?.() },
      'app.log': SAMPLE_LOG,
      '.npmrc': `@x:registry=${(isPublished ? published : unpublished).url}\n`
    })
    await run(folder, ...COMMANDS[manager], ...(await specs()))
  })

  test.each([
    ['import', 'example.mjs', programs.asModule],
    ['require', 'example.cjs', programs.asCommonJs]
  ])("runs the README's first example through %s", async (_how, file, convert) => {
    writeFiles(folder, { [file]: convert(example) })
    rmSync(join(folder, 'errors.log'), { force: true })
    await node(file)
    expect(readFileSync(join(folder, 'errors.log'), 'utf8')).toBe('ERROR disk is full\n')
  })

  test('gives the same classes on every subpath, through import and require', async () => {
    cpSync(join(import.meta.dirname, 'same-classes.mjs'), join(folder, 'same-classes.mjs'))
    expect(await node('same-classes.mjs', ...Object.values(names))).toBe('the same\n')
  })

  test('gives the same classes in a bundle', async () => {
    await build({
      stdin: { contents: programs.bundledProgram(names), resolveDir: folder },
      outfile: join(folder, 'bundle.mjs'),
      bundle: true,
      format: 'esm',
      platform: 'browser'
    })
    expect(await node('bundle.mjs')).toBe('-1\n')
  })

  test.each([
    ['import', 'mjs', programs.asModule, String],
    ['require', 'cjs', programs.asCommonJs, (code) => transformSync(code, { format: 'cjs' }).code]
  ])('runs stages on threads through %s', async (_how, kind, convertMain, convertStages) => {
    const { main, stages } = programs.threadedProgram(names)
    const files = { [`main.${kind}`]: convertMain(main), [`stages.${kind}`]: convertStages(stages) }
    writeFiles(folder, files)
    expect(await node(...Object.keys(files))).toBe(programs.THREADED_OUTPUT)
  })

  test('has types under node16, for both kinds of module', () => {
    const files = { 'example.mts': example }
    for (const kind of ['mts', 'cts']) {
      files[`typed.${kind}`] = programs.typedProgram(names)
      if (names.compat) files[`node.${kind}`] = programs.typedNodeProgram(names)
    }
    writeFiles(folder, files)
    const typeRoots = [join(ROOT, 'node_modules/@types')]
    expect(errorsOfProject(folder, Object.keys(files), { ...NODE, typeRoots })).toBe('')
  })

  test("has types under bundler, without Node's", () => {
    writeFiles(folder, { 'typed.ts': programs.typedProgram(names) })
    expect(errorsOfProject(folder, ['typed.ts'], BROWSER)).toBe('')
  })

  if (names.compat) {
    test("runs the examples of the packages' own READMEs", async () => {
      const outputOf = (name) => {
        const code = programs.renamed(firstExample(`packages/${name}/README.md`), names)
        return node('--input-type=module', '--eval', programs.asModule(code))
      }
      expect(await outputOf('streams')).toBe('{"id":1}\n{"id":2}\n{"id":3}\n')
      expect(await outputOf('compat')).toBe("[ 'one', 'two' ]\n")
    })
  } else {
    test('switches the packages that depend on streamx too', async () => {
      const check = "require('tar-stream').pack() instanceof require('streamx').Readable"
      expect(await node('--print', check)).toBe('true\n')
      const owners = readdirSync(folder, { recursive: true })
        .filter((path) => /node_modules[\\/]streamx[\\/]package\.json$/.test(path))
        .map((path) => JSON.parse(readFileSync(join(folder, path), 'utf8')).name)
      expect(new Set(owners)).toEqual(new Set(['@x/streams']))
    })
  }
})
