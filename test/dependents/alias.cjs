// What `"streamx": "npm:@x/streams"` does, without an install: from here on, whoever requires
// streamx in this process gets our build. test/package tries the alias with real installs.
const Module = require('node:module')

const resolveFilename = Module._resolveFilename
Module._resolveFilename = function (request, parent, ...rest) {
  return /^streamx(\/|$)/.test(request)
    ? resolveFilename.call(this, request.replace('streamx', '@x/streams'), module, false)
    : resolveFilename.call(this, request, parent, ...rest)
}

/** The files of the real streamx that this process has loaded. */
exports.realStreamxFiles = () =>
  Object.keys(require.cache).filter((file) => /node_modules[\\/]streamx[\\/]/.test(file))
