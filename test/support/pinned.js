import { execSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Installs what the lockfile in `folder` pins, unless that has been done. */
export function installPinned(folder) {
  const stamp = join(folder, 'node_modules/.installed')
  const wanted = readFileSync(join(folder, 'package-lock.json'), 'utf8')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return
  execSync('npm ci --no-audit --no-fund --prefix .', { cwd: folder, stdio: 'pipe' })
  writeFileSync(stamp, wanted)
}
