// `node.ts` replaces `portable.ts` in Node. Its importers are only type-checked against the latter.
import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { isReadable, Stream } from 'node:stream'
import { Duplex, Readable, Writable } from '@x/streams'
import { buildSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { BROWSER, compile } from '../types/compile.js'
import { ROOT } from '../types/entries.js'

const SOURCE = join(ROOT, 'packages/streams/src')

test('every variant offers all that its sibling does, with a type that fits', () => {
  const variants = readdirSync(SOURCE, { recursive: true })
    .filter((path) => basename(path) === 'node.ts')
    .map((path) => join(SOURCE, path))
  const siblingOf = (variant) => variant.replace(/node\.ts$/, 'portable.ts')
  const program = compile([...variants, ...variants.map(siblingOf)], BROWSER)
  const checker = program.getTypeChecker()
  const typeOf = (file) =>
    checker.getTypeOfSymbol(checker.getSymbolAtLocation(program.getSourceFile(file)))

  expect(variants).not.toEqual([])
  expect(
    variants.filter((file) => !checker.isTypeAssignableTo(typeOf(file), typeOf(siblingOf(file))))
  ).toEqual([])
})

describe('in Node', () => {
  test.each([Readable, Writable, Duplex])('a $name is a stream.Stream', (Class) => {
    expect(new Class()).toBeInstanceOf(Stream)
    expect(new Class().eventNames()).toEqual([])
    expect(new Class().on('close', () => {}).eventNames()).toEqual(['close'])
  })

  test('a Writable is not taken for readable', () => {
    expect(new Writable().pipe).toBeUndefined()
    expect(isReadable(new Writable())).toBeFalsy()
  })
})

describe('the build that is chosen', () => {
  const PROGRAM = `
    import { Readable, StreamError } from '@x/streams'
    import Errors from '@x/streams/errors'
    import { lines } from '@x/streams/stages'
    import { Stream } from 'node:stream'
    console.log(new Readable() instanceof Stream, lines() instanceof Readable, Errors === StreamError)`
  const run = (input, ...flags) =>
    execFileSync(process.execPath, [...flags, '--input-type=module'], { cwd: ROOT, input })
      .toString()
      .trim()
  const bundle = (platform) =>
    buildSync({
      stdin: { contents: PROGRAM, resolveDir: ROOT },
      bundle: true,
      format: 'esm',
      platform,
      external: ['node:stream'],
      logLevel: 'error',
      write: false
    }).outputFiles[0].text

  test.each([
    ["by Node is Node's", () => run(PROGRAM), true],
    ["by a bundler for Node is Node's", () => run(bundle('node')), true],
    ['by a bundler for browsers is portable', () => run(bundle('browser')), false],
    ['by Bare, which also says `node`, is portable', () => run(PROGRAM, '-C', 'bare'), false]
  ])('%s', (_, outputOf, isNodes) => {
    expect(outputOf()).toBe(`${isNodes} true true`)
  })
})
