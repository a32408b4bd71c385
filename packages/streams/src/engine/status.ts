import { type Context, throwLater } from '../platform/portable.js'

export type StatusEvent = 'drain' | 'end' | 'finish' | 'error' | 'close'

/** What the stages of a pipeline share. */
export interface Scope {
  /** The async context in which it was started. */
  readonly context: Context
  /** The stream that it runs inside of, if `compose` has made it. */
  host: Status | null
}

/** Follows one or more streams without listening to their events. */
export interface Watcher {
  /** True when it reports the stream's error, which is then not thrown for lack of a listener. */
  readonly handlesErrors?: boolean
  /** True for a pipe, which takes the error on, and throws it unless somebody there hears it. */
  readonly carriesErrors?: boolean
  /** The pipeline that it stands for. */
  readonly scope?: Scope
  /** The stream will fail with `error`, once it has delivered what came before. */
  hearFault?(error: Error): void
  /** For a reader: resolves when what it has taken has got as far as it will. Never rejects. */
  flushed?(): Promise<unknown>
  /** The stream with this status has emitted `event`, or for `error`, is going to. */
  hear(event: StatusEvent, status: Status): void
}

/** An array, which is cheap to make, until there are so many that it would be slow to leave. */
export type Watchers = Watcher[] | Set<Watcher>
const MOST_IN_ARRAY = 16

/** How far a stream has come, in the same words for ours and for foreign ones. */
export interface Status {
  readonly watchers: Watchers | null
  /** `end` was emitted. */
  readonly isEnded: boolean
  /** `finish` was emitted. */
  readonly isFinished: boolean
  /** It is being destroyed, or has been. */
  readonly isDying: boolean
  /** Nothing more will be heard from it. */
  readonly isClosed: boolean
  /** It closes without help once its sides are done. */
  readonly closesItself: boolean
  /** Its error. A plain `destroy()` is none. */
  readonly failure: Error | null
  /** Its error would have been thrown, had it not been watched. */
  readonly failedUnheard?: boolean
  watch(watcher: Watcher): void
  unwatch(watcher: Watcher): void
  /** Destroys the stream through its public method. */
  fail(error?: Error): void
}

/** Tells all watchers, who may come and go meanwhile. */
export function notify(status: Status, event: StatusEvent): void {
  const { watchers } = status
  if (watchers === null) return
  if (!Array.isArray(watchers) || watchers.length > 3) {
    for (const watcher of [...watchers]) tell(watcher, event, status)
    return
  }
  // A pipeline and two pipes are the usual three, and need no copy of the list.
  const { length } = watchers
  const second = length > 1 ? watchers[1] : null
  const third = length > 2 ? watchers[2] : null
  if (length > 0) tell(watchers[0], event, status)
  if (second !== null) tell(second, event, status)
  if (third !== null) tell(third, event, status)
}

function tell(watcher: Watcher, event: StatusEvent, status: Status): void {
  try {
    watcher.hear(event, status)
  } catch (thrown) {
    throwLater(thrown)
  }
}

/** True when a watcher will report the stream's error. */
export function isErrorHandled({ watchers }: Status): boolean {
  if (watchers !== null) for (const watcher of watchers) if (watcher.handlesErrors) return true
  return false
}

/** The first pipeline that the stream is part of. */
export function scopeOf({ watchers }: Status): Scope | undefined {
  if (watchers !== null) for (const { scope } of watchers) if (scope !== undefined) return scope
}

/** The async context in which that was started, or the pipeline around its host. */
export function contextOf(status: Status): Context | undefined {
  const scope = scopeOf(status)
  return (scope?.host && contextOf(scope.host)) ?? scope?.context
}

/** The watchers of a stream, in a new array. */
export function watchersOf({ watchers }: Status): Watcher[] {
  return [...(watchers ?? [])]
}

export function withWatcher(watchers: Watchers | null, watcher: Watcher): Watchers {
  if (watchers === null) return [watcher]
  if (!Array.isArray(watchers)) return watchers.add(watcher)
  return watchers.push(watcher) > MOST_IN_ARRAY ? new Set(watchers) : watchers
}

export function removeWatcher({ watchers }: Status, watcher: Watcher): void {
  if (!Array.isArray(watchers)) {
    watchers?.delete(watcher)
    return
  }
  // `lastIndexOf` and `splice` are slow, and the last to come is mostly the first to go.
  let index = watchers.length - 1
  while (index >= 0 && watchers[index] !== watcher) index--
  if (index === -1) return
  for (let i = index + 1; i < watchers.length; i++) watchers[i - 1] = watchers[i]
  watchers.pop()
}
