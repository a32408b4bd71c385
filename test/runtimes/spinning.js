import { map } from '@x/streams/stages'

export default ({ data }) =>
  map(() => {
    for (;;) Atomics.store(data, 0, 1)
  })
