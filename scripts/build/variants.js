import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

/**
 * The source file that a relative import means in Node, if `x.ts` has a sibling `x.node.ts`. The
 * sibling itself gets `x.ts`, so that it can build on it.
 * @param {string} specifier
 * @param {string} importer
 * @returns {string | null}
 */
export function nodeVariantOf(specifier, importer) {
  if (!/^\..*\.[jt]s$/.test(specifier)) return null
  const variant = resolve(dirname(importer), specifier.replace(/[jt]s$/, 'node.ts'))
  return variant !== resolve(importer) && existsSync(variant) ? variant : null
}
