// Runs in Prism's process, before Prism.

import { createRequire } from 'node:module'

// Prism exits with its parent: the IPC channel closes even if the parent is killed.
process.on('disconnect', () => process.exit())

// Prism's ajv would say that 19.99 is no multiple of 0.01, and Prism has no option for ajv's precision.
const prismHttp = createRequire(process.argv[1]).resolve('@stoplight/prism-http')
const { prototype } = createRequire(prismHttp)('ajv/dist/core').default
const { compile } = prototype
prototype.compile = function (...args) {
  this.opts.multipleOfPrecision = 4
  return compile.apply(this, args)
}
