import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

// The line takes 2 MB. Kept as it came, in a million pieces, it would not fit in this heap.
test.each(['lines', 'jsonLines'])('%s refuses an endless line of tiny chunks', async (stage) => {
  const program = `
    import { pipelinePromise } from '@x/streams'
    import { collect, ${stage} } from '@x/streams/stages'
    function* endless() { for (;;) yield Buffer.from('ab') }
    await pipelinePromise(endless(), ${stage}({ maxLength: 2e6 }), collect)
      .catch((error) => console.log(error.code))`
  const flags = ['--max-old-space-size=24', '--input-type=module']
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, '-e', program])
  expect(stdout).toBe('LIMIT_EXCEEDED\n')
})
