import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { anchorsIn, pages, ROOT, read, relativeLinksIn } from './pages.js'

function leadsSomewhere(page, link) {
  const [path, anchor] = decodeURI(link).split('#')
  const target = path ? join(dirname(page), path) : page
  if (!existsSync(join(ROOT, target))) return false
  return !anchor || !target.endsWith('.md') || anchorsIn(read(target)).includes(anchor)
}

test.each(pages)('the links of %s lead to a file, and to a heading in it', (page) => {
  expect(relativeLinksIn(read(page)).filter((link) => !leadsSomewhere(page, link))).toEqual([])
})

test('links are found in prose, but not in code or to other sites', () => {
  const markdown =
    '[`a`](a.md#b) ![c](c.svg) [d](https://example.com) `[e](e)`\n```js\nf[0](g)\n```'
  expect(relativeLinksIn(markdown)).toEqual(['a.md#b', 'c.svg'])
})
