import { spawnSync } from 'node:child_process'
import { cp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { exampleTraffic } from '../../scripts/bench/example-traffic.js'
import { SERVICES } from '../../src/contract/names.js'
import { isRecord } from '../../src/util/json.js'
import { scratchFolder } from '../support/cli.js'

const withField = (value: unknown) => (body: unknown) =>
  JSON.parse(JSON.stringify(body), (_key, each) =>
    isRecord(each) && !isMap(each) ? { ...each, loyalty_note: value } : each,
  )
// Maps, of records or of translations, have no fields to gain.
const isMap = (object: object) => 'en' in object || Object.values(object).every(isRecord)

test('from drifting traffic, a checkout learns, regenerates, compiles, and then finds the same traffic clean', async () => {
  const root = await scratchFolder()
  const copied = (await readdir('.')).filter((name) => !/^(\.git|node_modules|dist|site)$/.test(name))
  for (const name of copied) await cp(name, join(root, name), { recursive: true })
  await symlink(resolve('node_modules'), join(root, 'node_modules'))
  const npm = (...args: string[]) => spawnSync('npm', ['run', '-s', ...args], { cwd: root, encoding: 'utf8' })
  const judge = (...flags: string[]) => npm('conform', '--', '--har', 'traffic.har', '--strict', ...flags)

  // In every object of every reply and event, the new field is now a text, now null, and now absent.
  const samples = SERVICES.flatMap((name) =>
    ['Ada Lovelace', null, undefined].map((value) => exampleTraffic(name, withField(value))),
  )
  await writeFile(join(root, 'traffic.har'), JSON.stringify({ log: { entries: (await Promise.all(samples)).flat() } }))

  expect(judge('--learn', 'learned.yaml')).toMatchObject({ status: 1, stdout: expect.stringContaining('DRIFT') })
  for (const name of SERVICES) {
    const overlay = join(root, 'overlays', name, 'learned.yaml')
    await cp(join(root, `learned.${name}.yaml`), overlay)
    expect(await readFile(overlay, 'utf8')).not.toContain('Lovelace')
  }
  // These would break any scenario or handler that had the repaired types.
  const repairs = [
    {
      target: "$.paths['/v1/packages'].get.responses['200']",
      update: { 'x-moved': { '/packages': '/items', '': '/data' } },
    },
    { target: '$.components.schemas.CreatedAgent.required', remove: true },
    { target: '$.components.schemas.Rule.properties.name', update: { type: ['string', 'number'] } },
  ]
  const moves = join(root, 'overlays/mailbox/moves.json')
  await writeFile(moves, JSON.stringify({ overlay: '1.1.0', actions: repairs }))
  expect(npm('generate')).toMatchObject({ status: 0, stderr: '' })
  expect(npm('typecheck').stdout.match(/^src\/.*/gm)).toBeNull()
  expect(npm('conform', '--', 'mailbox', '--strict', '--no-dredd')).toMatchObject({ status: 0 })
  await rm(moves)

  expect(npm('generate')).toMatchObject({ status: 0, stderr: '' })
  const checked = npm('typecheck')
  expect(checked.status, checked.stdout).toBe(0)
  expect(await readFile(join(root, 'generated/btelo/schemas.ts'), 'utf8')).toContain('loyalty_note?: null | string')
  const { stdout, status } = judge()
  expect([stdout.match(/(FAIL|DRIFT).*\n.*\n.*/g), status]).toEqual([null, 0])
})
