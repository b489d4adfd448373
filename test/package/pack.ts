import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'

/** Builds and packs the checkout, once for all the tests of the package. */
export default function pack(project: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), 'api-quartet-package-'))
  execFileSync('npm', ['pack', '--pack-destination', folder], { stdio: 'pipe' })
  project.provide('tarball', join(folder, readdirSync(folder)[0]))
  return () => rmSync(folder, { recursive: true, force: true })
}
