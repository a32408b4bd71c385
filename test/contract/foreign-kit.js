import streamx from 'streamx'

/** Makes the streams of one library in the same words as those of the others. */
export function kit(library) {
  const objectMode = true
  return {
    source(count = Infinity) {
      const stream = new library.Readable({
        objectMode,
        read(done) {
          if (count !== 'idle') this.push(stream.reads < count ? stream.reads++ : null)
          if (library === streamx) done()
        }
      })
      return Object.assign(stream, { reads: 0 })
    },
    through: () => new library.PassThrough({ objectMode }),
    sink(write = (_, done) => setImmediate(done)) {
      const stream = new library.Writable({
        objectMode,
        write(chunk, ...rest) {
          stream.chunks.push(chunk)
          write(chunk, rest.at(-1))
        }
      })
      return Object.assign(stream, { chunks: [] })
    }
  }
}
