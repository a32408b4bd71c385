// A git URL installs the root as one package, under any name. So its bridges cannot ask for
// `@x/streams`: it gets a copy of them that finds the streams through its own `imports`.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const FROM = 'packages/compat/dist'
const TO = 'dist/compat'
const SPECIFIER = /(?<=^(?!\s*\*).*(?:from |import |require\())(['"])@x\/streams(?:\/(\w+))?\1/gm

/**
 * @param {string} file
 * @param {string} text
 */
function redirect(file, text) {
  if (file.endsWith('.map')) return text.replaceAll('../src/', '../../packages/compat/src/')
  return text.replace(SPECIFIER, (found, _quote, entry) =>
    /\.d\.[cm]ts$/.test(file)
      ? `'../../packages/streams/dist/${entry ?? 'index'}.cjs'`
      : // As long as before, so the source maps stay right.
        `"#${entry ?? 'main'}"`.padEnd(found.length)
  )
}

export function copyBridgesForRoot() {
  rmSync(TO, { recursive: true, force: true })
  for (const file of readdirSync(FROM, { recursive: true, encoding: 'utf8' })) {
    if (statSync(join(FROM, file)).isDirectory()) continue
    mkdirSync(dirname(join(TO, file)), { recursive: true })
    writeFileSync(join(TO, file), redirect(file, readFileSync(join(FROM, file), 'utf8')))
  }
}
