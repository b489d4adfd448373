// Compares the bundled specs with those of a git ref.
// Exits 0 if nothing breaks, 1 if something does, and 2 if it cannot tell.

import { compareService } from './diff/compare.js'
import { defaultRef, specsAt, specsInWorkingTree } from './diff/sources.js'

/** Returns whether anything breaks. */
async function printVerdicts(args: string[]): Promise<boolean> {
  const root = process.cwd()
  const [ref = defaultRef(root), ...extra] = args
  if (ref.startsWith('-') || extra.length > 0) throw new Error('Give one git ref or none: npm run diff [git ref]')

  const before = specsAt(root, ref)
  const after = specsInWorkingTree(root)
  const services = [...new Set([...before.keys(), ...after.keys()])].sort()
  if (services.length === 0) throw new Error(`Neither ${ref} nor the working tree has a spec under generated/.`)
  const verdicts = await Promise.all(services.map((name) => compareService(name, before.get(name), after.get(name))))

  console.log(`Compared with ${ref}:`)
  for (const { service, summary, breaking } of verdicts) {
    console.log([`${service}: ${summary}`, ...breaking].join('\n  '))
  }
  return verdicts.some(({ breaking }) => breaking.length > 0)
}

try {
  process.exitCode = (await printVerdicts(process.argv.slice(2))) ? 1 : 0
} catch (error) {
  // An uncaught error would exit with 1, which here means that something breaks.
  console.error(`Could not compare. ${error instanceof Error ? error.message : String(error)}`)
  process.exitCode = 2
}
