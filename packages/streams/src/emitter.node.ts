import { Stream as NodeStream } from 'stream'
import { LazyEmitter as PlainEmitter } from './emitter.js'

/** In Node, libraries know a stream by `instanceof stream.Stream`. */
export const LazyEmitter = function (this: object): void {
  ;(PlainEmitter as unknown as () => void).call(this)
} as unknown as typeof PlainEmitter

const method = (value: unknown): PropertyDescriptor => ({
  value,
  writable: true,
  configurable: true
})

LazyEmitter.prototype = Object.create(NodeStream.prototype, {
  // With the legacy `pipe`, a `Writable` would be taken for readable.
  pipe: method(undefined),
  // `Stream`'s own expects a table of listeners, which an idle stream of ours lacks.
  eventNames: method(PlainEmitter.prototype.eventNames)
})
