exports.Readable = require('@x/streams').Readable
exports.StreamError = require('@x/streams/errors')
