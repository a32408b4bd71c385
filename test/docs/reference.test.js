import * as compat from '@x/compat'
import * as streams from '@x/streams'
import * as debug from '@x/streams/debug'
import * as stages from '@x/streams/stages'
import { expect, test } from 'vitest'
import { read } from './pages.js'

test.each([
  ['docs/api.md', streams],
  ['docs/stages.md', stages],
  ['docs/debugging.md', debug],
  ['docs/bridges.md', compat]
])('%s names every export', (page, entry) => {
  const text = read(page)
  expect(Object.keys(entry).filter((name) => !new RegExp(`\`${name}\\b`).test(text))).toEqual([])
})
