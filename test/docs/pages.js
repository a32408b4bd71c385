import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const ROOT = join(import.meta.dirname, '../..')

const FENCE = /^( *)```(.*)\n([\s\S]*?)^ *```$/gm

export const read = (path) => readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n')

function filesIn(folder, extension) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name))
}

const packages = readdirSync(join(ROOT, 'packages')).map((name) => join('packages', name))

/** The manual, as paths from the root. */
export const pages = ['.', ...packages]
  .map((folder) => join(folder, 'README.md'))
  .filter((path) => existsSync(join(ROOT, path)))
  .concat(filesIn('docs', '.md'))

export const sources = packages.flatMap((folder) => filesIn(join(folder, 'src'), '.ts'))

/** The doc comments of a source file as Markdown, each line where it was. */
export function docComments(source) {
  return source
    .split('\n')
    .map((line) => /^\s*\* ?(.*)/.exec(line)?.[1] ?? '')
    .join('\n')
}

/** The fenced blocks. `output` is the `text` block that follows with nothing between, if any. */
export function blocksIn(markdown) {
  const matches = [...markdown.matchAll(FENCE)]
  const bodyOf = ([, indent, , body]) => body.replace(new RegExp(`^${indent}`, 'gm'), '')
  return matches.map((match, i) => {
    const [language, ...flags] = match[2].trim().split(/\s+/)
    const next = matches[i + 1]
    const between = markdown.slice(match.index + match[0].length, next?.index)
    return {
      line: markdown.slice(0, match.index).split('\n').length,
      language,
      flags,
      code: bodyOf(match),
      output: next?.[2] === 'text' && between.trim() === '' ? bodyOf(next) : null
    }
  })
}

/** The targets of links and images, but for those on other sites. */
export function relativeLinksIn(markdown) {
  const prose = markdown.replace(FENCE, '').replace(/`[^`\n]*`/g, '')
  const links = prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)|(?:src|href)="([^"]+)"/gm)
  return [...links]
    .map(([, inline, reference, html]) => inline ?? reference ?? html)
    .filter((target) => !/^[a-z]+:/.test(target))
}

/** The anchors that GitHub gives to the headings. */
export function anchorsIn(markdown) {
  return [...markdown.replace(FENCE, '').matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-')
  )
}
