export { type Broadcast, broadcast } from './broadcast.js'
export { type RouteOptions, route, type SinkContext } from './route.js'
export type { BroadcastOptions, Overflow, Subscriber } from './subscriber.js'
