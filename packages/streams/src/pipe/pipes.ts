import type { ReadSide } from '../engine/read-side.js'
import type { Outlet } from '../engine/readers.js'
import type { Status, StatusEvent, Watcher } from '../engine/status.js'
import type { AnyStream } from '../foreign/shape.js'
import type { Carrier } from './failures.js'
import type { Link } from './link.js'

/** All the pipes out of one source. It watches the source for them, so each costs the same. */
export class Pipes implements Outlet, Watcher, Carrier {
  readonly carriesErrors = true
  isBlocked = false
  /** Those that have not settled. */
  readonly links = new Set<Link>()
  /** How many of them have not failed or been taken off. */
  sound = 0
  private blocked = 0
  private withCallback = 0
  /** The link, while there is just one. */
  private sole: Link | null = null

  private constructor(private readonly source: ReadSide) {
    source.outlet = this
    const { life } = source
    life.watch(this)
    // As in streamx, the pipes out of a duplex hear of its close before those into it.
    for (const inlet of life.watchers?.filter((other) => other.carriesErrors && other !== this) ??
      []) {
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

  add(link: Link): void {
    this.sole = this.links.add(link).size === 1 ? link : null
    this.sound++
    if (link.handlesErrors) this.withCallback++
  }

  /** One of the links has failed or been taken off. */
  noteLoss(): void {
    this.sound--
  }

  remove(link: Link): void {
    const { links, source } = this
    links.delete(link)
    if (link.handlesErrors) this.withCallback--
    this.sole = links.size === 1 ? [...links][0] : null
    if (links.size > 0) return
    source.outlet = null
    source.life.unwatch(this)
  }

  leadsTo(destination: AnyStream): boolean {
    if (this.sole !== null) return this.sole.destination === destination
    return [...this.links].some((link) => link.destination === destination)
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
    // A pipe that a `write` adds must not get the chunk that is under way.
    else for (const link of [...this.links]) link.send(chunk)
  }

  carry(): boolean {
    return this.sole?.carry() === true
  }

  wantsBatches(): boolean {
    return this.sole?.far.wantsBatches() === true
  }

  flushed(): Promise<unknown> {
    return Promise.all([...this.links].map((link) => link.isFlowing && link.far.flushed()))
  }

  victimsOf(status: Status): Array<[Status, AnyStream]> {
    return [...this.links].flatMap((link) => link.victimsOf(status))
  }

  hear(event: StatusEvent, status: Status): void {
    // The source may be a duplex, whose other side means nothing here.
    if (event === 'drain' || event === 'finish') return
    if (this.sole !== null) this.sole.review(status)
    else for (const link of this.links) link.review(status)
  }
}
