/** Programs that are too rare for the seeded share, each of which has shown a way to lose. */

const slowly = (on) => ({ on, verb: 'stall', every: 1 })
const holdsUntilRead = { target: 'b', by: 'push', waits: true }
const writes = (count) => ({ verb: 'write', target: 'a', count })
const hangsUp = { verb: 'destroy', target: 'a', timing: 'io' }

export const MENDED = {
  'a busy _writev gets its last chunk before it is destroyed': {
    main: {
      streams: {
        a: { kind: 'readable', count: 13, _read: { timings: ['microtask'] } },
        b: {
          kind: 'passThrough',
          reader: 'data',
          forwards: { target: 'c' },
          rules: [{ on: 'close', verb: 'destroy', target: 'c' }]
        },
        c: { kind: 'writable', batches: true }
      },
      pipes: [{ names: ['a', 'b'] }]
    }
  },
  'the _read of a stream that an asynchronous hook feeds never waits': {
    main: {
      streams: {
        a: {
          _write: { timings: ['microtasks'] },
          rules: [slowly('_write')],
          feeds: holdsUntilRead
        },
        b: { reader: 'data' }
      },
      feeders: [[writes(40), hangsUp]]
    }
  },
  'nor does a drain that follows an asynchronous write, and lets another stream go on': {
    main: {
      streams: {
        a: { _write: { timings: ['microtask'] }, feeds: { target: 'b', waits: true } },
        b: { _write: { timings: ['tick'] }, mark: 0, rules: [slowly('_write')] }
      },
      feeders: [[writes(40), hangsUp]]
    }
  },
  'nor one that lets a stream with nothing queued go on': {
    main: {
      streams: {
        a: { _write: { timings: ['microtask'] }, feeds: { target: 'b', waits: true } },
        b: { mark: 0, rules: [slowly('_write')] }
      },
      feeders: [[{ ...writes(1), timing: 'io', times: 30 }, hangsUp]]
    },
    turnMs: 1
  },
  'nor a first _read after many closes, once chunks have come': {
    main: {
      streams: { a: { feeds: holdsUntilRead }, b: { mark: 0, reader: 'data' } },
      feeders: [[writes(2), { ...hangsUp, timing: 'timer' }]]
    },
    crowding: 3,
    turnMs: 1,
    rush: 125
  }
}
