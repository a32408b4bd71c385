import { execSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Installs what the lockfile in `folder` pins, unless that has been done. */
export function installPinned(folder) {
  const stamp = join(folder, 'node_modules/.installed')
  const wanted = readFileSync(join(folder, 'package-lock.json'), 'utf8')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return
  // Not `npm ci`, which refuses a lockfile that lacks the optional builds of other platforms.
  execSync('npm install --no-save --no-audit --no-fund --prefix .', { cwd: folder, stdio: 'pipe' })
  writeFileSync(stamp, wanted)
}
