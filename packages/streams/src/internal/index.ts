/** What `@x/compat` shares with this package. It is no public API, and may change in any release. */

export type { StatusEvent, Watcher } from '../engine/status.js'
export { intercept } from '../foreign/intercept.js'
export type { ForeignStatus } from '../foreign/kinds/standard.js'
export { lostItsBody } from '../foreign/node/http-incoming.js'
export { isOutgoingMessage } from '../foreign/node/http-outgoing.js'
export { limitRunOut } from '../foreign/node/run-out.js'
export { isSocket } from '../foreign/node/socket.js'
export { isStdio } from '../foreign/node/stdio.js'
export { carrierOf, isAlive, sidesOf, takesBytes } from '../foreign/node/traits.js'
export type { AnyStream } from '../foreign/shape.js'
export { standIns } from '../foreign/stand-ins.js'
export { foreignStatusOf } from '../foreign/status-of.js'
