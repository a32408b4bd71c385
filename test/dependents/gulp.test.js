import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { filesIn, folderWith, numbers } from './support.js'

const require = createRequire(import.meta.url)
const CLI = join(require.resolve('gulp'), '../bin/gulp.js')
// Where the CLI finds gulp, which the project's folder lacks.
const MODULES = join(import.meta.dirname, '../../node_modules')

// Far more files than the queues between the stages hold.
const PAGES = numbers(200)
const TABLE = numbers(100_000).join(',')

function gulp(task) {
  const folder = folderWith({
    ...Object.fromEntries(PAGES.map((page) => [`src/${page % 7}/${page}.txt`, `page ${page}`])),
    'src/draft.txt': 'left out',
    'src/table.csv': TABLE
  })
  const gulpfile = require.resolve('./gulpfile.cjs')
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--require', require.resolve('./alias.cjs'), CLI, '-f', gulpfile, '--cwd', folder, task],
    { encoding: 'utf8', timeout: 60_000, env: { ...process.env, NODE_PATH: MODULES } }
  )
  return { folder, status, output: stdout + stderr }
}

test('a gulp 5 build runs on our classes, with buffered and streamed files', () => {
  const { folder, status, output } = gulp('build')
  expect(status, output).toBe(0)
  expect(output).toMatch(/Finished .*checkAlias/)
  expect(filesIn(join(folder, 'build'))).toEqual({
    ...Object.fromEntries(PAGES.map((page) => [`${page % 7}/${page}.out`, `PAGE ${page}`])),
    'table.csv': TABLE
  })
  expect(filesIn(join(folder, 'copy'))).toEqual({ 'table.csv': TABLE })
})

test.each([
  ['broken', 'The plugin broke'],
  ['missing', 'File not found with singular glob']
])('the task %s fails with its cause', (task, cause) => {
  const { status, output } = gulp(task)
  expect(output).toMatch(new RegExp(`${task}.* errored after`))
  expect(output).toContain(cause)
  expect(status).toBe(1)
})
