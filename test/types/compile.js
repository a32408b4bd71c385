import { join } from 'node:path'
import ts from 'typescript'

/** A Node project: Node's types, and no DOM. */
export const NODE = { module: 'node16', lib: ['es2023'], types: ['node'] }

/** A browser project: the DOM, and none of Node's types. */
export const BROWSER = {
  module: 'esnext',
  moduleResolution: 'bundler',
  lib: ['es2023', 'dom', 'dom.iterable', 'dom.asynciterable'],
  types: []
}

/** A strict TypeScript program of `files`. `options` are written as in tsconfig.json. */
export function compile(files, options) {
  const settings = { strict: true, noEmit: true, target: 'es2022', ...options }
  const converted = ts.convertCompilerOptionsFromJson(settings, '.')
  if (converted.errors.length > 0) throw new Error(format(converted.errors))
  return ts.createProgram(files, converted.options)
}

/** What the compiler has to say about one file; empty if it compiles. */
export function errorsIn(program, file) {
  const source = program.getSourceFile(file)
  if (!source) throw new Error(`${file} is not in the program`)
  return format(ts.getPreEmitDiagnostics(program, source))
}

/** What it has to say about the `files` in `folder`, and all declarations that they bring in. */
export function errorsOfProject(folder, files, options) {
  const program = compile(
    files.map((file) => join(folder, file)),
    { ...options, skipLibCheck: false }
  )
  const own = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(folder))
  return own.map(({ fileName }) => errorsIn(program, fileName)).join('')
}

function format(diagnostics) {
  return ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}))
}
