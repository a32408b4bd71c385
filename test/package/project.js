import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { manifestOf, ROOT } from '../types/entries.js'

// A new user's shell has neither the settings nor the tools that `npm run` hands down.
const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_(ENV|PATH))/.test(name)
    )
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes(join('node_modules', '.bin')))
    .join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  NO_COLOR: '1'
}

/** The path of one of the workspace's tools. */
export const tool = (name) => join(ROOT, 'node_modules/.bin', name)

/** Puts one of those tools on the PATH of the commands, as a user who has it has. */
export function addToPath(name, folder) {
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, name), `#!/bin/sh\nexec "${tool(name)}" "$@"\n`, { mode: 0o755 })
  ENV.PATH = folder + delimiter + ENV.PATH
}

/** Resolves to what a command prints, and rejects with all its output if it fails. */
export function run(cwd, command, ...args) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: ENV, timeout: 540_000 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout)
    )
  })
}

export function writeFiles(folder, files) {
  mkdirSync(folder, { recursive: true })
  for (const [name, content] of Object.entries(files)) {
    const text = typeof content === 'string' ? content : JSON.stringify(content)
    writeFileSync(join(folder, name), text)
  }
}

/** Packs both packages into `folder`. */
export async function pack(folder) {
  await run(ROOT, 'npm', 'pack', '--workspaces', '--pack-destination', folder)
  return ['streams', 'compat'].map((name) => {
    const manifest = manifestOf(`packages/${name}`)
    return { manifest, tarball: join(folder, `x-${name}-${manifest.version}.tgz`) }
  })
}

/** Makes `folder` a repository of the working tree, uncommitted changes too, and gives its commit. */
export async function commitCopy(folder) {
  const listed = await run(ROOT, 'git', 'ls-files', '-z', '-c', '-o', '--exclude-standard')
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file))
  }
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false']
  await run(folder, 'git', 'init')
  await run(folder, 'git', 'add', '--all')
  await run(folder, 'git', ...settings.flatMap((each) => ['-c', each]), 'commit', '-m', 'Copy')
  return (await run(folder, 'git', 'rev-parse', 'HEAD')).trim()
}

/** The first `ts` block of a README. */
export function firstExample(readme) {
  return readFileSync(join(ROOT, readme), 'utf8').match(/^```ts\n(.*?)^```/ms)[1]
}
