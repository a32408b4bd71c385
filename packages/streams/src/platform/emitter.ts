/// <reference path="./dependencies.d.ts" />
import { EventEmitter } from 'events'
import type { Emitter } from '../types/events.js'

/**
 * An `EventEmitter` whose constructor is skipped. That would make a table of listeners, a third of
 * an idle stream's memory, which the first listener makes anyway.
 */
export const LazyEmitter = function (this: object): void {
  // Only the constructor joins a domain, and gulp catches errors with those.
  if (EventEmitter.usingDomains) EventEmitter.init.call(this)
} as unknown as new <Events>() => Emitter<Events>

LazyEmitter.prototype = EventEmitter.prototype

/** Runs before a listener is added. */
export function prepareListeners(_emitter: object): void {}
