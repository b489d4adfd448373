import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { TestProject } from 'vitest/node'
import { bundle, isPackage } from '../../scripts/build/bundle.js'
import { PROJECT } from '../../scripts/build/files.js'

const entries = {
  cli: 'src/cli/main.ts',
  diff: 'scripts/diff.ts',
  generate: 'scripts/generate.ts',
  'check-doc-examples': 'scripts/check-doc-examples.ts',
}

/** Compiles the programs that tests start, once for the run. Through tsx, each start would cost a second or more. */
export default async function compilePrograms(project: TestProject) {
  const folder = await mkdtemp(join(tmpdir(), 'api-quartet-programs-'))
  await symlink(join(PROJECT, 'node_modules'), join(folder, 'node_modules'), 'junction')
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }')

  const filesUrl = pathToFileURL(PROJECT).href
  const compile = async () => void (await bundle({ entries, format: 'esm', folder, filesUrl, isExternal: isPackage }))
  await compile()
  project.onTestsRerun(compile)
  project.provide('programs', folder)
  return () => rm(folder, { recursive: true })
}
