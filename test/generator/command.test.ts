import { appendFile, readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { missingGeneratorTools } from '../../src/node/peers.js'
import { runCli, scratchFolder } from '../support/cli.js'

test('--check writes nothing, and passes only on what the command wrote', async () => {
  const out = await scratchFolder()
  const generate = (...flags: string[]) => runCli(['generate', 'mintbot', '--out', out, '--format', 'ts', ...flags])
  expect(await generate('--check')).toMatchObject({ code: 1, stderr: expect.stringContaining('is stale') })
  expect(await readdir(out)).toEqual([])

  expect(await generate()).toMatchObject({ code: 0, stderr: '' })
  expect(await generate('--check')).toMatchObject({ code: 0, stderr: '' })

  await appendFile(join(out, 'methods.ts'), '// Edited.')
  expect(await generate('--check')).toMatchObject({ code: 1, stderr: expect.stringContaining('stale (methods.ts)') })
  expect(await readFile(join(out, 'methods.ts'), 'utf8')).toContain('// Edited.')
})

test('a bad overlay exits with 2, and nothing is written', async () => {
  const root = await scratchFolder()
  const overlay = join(root, 'bad.yaml')
  await writeFile(overlay, 'actions: [')
  const result = await runCli(['generate', 'mintbot', '--overlay', overlay, '--out', join(root, 'client')])
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('bad.yaml') })
  expect(await readdir(root)).toEqual(['bad.yaml'])
})

test('the install line names the versions that are tested', () => {
  const tested = ['typescript', 'openapi-typescript', 'esbuild'].map(
    (name) => `${name}@${manifest.devDependencies[name]}`,
  )
  expect(missingGeneratorTools(() => undefined)).toContain(`npm install --save-dev --save-exact ${tested.join(' ')}`)
})

test.each([
  ['typescript', '7.1.2'],
  ['typescript', '4.9.5'],
  ['openapi-typescript', '6.7.6'],
  ['esbuild', '0.17.19'],
])('%s %s is refused, and the other tools are left alone', (tool, version) => {
  expect(missingGeneratorTools((name) => (name === tool ? version : manifest.devDependencies[name]))).toMatch(
    new RegExp(`^The generator cannot work with ${tool} ${version}\\. Run: .* --save-exact ${tool}@\\S+$`),
  )
})
