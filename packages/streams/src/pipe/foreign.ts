export { isStdio } from '../foreign/kind-of.js'
export { type AnyStream, canStream } from '../foreign/shape.js'
export { statusOf } from '../foreign/status-of.js'
