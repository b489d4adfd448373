import { bundleSpec } from './generate/bundle.js'
import { forEachService } from './generate/project.js'

const root = process.cwd()

for (const [service] of await forEachService(root, process.argv.slice(2), (each) => bundleSpec(root, each))) {
  console.log(`${service}: no errors, no warnings`)
}
