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

/** Inherits nothing, yet is no hash table to V8, as the table that `EventEmitter` makes is. */
class Listeners {}
Object.setPrototypeOf(Listeners.prototype, null)
Reflect.deleteProperty(Listeners.prototype, 'constructor')

/** Gives `emitter` its table of listeners, if it has none yet. */
export function prepareListeners(emitter: object): void {
  ;(emitter as { _events?: Listeners })._events ??= new Listeners()
}
