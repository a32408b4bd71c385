module.exports = require('@x/streams')
