import { once } from 'node:events'
import node from 'node:stream'
import * as ours from '@x/streams'
import readableStream4 from 'readable-stream'
import readableStream2 from 'readable-stream-2'
import readableStream3 from 'readable-stream-3'
import streamx from 'streamx'
import { describe, expect, test } from 'vitest'
import { kit } from './foreign-kit.js'
import {
  closed,
  coded,
  counter,
  held,
  idlePipe,
  noop,
  outcome,
  quiet,
  range,
  recorder,
  toArray,
  until
} from './support.js'

const { PassThrough, pipelinePromise, Readable, Writable } = ours
const error = new Error('boom')
const premature = coded('PREMATURE_CLOSE')

const listenersOf = (stream) =>
  stream.eventNames().map((name) => [name, stream.listenerCount(name)])

describe.each(Object.entries({ node, readableStream2, readableStream3, readableStream4, streamx }))(
  'with %s',
  (_, library) => {
    const { source, through, sink } = kit(library)

    describe('a pipe', () => {
      test('carries everything there and back', async () => {
        const [theirs, mine, done] = [sink(), recorder(), outcome()]
        Readable.from(range(100)).pipe(theirs, done)
        source(100).pipe(new PassThrough()).pipe(through()).pipe(mine)
        expect([await closed(mine), await done.first]).toEqual([undefined, null])
        expect([theirs.chunks, mine.chunks]).toEqual([range(100), range(100)])
      })

      test('passes backpressure in both directions', async () => {
        const [mine, theirs] = [counter(), source()]
        mine.pipe(sink(noop))
        theirs.pipe(new Writable({ write: held() }))
        await until(() => mine.reads >= 32 && theirs.reads >= 16)
        await quiet()
        expect(Math.max(mine.reads, theirs.reads)).toBeLessThan(40)
      })

      test('destroys our source when their sink fails', async () => {
        const [mine, done] = [counter(), outcome()]
        mine.pipe(
          sink((_, written) => setImmediate(written, error)),
          done
        )
        expect([await done.first, mine.errored, mine.destroyed]).toEqual([error, error, true])
      })

      test('fails when their sink closes early, or has done so', async () => {
        const theirs = sink()
        for (const _ of ['early', 'already']) {
          const done = outcome()
          new Readable().pipe(theirs, done)
          theirs.destroy()
          expect(await done.first).toMatchObject(premature)
        }
      })

      test('destroys their sink when our source fails', async () => {
        const [theirs, done] = [sink(), outcome()]
        new Readable({ read: (read) => read(error) }).pipe(theirs, done)
        expect([await done.first, theirs.destroyed]).toEqual([error, true])
        await quiet()
      })

      test('fails when somebody else ends their sink', async () => {
        const [theirs, done] = [sink(), outcome()]
        counter().pipe(theirs, done)
        await until(() => theirs.chunks.length > 1)
        theirs.end()
        expect(await done.first).toBeInstanceOf(Error)
      })

      test.each(['end', 'failure', 'unpipe'])(
        'with end: false leaves no trace at %s',
        async (how) => {
          const [theirs, done] = [sink(), outcome()]
          const before = listenersOf(theirs)
          const mine = await idlePipe(theirs, { end: false }, done)
          if (how === 'end') mine.push(null)
          else if (how === 'failure') mine.destroy(error)
          else mine.unpipe(theirs)
          expect(await done.first).toBe(how === 'failure' ? error : null)
          expect(listenersOf(theirs)).toEqual(before)
          theirs.end('more')
          await once(theirs, 'finish')
          expect(theirs.chunks).toEqual(['more'])
        }
      )

      // streamx does not show whether it is full.
      if (library === streamx) return
      test('waits for a sink that is full from the start', async () => {
        const [theirs, mine] = [sink(noop), counter()]
        while (theirs.write('filler'));
        const { length } = theirs._writableState
        mine.pipe(theirs)
        await until(() => mine.readableLength === 16384)
        expect(theirs._writableState.length).toBe(length)
      })
    })

    describe('a pipeline', () => {
      test('carries everything through their stages and ours', async () => {
        const last = sink()
        await pipelinePromise(source(100), new PassThrough(), through(), through(), last)
        expect(last.chunks).toEqual(range(100))
        expect(await pipelinePromise(source(100), through(), toArray)).toEqual(range(100))
      })

      describe.each([0, 2, 4])('whose stage at index %i is theirs', (index) => {
        const make = () => [source('idle'), new PassThrough(), through(), new PassThrough(), sink()]
        const allDown = (stages) => stages.every((stage) => stage.destroyed)

        test.each([error, undefined])('fails with it: %s', async (cause) => {
          const stages = make()
          const result = pipelinePromise(stages)
          await quiet()
          stages[index].destroy(cause)
          await expect(result).rejects.toMatchObject(cause ?? premature)
          expect(allDown(stages)).toBe(true)
          await quiet()
        })

        test('fails when that was destroyed before', async () => {
          const stages = make()
          stages[index].on('error', noop).destroy(error)
          await quiet()
          await expect(pipelinePromise(stages)).rejects.toBeInstanceOf(Error)
          expect(allDown(stages)).toBe(true)
          await quiet()
        })
      })

      test('fails when our sink was ended by somebody else, and missed their chunk', async () => {
        const early = recorder({ final: quiet })
        const result = pipelinePromise(source(1), early)
        early.end()
        await expect(result).rejects.toMatchObject(premature)
      })

      test('destroys their stages when ours fails', async () => {
        const failing = new PassThrough({
          transform: (n, done) => done(n === 20 ? error : null, n)
        })
        const stages = [source(), through(), failing, through(), sink()]
        await expect(pipelinePromise(stages)).rejects.toBe(error)
        expect(stages.map((stage) => stage.destroyed)).toEqual(stages.map(() => true))
        await quiet()
      })

      test('settles when their source has ended or their sink has finished before', async () => {
        const [ended, finished] = [source(0).resume(), sink()]
        await Promise.all([once(ended, 'end'), once(finished, 'finish'), finished.end()])
        await quiet()
        await pipelinePromise(ended, recorder())
        await expect(pipelinePromise(new Readable(), finished)).rejects.toMatchObject(premature)
      })

      test('with end: false leaves their sink open and bare, whatever their source does', async () => {
        const [last, failing] = [sink(), source('idle')]
        const before = listenersOf(last)
        await pipelinePromise(source(3), last, { end: false })
        const failed = pipelinePromise(failing, last, { end: false })
        failing.destroy(error)
        await expect(failed).rejects.toBe(error)
        expect(listenersOf(last)).toEqual(before)
        expect(last.chunks).toEqual(range(3))
        await Promise.all([once(last, 'finish'), last.end()])
        expect(last.chunks).toEqual(range(3))
      })

      test('releases their endless source when a function has had enough', async () => {
        const stages = [source(), through()]
        const first = async (input) => {
          for await (const chunk of input) return chunk
        }
        expect(await pipelinePromise(...stages, first)).toBe(0)
        expect(stages.map((stage) => stage.destroyed)).toEqual([true, true])
        await quiet()
      })

      test('keeps the data of their readable last stage', async () => {
        const [last, chunks] = [through(), []]
        const result = pipelinePromise(range(5), last)
        await quiet()
        await Promise.all([
          result,
          once(
            last.on('data', (n) => chunks.push(n)),
            'end'
          )
        ])
        expect(chunks).toEqual(range(5))
      })
    })

    test('isStream knows their streams, and isStreamx only those of streamx', () => {
      expect([ours.isStream(sink()), ours.isStreamx(sink())]).toEqual([true, library === streamx])
    })
  }
)
