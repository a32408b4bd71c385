import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { CORE, WEB } from '../runtimes/checks.js'
import { ROWS, startSite } from './site.js'

function findChromium() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path))
  const found = process.env.CHROMIUM || onPath
  if (!found) throw new Error('Chromium is not on PATH: install it, or set CHROMIUM to its path')
  return found
}

let bundle
let site
let browser
let page
let pageErrors

beforeAll(async () => {
  bundle = await build({
    entryPoints: [join(import.meta.dirname, 'page.js')],
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    logLevel: 'error',
    metafile: true,
    write: false
  })
  site = await startSite(bundle.outputFiles[0].text)
  // Playwright itself turns off Chromium's updates, sync and background networking.
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic']
  })
})

afterAll(async () => {
  await browser?.close()
  site?.stop()
})

beforeEach(async () => {
  pageErrors = []
  page = await browser.newPage()
  page.setDefaultTimeout(60_000)
  page.on('pageerror', (error) => pageErrors.push(error))
  await page.goto(site.url)
})

afterEach(async () => {
  await page.close()
  expect(pageErrors).toEqual([])
})

const inPage = (name, argument) =>
  page.evaluate(([name, argument]) => globalThis.app[name](argument), [name, argument])

test('the bundle holds our build and `events`, and no polyfill', async () => {
  const origins = Object.keys(bundle.metafile.inputs)
    .filter((file) => !file.startsWith('test/'))
    .map((file) => file.match(/.*node_modules\/([^/]+)|^(packages\/\w+\/dist)/).findLast(Boolean))
  expect(new Set(origins)).toEqual(
    new Set(['packages/streams/dist', 'packages/compat/dist', 'events'])
  )
  const nodeGlobals = ['Buffer', 'process', 'global', 'setImmediate', 'require']
  expect(
    await page.evaluate((all) => all.filter((name) => name in globalThis), nodeGlobals)
  ).toEqual([])
})

test('the smoke suite passes', async () => {
  const names = Object.keys({ ...CORE, ...WEB })
  expect(await inPage('smoke')).toEqual(Object.fromEntries(names.map((name) => [name, 'passed'])))
})

test('a fetch body streams through DecompressionStream and the stages', async () => {
  expect(JSON.parse(await inPage('download', '/rows.gz'))).toEqual(ROWS)
})

test('a pipeline that stops early cancels the download', async () => {
  expect(JSON.parse(await inPage('firstLine', '/rows.gz'))).toEqual(ROWS[0])
  expect(await site.downloadClosed).toBe(false)
})

test('a stream of ours is the body of a Response', async () => {
  expect(await inPage('asResponse', ['Grüße, ', '世界'])).toBe('Grüße, 世界')
})

test('broadcast cuts off only a stalled subscriber, and route feeds Web streams', async () => {
  expect(await inPage('fanOut', 4000)).toEqual([4000, [3998, 3999], 'LIMIT_EXCEEDED'])
})

test('profile counts, and names a sink that waits', async () => {
  const { stages, bottleneck } = JSON.parse(await inPage('profiled'))
  expect(stages.map(({ bytes }) => bytes)).toEqual([3, 3, 3])
  expect(bottleneck.stage).toBe(2)
})

test.each(['callbacks', 'promises', 'a generator', 'the Web bridge'])(
  'the page paints and takes a click during an endless pipeline on %s',
  async (kind) => {
    await inPage('startEndless', kind)
    let shown = 0
    for (let frame = 0; frame < 5; frame++) {
      const later = await page.waitForFunction((before) => {
        const count = Number(document.querySelector('output').value)
        return count > before && count
      }, shown)
      shown = await later.jsonValue()
    }
    await page.click('button')
    expect(await page.getByText('ABORTED').textContent()).toBe('ABORTED')
  }
)
