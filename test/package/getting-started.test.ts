import { copyFile, mkdir, mkdtemp, readFile, writeFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { codeBlocksOf } from '../../scripts/docs/examples.js'
import { succeed, tarball } from './support.js'

test('a reader who follows the getting-started page ends with passing tests', async () => {
  const blocks = codeBlocksOf(await readFile('docs/getting-started.md', 'utf8'))
  const codeIn = (wanted: string) => blocks.filter(({ language }) => language === wanted).map(({ code }) => code)
  const [pack, install, runTests, ...others] = codeIn('sh')

  // The package has been packed once already, for all of these tests.
  expect([pack, ...others]).toEqual(['npm ci\nnpm pack\n'])
  const clone = join(await mkdtemp(join(dirname(tarball), 'reader-')), 'api-quartet')
  await mkdir(clone)
  await copyFile(tarball, join(clone, basename(tarball)))

  const quiet = 'export npm_config_audit=false npm_config_fund=false npm_config_prefer_offline=true'
  await succeed(clone, 'sh', '-ec', `${quiet}\n${install}`)
  const project = join(clone, '../shop')
  // Each file's first line is a comment with its name.
  for (const code of codeIn('js')) await writeFile(join(project, code.match(/^\/\/ (\S+)/)[1]), code)

  const output = await succeed(project, 'sh', '-ec', runTests)
  expect(output.replace(/ \([\d.]+ms\)/g, '')).toContain(codeIn('text')[0])
})
