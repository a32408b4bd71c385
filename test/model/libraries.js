import './clock.js'

export * as node from 'node:stream'
export * as compat from '@x/compat'
export * as ours from '@x/streams'
export * as operators from '@x/streams/stages'
export { default as readableStream4 } from 'readable-stream'
export { default as readableStream3 } from 'readable-stream-3'
export { default as streamx } from 'streamx'
