import { readFile, writeFile } from 'node:fs/promises'
import { expect, test } from 'vitest'
import { listPublicNames } from './public-names.js'

const SNAPSHOT = 'test/released/public-names.json'

test('every public name of the last release is still there', async () => {
  const released: Record<string, string[]> = JSON.parse(await readFile(SNAPSHOT, 'utf8'))
  const current = await listPublicNames()
  const lost = Object.entries(released).flatMap(([title, names]) =>
    names.filter((name) => !current[title]?.includes(name)).map((name) => `${name}, among the ${title}`),
  )
  expect(lost).toEqual([])

  // Only after the check, so that recording can add names but never drop one.
  if (process.env.RECORD_PUBLIC_NAMES) await writeFile(SNAPSHOT, `${JSON.stringify(current, null, 2)}\n`)
})
