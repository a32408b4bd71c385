import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

/** The bytes that `code` in `folder` comes to, bundled for browsers, minified and gzipped. */
export function bundleSize(code: string, folder: string, external: string[]): number {
  const { outputFiles } = buildSync({
    stdin: { contents: code, resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    external,
    write: false,
    logLevel: 'error'
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}
