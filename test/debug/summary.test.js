import { format } from 'node:util'
import { Readable, Transform } from '@x/streams'
import { expect, test } from 'vitest'
import { closed } from '../support/streams.js'

test('console.log shows the class, the state and the weights, not the internals', () => {
  class Parser extends Transform {}
  const parser = new Parser()
  parser.end(new Uint8Array(5))
  expect(format(parser)).toBe('Parser <unused, write 5/16384 ending, read 0/16384>')
})

test('console.log shows the error of a stream, inside another value too', async () => {
  const source = new Readable()
  source.destroy(new Error('lost'))
  await closed(source)
  expect(format([source])).toBe('[ Readable <closed, read 0/16384, Error: lost> ]')
})
