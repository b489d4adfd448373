import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { program } from '../support/cli.js'

function checkPage(lines: string[]) {
  const root = mkdtempSync(join(tmpdir(), 'doc-examples-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  mkdirSync(join(root, 'docs'))
  writeFileSync(join(root, 'docs/page.md'), lines.join('\n'))
  return spawnSync(process.execPath, [program('check-doc-examples'), root], { encoding: 'utf8' })
}

it('reports a broken example by page and line, checks each block alone unless it is continued, and passes over a fragment', () => {
  const { status, stderr } = checkPage([
    ...['```ts', 'const total = await 1', '```'],
    ...['```ts fragment', 'not code', '```'],
    ...['```ts', '', 'console.log(total)', '```'],
    ...['```ts', 'const first = 1', '```', '', 'Prose between two steps.', ''],
    ...['```ts continued', 'console.log(first, second)', '```'],
  ])
  expect([status, stderr]).toEqual([
    1,
    "docs/page.md:9: Cannot find name 'total'.\ndocs/page.md:18: Cannot find name 'second'.\n",
  ])
})

it('fails when there is no example', () => {
  expect(checkPage(['# Empty'])).toMatchObject({ status: 1, stderr: expect.stringContaining('No ```ts example') })
})
