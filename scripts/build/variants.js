import { dirname, resolve } from 'node:path'

/**
 * The source file that a relative import means in Node: `node.ts`, for the `portable.ts` beside it.
 * @param {string} specifier
 * @param {string} importer
 * @returns {string | null}
 */
export function nodeVariantOf(specifier, importer) {
  if (!/^\..*\/portable\.[jt]s$/.test(specifier)) return null
  return resolve(dirname(importer), dirname(specifier), 'node.ts')
}
