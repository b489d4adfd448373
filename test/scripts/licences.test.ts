import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { licencesOf } from '../../scripts/build/licences.js'
import { scratchFolder } from '../support/cli.js'

async function fileOf(manifest: object, files: Record<string, string> = {}) {
  const folder = join(await scratchFolder(), 'node_modules/outer/node_modules/@some/inner')
  await mkdir(folder, { recursive: true })
  await writeFile(join(folder, 'package.json'), JSON.stringify({ name: '@some/inner', version: '1.0.0', ...manifest }))
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text)
  return join(folder, 'dist/index.js')
}

test("a bundled package's licence and notice are given once", async () => {
  const file = await fileOf({ license: 'Apache-2.0' }, { 'LICENSE.md': 'The terms.', NOTICE: 'The notice.' })
  expect(
    licencesOf([file, `${file}.other`, 'src/own.ts'])
      .split(/-{80}\n/)
      .slice(1),
  ).toEqual(['@some/inner 1.0.0 (Apache-2.0)\n\nThe terms.\n\nThe notice.'])
})

test('a package without a licence file is credited to its author', async () => {
  expect(licencesOf([await fileOf({ license: 'MIT', author: { name: 'Example Ltd' } })])).toMatch(
    /Copyright Example Ltd\..*\/MIT$/,
  )
})

test.each(['GPL-3.0-only', undefined])('a package under the licence %s fails the build', async (license) => {
  const file = await fileOf({ license })
  expect(() => licencesOf([file])).toThrow('@some/inner cannot be bundled')
})
