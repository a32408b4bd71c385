import { StreamError } from '../../index.js'
import { type LineStart, startLinesAt } from '../../stages/lines/line-stage.js'
import { mustBe } from '../../stages/support/checks.js'
import type { Setup } from '../messages.js'
import type { BlockContext } from '../types.js'

type Maker = (context: BlockContext) => unknown

async function importMaker(module: string): Promise<Maker> {
  const exports = await import(module).catch((cause) => {
    const { message = String(cause), code } = Object(cause)
    const error = new Error(`Cannot load ${module} on a thread: ${message}`, { cause })
    throw Object.assign(error, code && { code })
  })
  // CommonJS that was compiled from an ES module has it one level down.
  const maker = exports.default?.default ?? exports.default
  if (typeof maker === 'function') return maker
  throw mustBe(`The default export of ${module}`, 'a function that returns stages', maker)
}

/** Loads the user's module. The result makes the stages for the block that begins at `start`. */
export async function loadStages(setup: Setup): Promise<(start: LineStart) => Promise<unknown[]>> {
  const { module, data, splitsLines } = setup
  const make = await importMaker(module)
  return async (start) => {
    const stages = [await make({ data, firstLine: start.firstLine })].flat()
    for (const stage of stages) {
      if (Object(stage) !== stage) {
        throw mustBe(`What ${module} returns`, 'a stage or an array of stages', stage)
      }
      if ((stage as { destroyed?: boolean }).destroyed === true) {
        throw StreamError.BAD_ARGUMENT(`${module} must make its stages anew at each call`)
      }
      if (splitsLines) startLinesAt(stage as object, start)
    }
    return stages
  }
}
