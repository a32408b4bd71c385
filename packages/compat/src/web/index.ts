export type { BridgeOptions } from '../shared/bridge.js'
export { fromWeb, type WebReadable, type WebWritable } from './from-web.js'
export { toBody } from './to-body.js'
export { toWeb, type WebPair } from './to-web.js'
