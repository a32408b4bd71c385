/**
 * Measures one of our streams by wrapping methods of its sides, and not its hooks: the engine goes
 * by their parameters, and leaves its fast paths when `push` or `write` is overridden.
 */
import type { Lifecycle } from '../../engine/lifecycle.js'
import type { ReadSide } from '../../engine/read/read-side.js'
import type { Side } from '../../engine/side.js'
import type { WriteSide } from '../../engine/write/write-side.js'
import type { CallBudget } from '../../schedule/calls.js'
import type { Meter } from './meter.js'
import type { Probe } from './probe.js'
import type { Method } from './timeline.js'

function timePasses(side: Side, { meter, timeline, patches }: Probe): void {
  const hooked = side as unknown as { pass: Method; complete: Method }
  const { pass, complete } = hooked
  patches.apply(hooked, {
    pass: () => timeline.run(meter, pass, side),
    complete(error, result): void {
      timeline.claim(meter)
      timeline.run(meter, complete, side, error, result)
    }
  })
}

function countOutput(side: ReadSide, { meter, timeline, patches }: Probe): void {
  const { append, pushBatch, wakeOnMicrotask } = side
  let isInBatch = false
  patches.apply<ReadSide>(side, {
    append(chunk, weight): void {
      if (isInBatch === false) {
        timeline.claim(meter)
        if (!meter.isSink) meter.count(chunk)
      }
      append.call(side, chunk, weight)
    },
    wakeOnMicrotask(): void {
      // The end may have been waited for, as a chunk is.
      if (!side.isGrowing) timeline.claim(meter)
      wakeOnMicrotask.call(side)
    },
    pushBatch(chunks, unit): boolean {
      timeline.claim(meter)
      if (!meter.isSink) meter.countAll(chunks)
      isInBatch = true
      try {
        return pushBatch.call(side, chunks, unit)
      } finally {
        isInBatch = false
      }
    }
  })
}

function followInput(side: WriteSide, { meter, timeline, patches }: Probe): void {
  const { takeFirst, takeBatch } = side
  let isInBatch = false
  patches.apply<WriteSide>(side, {
    takeFirst(): unknown {
      const chunk = takeFirst.call(side)
      if (meter.isSink && isInBatch === false) meter.count(chunk)
      timeline.start(meter)
      return chunk
    },
    takeBatch(maxSize, maxWeight): unknown[] {
      isInBatch = true
      const batch = takeBatch.call(side, maxSize, maxWeight)
      isInBatch = false
      if (meter.isSink) meter.countAll(batch)
      timeline.start(meter)
      return batch
    }
  })
}

/** A ready-made stage also works outside its hooks: after a promise, and after a wait for a turn. */
function followBudget(budget: CallBudget, { meter, timeline, patches }: Probe): void {
  const { spend, nextTurn } = budget
  patches.apply<CallBudget>(budget, {
    spend(calls): void {
      timeline.claim(meter)
      spend.call(budget, calls)
    },
    nextTurn(resume): void {
      nextTurn.call(budget, () => {
        timeline.run(meter, resume, undefined)
        timeline.start(meter)
      })
    }
  })
}

export function measureOurs({ stream, readSide, writeSide }: Lifecycle, probe: Probe): void {
  for (const side of [readSide, writeSide]) if (side) timePasses(side, probe)
  if (readSide) countOutput(readSide, probe)
  if (writeSide) followInput(writeSide, probe)
  const { budget } = stream as { budget?: CallBudget }
  if (budget?.nextTurn) followBudget(budget, probe)
}

/** Measures whoever reads `side` with `for await`. `reader` gives its meter, if it is a stage. */
export function measureLoop(side: ReadSide, reader: () => Meter | null, probe: Probe): void {
  const { timeline, patches } = probe
  const { askForLoop, readForLoop, readBatch } = side
  const take = (): Meter | null => {
    const meter = reader()
    timeline.answer(meter)
    return meter?.isSink ? meter : null
  }
  patches.apply<ReadSide>(side, {
    askForLoop(): void {
      timeline.ask(reader())
      askForLoop.call(side)
    },
    readForLoop(): unknown {
      const sink = take()
      const chunk = readForLoop.call(side)
      sink?.count(chunk)
      return chunk
    },
    readBatch(): unknown[] {
      const sink = take()
      const batch = readBatch.call(side)
      sink?.countAll(batch)
      return batch
    }
  })
}
