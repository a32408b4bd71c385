const assert = require('node:assert/strict')
const { Transform: NodeTransform } = require('node:stream')
const { realStreamxFiles } = require('./alias.cjs')
const { Stream, Transform } = require('@x/streams')
const { dest, parallel, series, src } = require('gulp')

function ours(stream) {
  assert.ok(stream instanceof Stream, 'gulp is not built on our classes')
  return stream
}

const shout = () =>
  new Transform({
    async transform(file) {
      file.contents = Buffer.from(file.contents.toString().toUpperCase())
      return file
    }
  })

// Most plugins are built on Node's streams.
const rename = (extname) =>
  new NodeTransform({
    objectMode: true,
    transform: (file, _encoding, done) => done(null, Object.assign(file, { extname }))
  })

const pages = () =>
  ours(src(['src/**/*.txt', '!src/draft.txt']))
    .pipe(shout())
    .pipe(rename('.out'))
    .pipe(ours(dest('build')))

// When vinyl-fs decodes a streamed file, it drops what is unread as the file closes: a race that
// fails on the real streamx too.
const BYTES = { encoding: false }

const assets = () =>
  src('src/*.csv', { buffer: false, ...BYTES })
    .pipe(dest('build', BYTES))
    .pipe(dest('copy', BYTES))

async function checkAlias() {
  assert.deepEqual(realStreamxFiles(), [])
}

exports.build = series(parallel(pages, assets), checkAlias)

exports.broken = () =>
  src('src/**/*.txt')
    .pipe(new Transform({ transform: (_file, done) => done(new Error('The plugin broke')) }))
    .pipe(dest('build'))

exports.missing = () => src('src/absent.txt').pipe(dest('build'))
