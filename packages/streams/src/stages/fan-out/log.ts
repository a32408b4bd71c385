import { defaultWeight } from '../support/door.js'

/** A place in a log. It keeps alive all that comes after it, and nothing before. */
export class Place<T> {
  /** The chunk at this place, once there is a `next`. */
  chunk: T | null = null
  next: Place<T> | null = null

  constructor(
    /** How many chunks came before it. */
    readonly index: number,
    /** What those weigh together. */
    readonly offset: number
  ) {}
}

/** The chunks of a feed, held once however many subscribers have yet to read them. */
export class Log<T> {
  /** Where the next chunk will go. */
  end = new Place<T>(0, 0)

  append(chunk: T): void {
    const { end } = this
    end.chunk = chunk
    this.end = end.next = new Place(end.index + 1, end.offset + defaultWeight(chunk))
  }
}
