module.exports = {
  btelo: require('api-quartet/btelo'),
  oauth: require('api-quartet/btelo/oauth'),
  mailbox: require('api-quartet/mailbox'),
  mandate: require('api-quartet/mandate'),
  mintbot: require('api-quartet/mintbot'),
  startSandbox: require('api-quartet/sandbox').startSandbox,
}
