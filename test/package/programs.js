// What a user writes once we are installed. `names` says under which names that is.
import { transformSync } from 'esbuild'

/** An example that says `@x/streams` and `@x/compat`, for a project that calls them `names`. */
export const renamed = (code, names) =>
  code.replace(/'@x\/(streams|compat)/g, (_, name) => `'${names[name]}`)

export const asModule = (code) => transformSync(code, { loader: 'ts' }).code

export function asCommonJs(code) {
  const body = asModule(code).replace(
    /^import (\{[^}]*\}) from (".*");$/gm,
    (_, bindings, from) => `const ${bindings.replaceAll(' as ', ': ')} = require(${from});`
  )
  return `(async () => {\n${body}\n})()`
}

/** Uses the types of every entry that needs no Node. It would not compile if they were `any`. */
export const typedProgram = ({ streams, compat }) => `
import { pipelinePromise, Readable, Writable } from '${streams}'
import { explain } from '${streams}/debug'
import StreamError from '${streams}/errors'
import { parallel } from '${streams}/parallel'
import { collect, lines } from '${streams}/stages'

export const found: Promise<string[]> = pipelinePromise(['a'], lines(), collect)
// @ts-expect-error
pipelinePromise(lines(), new Writable<number>())
// @ts-expect-error
pipelinePromise(['a'], parallel<number, number>('/stages.js'), collect)
// @ts-expect-error
explain(new Readable()).absent
// @ts-expect-error
StreamError.ABORTED().absent
${
  compat
    ? `import { fromWeb, toWeb } from '${compat}/web'
       export const same: Readable<number> = fromWeb(toWeb(new Readable<number>()))
       // @ts-expect-error
       fromWeb(5)`
    : ''
}
`

export const typedNodeProgram = ({ streams, compat }) => `
import { createReadStream } from 'node:fs'
import { fromNode } from '${compat}'
import type { Readable } from '${streams}'

export const file: Readable<Buffer> = fromNode(createReadStream('in'))
// @ts-expect-error
fromNode(5)
`

/** For a bundler, which takes other files than Node does. It mixes `import` and `require`. */
export const bundledProgram = ({ streams, compat }) => `
import streams, { Readable, StreamError } from '${streams}'
import ImportedError from '${streams}/errors'
import { merge } from '${streams}/stages'

console.log([
  streams.Readable === Readable,
  require('${streams}').Readable === Readable,
  ImportedError === StreamError,
  require('${streams}/errors') === StreamError,
  merge() instanceof Readable,
  ${compat ? `require('${compat}/web').fromWeb(new ReadableStream()) instanceof Readable` : ''}
].indexOf(false))
`

/** Two files: stages, and a program that runs them on threads up to a bad line. */
export const threadedProgram = ({ streams }) => ({
  stages: `
import { jsonLines, map } from '${streams}/stages'
export default () => [jsonLines(), map((n) => n + 1)]`,
  main: `
import { resolve } from 'node:path'
import { pipelinePromise } from '${streams}'
import { parallel } from '${streams}/parallel'
import { forEach } from '${streams}/stages'

let sum = 0
const stage = parallel(resolve(process.argv[2]), { split: 'lines' })
await pipelinePromise(['1\\n'.repeat(5000) + '?'], stage, forEach((n) => { sum += n }))
  .catch((error) => console.log(sum, error.message.split(':')[0]))`
})

export const THREADED_OUTPUT = '10000 Line 5001 is not valid JSON\n'
