// Node's `Console` and `pipe` ask whether the error of a stream has been emitted yet.
import { Console } from 'node:console'
import * as node from 'node:stream'
import { Duplex, Writable } from '@x/streams'
import { describe, expect, test } from 'vitest'
import { quiet } from '../contract/support.js'

const boom = new Error('boom')

describe.each([Writable, Duplex])('a $name', (Kind) => {
  test.each([
    ['at once', (done) => done(boom)],
    ['later', (done) => setImmediate(done, boom)]
  ])('under a Console throws nothing if a write fails %s', async (_when, fail) => {
    const stream = new Kind({ write: (_line, done) => fail(done) })
    const console = new Console(stream)
    console.log('a')
    console.log('b')
    await quiet()
    expect([stream.closed, stream.errored]).toEqual([true, boom])
  })

  test("says in its `error` event that it has emitted that, as Node's pipe needs", async () => {
    const stream = new Kind({ write: (_line, done) => done(boom) })
    const seen = []
    const look = () => seen.push(stream._writableState.errorEmitted)
    stream.on('error', look).write('a', look)
    await quiet()
    expect([seen, node.isErrored(stream)]).toEqual([[false, true], true])
  })
})
