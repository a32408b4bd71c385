/** Foreign streams in Node, Bun and Deno: see `portable.ts`. */
export { JoiningDestination as ForeignDestination } from './node/joining-destination.js'
export { kindOf } from './node/kind-of.js'
export { stopInput } from './node/run-out.js'
export { isStdio } from './node/stdio.js'
