import type { ReadSide } from '../engine/read/read-side.js'
import type { Outlet } from '../engine/read/readers.js'
import type { Status, StatusEvent, Watcher } from '../engine/status.js'
import type { AnyStream } from '../foreign/shape.js'
import type { Carrier } from './failures.js'
import type { Link } from './link.js'

function isPipe(watcher: Watcher): boolean {
  return watcher.carriesErrors === true
}

/** All the pipes out of one source. It watches the source for them, so each costs the same. */
export class Pipes implements Outlet, Watcher, Carrier {
  readonly carriesErrors = true
  isBlocked = false
  /** How many of its links have not failed or been taken off. */
  sound = 0
  private blocked = 0
  private withCallback = 0
  /** The link that has not settled, until there is a second. Most sources never have one. */
  private sole: Link | null = null
  private several: Set<Link> | null = null

  private constructor(private readonly source: ReadSide) {
    source.outlet = this
    const { life } = source
    const inlets = life.watchers?.filter(isPipe) ?? []
    life.watch(this)
    // As in streamx, the pipes out of a duplex hear of its close before those into it.
    for (const inlet of inlets) {
      life.unwatch(inlet)
      life.watch(inlet)
    }
  }

  static of(source: ReadSide): Pipes {
    return (source.outlet as Pipes | null) ?? new Pipes(source)
  }

  get handlesErrors(): boolean {
    return this.withCallback > 0
  }

  /** Those that have not settled, in a new array: a `write` or a listener may add one. */
  get links(): Link[] {
    return this.sole === null ? [...(this.several ?? [])] : [this.sole]
  }

  get destinations(): object[] {
    return this.links.map((link) => link.destination)
  }

  add(link: Link): void {
    if (this.sole !== null) this.several = new Set([this.sole])
    this.sole = this.several === null ? link : null
    this.several?.add(link)
    this.sound++
    if (link.handlesErrors) this.withCallback++
  }

  /** One of the links has failed or been taken off. */
  noteLoss(): void {
    this.sound--
  }

  remove(link: Link): void {
    const { several, source } = this
    several?.delete(link)
    if (link.handlesErrors) this.withCallback--
    if (several?.size === 1) {
      this.sole = this.links[0]
      this.several = null
    }
    if (several !== null) return
    this.sole = null
    source.outlet = null
    source.life.unwatch(this)
  }

  leadsTo(destination: AnyStream): boolean {
    if (this.sole !== null) return this.sole.destination === destination
    return this.links.some((link) => link.destination === destination)
  }

  block(): void {
    this.blocked++
    this.isBlocked = true
  }

  unblock(isAtOnce: boolean): void {
    this.isBlocked = --this.blocked > 0
    if (!this.isBlocked) this.source.unblock(isAtOnce)
  }

  send(chunk: unknown): void {
    if (this.sole !== null) this.sole.send(chunk)
    else for (const link of this.links) link.send(chunk)
  }

  carry(): boolean {
    return this.sole?.carry() === true
  }

  wantsBatches(): boolean {
    return this.sole?.far.wantsBatches() === true
  }

  flushed(): Promise<unknown> {
    return Promise.all(this.links.map((link) => link.isFlowing && link.far.flushed()))
  }

  victimsOf(status: Status): Array<[Status, AnyStream]> {
    return this.links.flatMap((link) => link.victimsOf(status))
  }

  hear(event: StatusEvent, status: Status): void {
    // The source may be a duplex, whose other side means nothing here.
    if (event === 'drain' || event === 'finish') return
    if (this.sole !== null) this.sole.review(status)
    else for (const link of this.links) link.review(status)
  }
}
