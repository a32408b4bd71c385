import { cpSync, existsSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The folder of the built benchmark. Its programs import the build of this checkout. */
export const OWN_PROGRAMS = fileURLToPath(new URL('..', import.meta.url))

/**
 * Returns a folder of the same programs, which import the build of `checkout` instead. So both
 * builds run one benchmark, whatever that checkout's own was. It is removed at exit.
 */
export function programsOn(checkout: string): string {
  if (!existsSync(join(checkout, 'node_modules/@x/streams/dist'))) {
    throw new Error(`${checkout} is no built checkout: run "npm run build" there`)
  }
  const root = mkdtempSync(join(tmpdir(), 'bench-checkout-'))
  process.once('exit', () => rmSync(root, { recursive: true }))
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }')
  for (const folder of ['node_modules', 'examples']) {
    symlinkSync(resolve(checkout, folder), join(root, folder), 'junction')
  }
  const programs = join(root, 'bench/dist')
  cpSync(OWN_PROGRAMS, programs, { recursive: true })
  return programs
}
