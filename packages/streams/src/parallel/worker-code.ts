/** The script that a thread starts with. Each build has its own: see scripts/build/worker-code.js. */
export function workerCode(): string {
  const built = new URL('../../dist/parallel-worker.cjs', import.meta.url)
  return `import(${JSON.stringify(built.href)})`
}
