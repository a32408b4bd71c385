// The tests that need more than the workspace: a browser, other runtimes, or the registry.
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/{browser,runtimes,package,compilers}/*.test.js'],
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 600_000
  }
})
