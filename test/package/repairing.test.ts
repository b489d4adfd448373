import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { codeBlocksOf } from '../../scripts/docs/examples.js'
import { rewriterFor } from '../conformance/rewriting-host.js'
import { externalHost, rewriting } from '../conformance/support.js'
import { copyProject, npm, succeed, tarball } from './support.js'

const TSCONFIG = {
  compilerOptions: { strict: true, module: 'nodenext', target: 'es2022', types: ['node'] },
  include: ['src'],
}

test('a reader who follows the page on repairing ends with a repaired client, a passing test and a green check', async () => {
  // The host has the page's own difference, and a seeded one in each other reply that we guessed.
  const asOnThePage = rewriting({
    listActions: ({ actions }) => ({ body: Buffer.from(JSON.stringify({ items: actions })) }),
  })
  const host = await externalHost('mailbox', async (request, forward) => {
    const reply = await asOnThePage(request, forward)
    if (request.operation.id === 'listActions' || reply.headers['content-type'] !== 'application/json') return reply
    const { status, text } = rewrite(request.operation.id, reply.status, reply.body.toString())
    return { ...reply, status, body: Buffer.from(text) }
  })
  const { rewrite, rewritten } = rewriterFor(host.api, 1)
  await host.sandbox.control.deliverPackage()

  const project = await copyProject('repairing')
  await mkdir(join(project, 'src'))
  await writeFile(join(project, 'tsconfig.json'), JSON.stringify(TSCONFIG))
  await npm(project, 'install', tarball, '@types/node@20')

  const blocks = codeBlocksOf(await readFile('docs/repairing.md', 'utf8'))
  // Each file's first line is a comment with its name.
  for (const { code } of blocks.filter(({ language }) => language === 'ts'))
    await writeFile(join(project, code.match(/^\/\/ (\S+)/)[1]), code)
  const setUp = [
    'export npm_config_audit=false npm_config_fund=false npm_config_prefer_offline=true',
    `export MAILBOX_API_KEY=${host.env.MAILBOX_API_KEY} STAND_IN=${host.proxy.baseUrl}`,
    `export NODE_OPTIONS=--import=${pathToFileURL(join(project, 'stand-in.mjs')).href}`,
  ].join('\n')
  const outputs: string[] = []
  for (const { code } of blocks.filter(({ language }) => language === 'sh'))
    outputs.push(await succeed(project, 'sh', '-ec', `${setUp}\n${code}`))

  expect(rewritten.filter(({ isMove }) => isMove).length).toBeGreaterThan(3)
  expect(outputs[0]).toMatch(/the contract is wrong in \d+ operations/)
  const [shown] = blocks.filter(({ language }) => language === 'yaml')
  expect(await readFile(join(project, 'mailbox.overlay.yaml'), 'utf8')).toContain(shown.code.replace(/^(?=.)/gm, '  '))
  expect(outputs[2]).toMatch(/pass 1\b/)
  expect(outputs.at(-1)).toMatch(/^Conforms: /m)
})
