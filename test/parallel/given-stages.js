// A module for `parallel` that makes whatever stages a test has written down.
import { threadId } from 'node:worker_threads'
import * as streams from '@x/streams'
import * as stages from '@x/streams/stages'

export default ({ data: { source, data }, firstLine }) =>
  new Function(`return ${source}`)()({ ...streams, ...stages, threadId, data, firstLine })
