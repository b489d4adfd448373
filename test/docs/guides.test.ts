// Takes the guides' programs from their pages, so that what a reader copies is what has run.

import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { format } from 'node:util'
import { expect, test, vi } from 'vitest'
import { programsOf } from '../../scripts/docs/examples.js'
import { freeOrigin } from '../../src/node/listen.js'
import { scratchFolder } from '../support/cli.js'

const { paths } = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions

const sourceOf = (entry: string) => resolve(paths[`api-quartet/${entry}`]?.[0] ?? `src/services/${entry}/index.ts`)

/** Runs a program against the source, with a free port for its 3000, and gives what it printed. */
async function run(code: string) {
  const file = join(await scratchFolder(), 'guide.ts')
  const { port } = new URL(await freeOrigin())
  writeFileSync(
    file,
    code.replace(/\b3000\b/g, port).replace(/'api-quartet\/([\w/]+)'/g, (_, entry) => JSON.stringify(sourceOf(entry))),
  )

  let output = ''
  const { fetch } = globalThis
  const spies = [
    vi.spyOn(console, 'log').mockImplementation((...values) => void (output += `${format(...values)}\n`)),
    vi.spyOn(process.stdout, 'write').mockImplementation((text) => !!(output += text)),
    // A guide that forgets its baseUrl must fail, and not reach the vendor.
    vi.spyOn(globalThis, 'fetch').mockImplementation(async (input, init) => {
      expect(new URL(input.url ?? input).hostname).toBe('127.0.0.1')
      return fetch(input, init)
    }),
  ]
  await import(file).finally(() => spies.forEach((spy) => spy.mockRestore()))
  return output
}

test.each([
  ['mintbot', 1],
  ['btelo', 1],
  ['mailbox', 2],
  ['mandate', 1],
  ['sandbox-mailbox', 1],
])('the programs of docs/%s.md print what the page shows', async (page, count) => {
  const programs = programsOf(readFileSync(`docs/${page}.md`, 'utf8')).filter(({ output }) => output)
  expect(programs).toHaveLength(count)
  for (const { code, output } of programs) expect((await run(code)).trimEnd()).toBe(output.trimEnd())
})
