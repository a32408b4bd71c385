import * as compat from '@x/compat'
import * as streams from '@x/streams'
import * as debug from '@x/streams/debug'
import * as stages from '@x/streams/stages'
import { expect, test } from 'vitest'
import { blocksIn, pages, read, relativeLinksIn } from './pages.js'

test.each([
  ['docs/api.md', streams],
  ['docs/stages.md', stages],
  ['docs/debugging.md', debug],
  ['docs/bridges.md', compat]
])('%s names every export', (page, entry) => {
  const text = read(page)
  expect(Object.keys(entry).filter((name) => !new RegExp(`\`${name}\\b`).test(text))).toEqual([])
})

test('docs/lifecycle.md has a row for every error code', () => {
  const codes = Object.getOwnPropertyNames(streams.StreamError).filter((n) => /^[A-Z_]+$/.test(n))
  const rows = [...read('docs/lifecycle.md').matchAll(/^\| `([A-Z_]+)` \|/gm)]
  expect(rows.map(([, code]) => code).sort()).toEqual(codes.sort())
})

test('the README leads to every page of the manual', () => {
  const linked = relativeLinksIn(read('README.md').split('## Manual')[1])
  expect(pages.filter((page) => page.startsWith('docs') && !linked.includes(page))).toEqual([])
})

test('every recipe is run, and says what it prints', () => {
  const recipes = blocksIn(read('docs/recipes.md')).filter(({ language }) => language !== 'text')
  const unchecked = recipes.filter(({ flags, output }) => !output || flags.includes('no-run'))
  expect(recipes).not.toEqual([])
  expect(unchecked.map(({ line }) => line)).toEqual([])
})
