// The ways in which a foreign stream comes to be joined to others. `join` gets the stages, of which
// `subject` is the foreign one, and resolves when they have settled.
import node from 'node:stream'
import { fromNode, fromWeb } from '@x/compat'
import * as ours from '@x/streams'

const withSubject = (change) => (stages, subject, options) =>
  ours.pipelinePromise(
    ...stages.flatMap((stage) => (stage === subject.stream ? change(stage, subject) : [stage])),
    options
  )

const asTheyAre = withSubject((stream) => [stream])

async function* passOn(source) {
  yield* source
}

export const ORACLE = {
  library: node,
  join: (stages, _subject, options) => node.promises.pipeline(...stages, options)
}

export const WAYS = {
  'in a pipeline': { library: ours, join: asTheyAre },
  "in a pipeline of Node's streams": { library: node, join: asTheyAre },
  'before a function': {
    library: ours,
    fits: (place) => place !== 'last',
    join: withSubject((stream) => [stream, passOn])
  },
  'through Readable.from': {
    library: ours,
    fits: (place) => place === 'first',
    join: withSubject((stream) => [ours.Readable.from(stream)])
  },
  'through a bridge': {
    library: ours,
    isBridge: true,
    // The bridge over a stream of streamx is two, and the outer one cannot tell a transform.
    fits: (_place, { isClassic, isPair, stream }, event) =>
      !isClassic && !isPair && !(event === 'it ends itself' && ours.isStreamx(stream)),
    join: withSubject((stream, { isWeb }) => [(isWeb ? fromWeb : fromNode)(stream)])
  },
  'in a pipe': {
    library: ours,
    // A pipe from a foreign stream is that stream's own, which passes no failure on.
    fits: (place, { isWeb, isPair }, event) =>
      !isWeb &&
      !isPair &&
      (place === 'last' ? !/stop|abort/.test(event) : event === 'all goes well'),
    join: (stages) =>
      new Promise((resolve, reject) => {
        const settle = (error) => (error ? reject(error) : resolve())
        const pipe = (from, to) =>
          from instanceof ours.Readable ? from.pipe(to, settleFor(to)) : from.pipe(to)
        const settleFor = (to) =>
          to === stages.at(-1) ? settle : (error) => error && settle(error)
        const last = stages.reduce((from, to) => {
          pipe(from, to)
          return to
        })
        if (last instanceof ours.Writable) last.on('error', settle).on('close', settle)
      })
  }
}
