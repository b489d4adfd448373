// Runs in Prism's process, before Prism.

import { createRequire } from 'node:module'

// The channel closes however the parent ends, a SIGKILL included.
process.on('disconnect', () => process.exit())

// Prism has no option for this. Without it, its ajv divides in floating point, and 19.99 is no multiple of 0.01.
const prismHttp = createRequire(process.argv[1]).resolve('@stoplight/prism-http')
const { prototype } = createRequire(prismHttp)('ajv/dist/core').default
const { compile } = prototype
prototype.compile = function (...args) {
  this.opts.multipleOfPrecision = 4
  return compile.apply(this, args)
}
