import { copyFile, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { renderJunit } from '../../src/conformance/reports/junit.js'
import { runCli, scratchFolder } from '../support/cli.js'
import { externalHost, rewriting } from './support.js'
import { entry, example, judgeHar, MINTBOT, startProxyCommand } from './traffic/support.js'

// It stands for the files that users have, so it is never written again.
const VERSION_1 = new URL('fixtures/baseline-v1.json', import.meta.url)

const wrongProvider = (profile) => void (profile.provider = 1)
const KNOWN = {
  getProfile: wrongProvider,
  getOwnership: (ownership) => void (ownership.owner_apps = null),
  getAiQuota: (quota) => void (quota.monthly_limit = 5),
  listAiUsage: ({ usage, ...rest }) => ({ body: Buffer.from(JSON.stringify({ ...rest, rows: usage })) }),
}

async function setUp() {
  const changes = { ...KNOWN }
  const host = await externalHost('btelo', rewriting(changes))
  const baseline = join(await scratchFolder(), 'baseline.json')
  await copyFile(VERSION_1, baseline)
  return { ...host, changes, baseline, stored: async () => JSON.parse(await readFile(baseline, 'utf8')) }
}

test('a stored baseline accepts its causes under strict, and an update leaves its bytes alone', async () => {
  const { check, baseline } = await setUp()
  const { exitCode, causes, report, noLongerOccurring } = await check({ baseline, strict: true })
  expect([exitCode, causes.map(({ accepted }) => accepted), noLongerOccurring]).toEqual([
    0,
    [true, true, true, true],
    [],
  ])
  expect(renderJunit(report)).not.toContain('<failure')

  await check({ baseline, updateBaseline: true })
  expect(await readFile(baseline, 'utf8')).toBe(await readFile(VERSION_1, 'utf8'))
})

test('a known cause is new in another operation, and one that is gone is named and then dropped', async () => {
  const { changes, baseline, stored, proxy, env } = await setUp()
  changes.getCurrentUser = wrongProvider
  delete changes.getAiQuota
  const flags = ['conform', 'btelo', '--base-url', proxy.baseUrl, '--no-dredd', '--baseline', baseline]
  const { code, stdout } = await runCli(flags, env)
  expect(code).toBe(1)
  expect(stdout).toContain('new in getCurrentUser')
  expect(stdout).toContain('GONE new_field:AiQuota.monthly_limit no longer occurs in getAiQuota.')

  const before = await stored()
  expect((await runCli([...flags, '--update-baseline'], env)).code).toBe(0)
  expect((await stored()).causes).toEqual(
    before.causes
      .filter(({ id }) => !id.startsWith('new_field:AiQuota'))
      .map((each) =>
        each.id.startsWith('wrong_value') ? { ...each, operations: ['getCurrentUser', 'getProfile'] } : each,
      ),
  )
})

test('drift that turns into a failure is new', async () => {
  const { check, baseline, stored } = await setUp()
  const { causes } = await stored()
  await writeFile(
    baseline,
    JSON.stringify({ version: 1, causes: causes.map((each) => ({ ...each, severity: 'drift' })) }),
  )
  expect((await check({ baseline })).exitCode).toBe(1)
})

test('a run that could not check drops nothing', async () => {
  const { check, baseline } = await setUp()
  expect((await check({ baseline, updateBaseline: true, env: {} })).exitCode).toBe(2)
  expect(await readFile(baseline, 'utf8')).toBe(await readFile(VERSION_1, 'utf8'))
})

test('it serves HAR files and the proxy, and holds nothing of the traffic', async () => {
  const baseline = join(await scratchFolder(), 'new', 'baseline.json')
  const partner = { ...example('mintbot', 'getPartner'), id: 'Ada Lovelace', 'ada@example.org': 1 }
  const traffic = [entry(`GET ${MINTBOT}/partner`, { reply: partner })]
  await judgeHar(traffic, { baseline, updateBaseline: true })
  expect(await readFile(baseline, 'utf8')).not.toMatch(/ada|mintbot\.ai/i)
  expect((await judgeHar(traffic, { baseline, strict: true })).exitCode).toBe(0)

  const host = await externalHost('mintbot', rewriting({ getPartner: (json) => void (json.id = 'one') }))
  const proxy = await startProxyCommand('mintbot', host.proxy.baseUrl, ['--baseline', baseline, '--strict'])
  await fetch(`${proxy.baseUrl}/partner`, { headers: { authorization: `Bearer ${host.env.MINTBOT_API_KEY}` } })
  await proxy.printed('KNOWN getPartner')
  const { code, stdout } = await proxy.stop()
  expect([code, stdout]).toEqual([0, expect.stringContaining('Conforms apart from 1 known cause')])
})

test.each([
  ['', /is empty/],
  ['{\n"version": 1,\n}', /is not JSON: see line 3/],
  ['MINTBOT_API_KEY=mo_live_secret', /is not JSON\.$/],
  ['{"version":2,"causes":[]}', /needs a newer api-quartet/],
  ['[]', /needs "version": 1/],
  ['{"version":1,"causes":[{"id":"x"}]}', /broken entry, number 1/],
])('the baseline %j is refused before anything is sent', async (text, message) => {
  const { check, baseline, requests } = await setUp()
  await writeFile(baseline, text)
  await expect(check({ baseline })).rejects.toThrow(message)
  expect(requests).toEqual([])
})
