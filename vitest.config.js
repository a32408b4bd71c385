import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { nodeVariantOf } from './scripts/build/variants.js'

const inRepo = (path) => fileURLToPath(new URL(path, import.meta.url))

export default defineConfig({
  plugins: [
    {
      name: 'node-variants',
      enforce: 'pre',
      resolveId: (specifier, importer) => importer && nodeVariantOf(specifier, importer)
    }
  ],
  resolve: {
    // Tests import the source. Those that start a process of their own get the build.
    alias: [
      { find: /^@x\/(streams|compat)$/, replacement: inRepo('packages/$1/src/index.ts') },
      {
        find: /^@x\/(streams|compat)\/(?!errors$|package)(\w+)$/,
        replacement: inRepo('packages/$1/src/$2/index.ts')
      }
    ]
  },
  test: {
    include: ['test/**/*.test.{js,ts}'],
    // These need a browser or the registry: see vitest.platforms.config.js.
    exclude: ['**/node_modules/**', 'test/{browser,runtimes,package,compilers}/**'],
    // The default leaves a core idle, which on a machine of two doubles the time.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000
  }
})
