/**
 * A virtual event loop. While a program plays, `setImmediate`, `setTimeout` and `performance.now`
 * are this module's, so a program never waits and always takes the same course. The library takes
 * those functions when it loads, so this module has to load first.
 */
const real = { setImmediate, setTimeout, clearTimeout, now: performance.now.bind(performance) }

/** Node drains ticks and microtasks between immediates, so one turn of its loop serves them all. */
const TASKS_PER_TURN = 512
const MAX_TASKS = 2000
const MAX_LOOKS = 10_000

let playing = null
let immediatesQueued = 0
let busyTime = 0

globalThis.setImmediate = (task, ...args) => {
  if (!playing) return real.setImmediate(task, ...args)
  playing.immediate(() => task(...args))
  // By this field the library tells Node's own immediates from those of fake timers.
  return { _onImmediate: task }
}
globalThis.setTimeout = (task, ms, ...args) =>
  playing ? playing.libraryTimer(ms, () => task(...args)) : real.setTimeout(task, ms, ...args)
globalThis.clearTimeout = (timer) => (playing ? playing.cancel(timer) : real.clearTimeout(timer))
performance.now = () => (playing ? playing.look() : real.now())

function pump() {
  immediatesQueued--
  playing?.step()
  if (playing && immediatesQueued === 0) prime()
}

function prime() {
  for (; immediatesQueued < TASKS_PER_TURN; immediatesQueued++) real.setImmediate(pump)
}

function onUncaught(error) {
  if (!playing) throw error
  // Node leaves the remaining ticks until after the next immediate.
  playing.skipsStep = true
  playing.observer.uncaught(error)
}

/** Runs `work`, and meanwhile gives uncaught errors to the program that is playing. */
export async function catchingUncaught(work) {
  process.setUncaughtExceptionCaptureCallback(onUncaught)
  process.on('unhandledRejection', onUncaught)
  try {
    return await work()
  } finally {
    process.setUncaughtExceptionCaptureCallback(null)
    process.off('unhandledRejection', onUncaught)
  }
}

export class Clock {
  now = 0
  tasks = []
  tasksRun = 0
  looks = 0
  skipsStep = false
  /** True during a turn that the library has asked for. */
  isLibraryTurn = false
  /** On a crowded machine, time jumps at every so many looks, so streams yield at any point. */
  crowding = 0
  /** How long a turn that the library asks for is away. Above 0, timers can come before it. */
  turnMs = 0
  /** A program that needs more tasks than this is taken for one that never comes to rest. */
  maxTasks = MAX_TASKS
  /** One whose streams read the clock more often than this is taken for one that spins. */
  maxLooks = MAX_LOOKS

  /** `observer.idle()` is asked when nothing is left to run, and returns true to go on. */
  constructor(observer) {
    this.observer = observer
  }

  /** Resolves once all is at rest. */
  play() {
    return new Promise((resolve) => {
      this.resolve = resolve
      playing = this
      if (immediatesQueued === 0) prime()
    })
  }

  after(delay, run) {
    const { tasks } = this
    const task = { time: this.now + delay, run }
    let index = tasks.length
    while (index > 0 && tasks[index - 1].time > task.time) index--
    if (index === tasks.length) tasks.push(task)
    else tasks.splice(index, 0, task)
    return task
  }

  /** Runs `task` at once, or after the wait that `timing` names. */
  schedule(timing, task) {
    if (timing === 'microtask') Promise.resolve().then(task)
    else if (timing === 'microtasks') Promise.resolve().then().then().then(task)
    else if (timing === 'tick') process.nextTick(task)
    else if (timing === 'io') this.after(0, task)
    else if (timing === 'awaitedIo') this.after(0, () => Promise.resolve().then(task))
    else if (timing === 'timer') this.after(1, task)
    else if (timing === 'slowTimer') this.after(3, task)
    else task()
  }

  /** Stands for work that holds the thread for so long that streams have to yield. */
  spend(ms) {
    busyTime += ms
  }

  /** Time stands still, unless the machine is crowded, or a stream spins and has to yield. */
  look() {
    if (this.looks === this.maxLooks) this.observer.violate('no stream spins')
    if (++this.looks > this.maxLooks && this.looks % 50 === 0) this.spend(20)
    if (this.crowding > 2 && this.looks % this.crowding === 0) this.spend(11)
    return busyTime
  }

  immediate(run) {
    // Timers must get their turn beside a stream that spins.
    this.after(this.looks > this.maxLooks ? 1 : this.turnMs, () => {
      this.isLibraryTurn = true
      run()
    })
  }

  libraryTimer(ms, run) {
    return this.after(ms || 1, () => {
      // One with no delay only wakes the event loop, so that the library sees a turn end.
      if (ms !== undefined) this.observer.libraryTimerFired()
      run()
    })
  }

  cancel(task) {
    this.tasks = this.tasks.filter((other) => other !== task)
  }

  step() {
    if (this.skipsStep) {
      this.skipsStep = false
    } else if (++this.tasksRun === 2 * this.maxTasks) {
      this.stop()
    } else if (this.tasksRun >= this.maxTasks && this.tasksRun % 50 === 0) {
      this.guard(() => this.observer.restless())
    } else if (this.tasks.length > 0) {
      const task = this.tasks.shift()
      this.now = task.time
      this.isLibraryTurn = false
      this.guard(task.run)
    } else if (this.guard(() => this.observer.idle()) === false) {
      this.stop()
    }
  }

  guard(run) {
    try {
      return run()
    } catch (error) {
      this.observer.uncaught(error)
    }
  }

  stop() {
    playing = null
    this.resolve()
  }
}
