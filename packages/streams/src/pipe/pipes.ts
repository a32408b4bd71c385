import type { Outlet } from '../engine/read/outlet.js'
import type { ReadSide } from '../engine/read/read-side.js'
import { type Status, type StatusEvent, type Watcher, watchersOf } from '../engine/status.js'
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
  /** Then they are all here, by destination. */
  private several: Map<object, Link[]> | null = null
  /** `links`, kept from one chunk to the next. */
  private listed: Link[] | null = null
  private count = 0

  private constructor(private readonly source: ReadSide) {
    source.outlet = this
    const { life } = source
    const { watchers } = life
    const inlets = (Array.isArray(watchers) ? watchers : watchersOf(life)).filter(isPipe)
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

  /** Those that have not settled. The array is new: a `write` or a listener may add one. */
  get links(): Link[] {
    return this.sole === null ? [...(this.several?.values() ?? [])].flat() : [this.sole]
  }

  get destinations(): object[] {
    return this.links.map((link) => link.destination)
  }

  linksTo(destination: object): Link[] {
    if (this.sole?.destination === destination) return [this.sole]
    return this.several?.get(destination) ?? []
  }

  add(link: Link): void {
    const { sole } = this
    if (sole !== null) this.several = new Map([[sole.destination, [sole]]])
    this.sole = this.several === null ? link : null
    this.several?.set(link.destination, [...this.linksTo(link.destination), link])
    this.listed = null
    this.count++
    this.sound++
    if (link.handlesErrors) this.withCallback++
  }

  /** One of the links has failed or been taken off. */
  noteLoss(): void {
    this.sound--
  }

  remove(link: Link): void {
    const { several, source } = this
    if (link.handlesErrors) this.withCallback--
    this.listed = null
    this.count--
    if (several === null) {
      this.sole = null
      source.outlet = null
      source.life.unwatch(this)
      return
    }
    const others = this.linksTo(link.destination).filter((other) => other !== link)
    if (others.length > 0) several.set(link.destination, others)
    else several.delete(link.destination)
    if (this.count > 1) return
    this.sole = this.links[0]
    this.several = null
  }

  leadsTo(destination: object): boolean {
    return this.linksTo(destination).length > 0
  }

  block(): void {
    this.blocked++
    this.isBlocked = true
  }

  /** True when that was the last link to hold the source. */
  unblock(): boolean {
    this.isBlocked = --this.blocked > 0
    if (this.isBlocked) return false
    this.source.noteRoom()
    return true
  }

  send(chunk: unknown): void {
    if (this.sole !== null) {
      this.sole.send(chunk)
      return
    }
    this.listed ??= this.links
    for (const link of this.listed) link.send(chunk)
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
