// Installs the workspace with the pinned pnpm, unless it already matches the lockfile.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const installed = 'node_modules/.pnpm/lock.yaml'
const isCurrent =
  existsSync(installed) && readFileSync(installed).equals(readFileSync('pnpm-lock.yaml'))

if (!isCurrent) {
  const { pnpm } = JSON.parse(readFileSync('package.json', 'utf8')).devDependencies
  console.error('Installing the build tools…')
  // Through a shell, which is how Windows finds npx.
  const { status, stdout, stderr, error } = spawnSync(
    `npx --yes pnpm@${pnpm} install --frozen-lockfile --ignore-scripts --prod=false`,
    { shell: true, encoding: 'utf8', env: { ...process.env, CI: 'true' } }
  )
  if (status !== 0) {
    console.error(error ?? stdout + stderr)
    process.exitCode = 1
  }
}
