import { bundleSpec } from './generate/bundle.js'
import { findServices, SpecError } from './generate/project.js'

const root = process.cwd()
const named = process.argv.slice(2)

for (const service of named.length > 0 ? named : findServices(root)) {
  try {
    await bundleSpec(root, service)
    console.log(`${service}: no errors, no warnings`)
  } catch (error) {
    if (!(error instanceof SpecError)) throw error
    console.error(error.message)
    process.exitCode = 1
  }
}
