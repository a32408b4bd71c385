import { spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { build } from 'esbuild'

const configFor = (compatibilityDate) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "main", esModule = embed "bundled-worker.js")],
      compatibilityDate = "${compatibilityDate}"
    )),
    # The worker may call nobody.
    (name = "internet", network = (allow = []))
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]
);`

/** Bundles the worker `entry` of `folder` as Cloudflare's tools do, and serves it on loopback. */
export async function startWorkerd(folder, entry) {
  const { default: program, compatibilityDate } = createRequire(import.meta.url)('workerd')
  await build({
    entryPoints: [join(folder, entry)],
    outfile: join(folder, 'bundled-worker.js'),
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser']
  })
  writeFileSync(join(folder, 'config.capnp'), configFor(compatibilityDate))
  const child = spawn(program, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: folder,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
    timeout: 300_000,
    killSignal: 'SIGKILL'
  })
  for await (const line of createInterface(child.stdio[3])) {
    const { event, port } = JSON.parse(line)
    if (event === 'listen') {
      return { url: `http://127.0.0.1:${port}`, stop: () => child.kill('SIGKILL') }
    }
  }
  throw new Error('workerd stopped before it listened')
}
