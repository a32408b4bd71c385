// Installs the workspace with the pinned pnpm, unless it already matches the lockfile.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const installed = 'node_modules/.pnpm/lock.yaml'
const isCurrent =
  existsSync(installed) && readFileSync(installed).equals(readFileSync('pnpm-lock.yaml'))

if (!isCurrent) {
  const { pnpm } = JSON.parse(readFileSync('package.json', 'utf8')).devDependencies
  // Through a shell, which is how Windows finds npx. Progress goes to stderr.
  const { status } = spawnSync(`npx --yes pnpm@${pnpm} install --frozen-lockfile`, {
    shell: true,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, CI: 'true' }
  })
  process.exitCode = status ?? 1
}
