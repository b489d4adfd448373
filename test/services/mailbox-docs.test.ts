import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'

const inProject = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

/** The examples of a page that are followed by what they print. */
function examplesOf(page: string) {
  const blocks = readFileSync(inProject(page), 'utf8').matchAll(/```ts\n((?:(?!```)[^])*)```\n\n```text\n([^`]*)```/g)
  return [...blocks].map(([, code, output]) => ({ code, output }))
}

async function run(code: string) {
  const folder = mkdtempSync(join(tmpdir(), 'mailbox-docs-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'example.ts')
  const source = (name: string) => inProject(`src/${name === 'sandbox' ? name : `services/${name}`}/index.ts`)
  writeFileSync(
    file,
    code.replace(/'api-quartet\/(\w+)'/g, (_, name) => JSON.stringify(source(name))),
  )

  let output = ''
  const log = vi.spyOn(console, 'log').mockImplementation((line) => void (output += `${line}\n`))
  await import(file).finally(() => log.mockRestore())
  return output
}

test.each([
  ['docs/mailbox.md', 2],
  ['docs/sandbox-mailbox.md', 1],
])('the examples of %s print what the page shows', async (page, count) => {
  const examples = examplesOf(page)
  expect(examples).toHaveLength(count)
  for (const { code, output } of examples) expect(await run(code)).toBe(output)
})
