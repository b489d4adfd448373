import { expect, test } from 'vitest'
import { Secrets } from '../../src/conformance/judge/secrets.js'
import { SpecFixes } from '../../src/conformance/judge/spec-fixes.js'
import { learnOverlay } from '../../src/conformance/learn/overlay.js'
import { loadSuite } from '../../src/conformance/services/index.js'
import { AccountValues } from '../../src/conformance/suite/account-values.js'
import { curlFor, onOneLine } from '../../src/conformance/suite/curl.js'
import { exampleReply } from '../../src/spec/examples.js'
import { judged } from './judged.js'

const example = async (service, operationId) =>
  structuredClone(exampleReply((await loadSuite(service)).spec.operations.get(operationId)!))

test.each(['Ada Lovelace <ada@example.org>', 'ada', 'Ada', '+1 555 0100', 5550100.5])(
  'of the mismatching value %j, a finding gives only the type',
  async (id) => {
    const { findings } = await judged('mintbot', 'getPartner', 200, { ...(await example('mintbot', 'getPartner')), id })
    expect(findings).toMatchObject([{ pointer: '/id', received: typeof id }])
  },
)

test.each([
  ['on_hold', 'string "on_hold"'],
  ['ON_HOLD', 'string "ON_HOLD"'],
  ['held for Ada', 'string'],
  ['Ada', 'string'],
])('a status of %j is shown as %s', async (status, received) => {
  const settings = await example('mintbot', 'getSettings')
  const { findings } = await judged('mintbot', 'getSettings', 200, { ...settings, status })
  expect(findings).toMatchObject([{ pointer: '/status', received }])
})

test.each(['ada@example.org', 'Ada Lovelace', 'Lovelace', 'ada-lovelace', 'ada1815', 'lovelace7', 'lovelace'])(
  'the key %j reaches neither a pointer nor an overlay',
  async (key) => {
    const partner = { ...(await example('mintbot', 'getPartner')), name: 'lovelace', [key]: 1 }
    const { findings, specFixes: specFixes } = await judged('mintbot', 'getPartner', 200, partner)
    expect(findings.map(({ pointer }) => pointer)).toContain('/*')
    expect(
      JSON.stringify(learnOverlay(await loadSuite('mintbot'), new SpecFixes(specFixes), new Secrets())),
    ).not.toContain(key)
  },
)

test("a curl line has variables for the account's texts, and keeps ids and statuses", async () => {
  const values = new AccountValues(await loadSuite('mailbox'))
  values.note({ users: [{ id: 'u_1', name: 'Bo', email: 'bo+1@example.org', status: 'active' }] })
  const request = {
    method: 'POST',
    url: 'http://127.0.0.1/mail?email=bo%2B1%40example.org&status=active',
    headers: {},
    body: JSON.stringify({ user_id: 'u_1', to: { name: 'Bo' } }),
  }
  expect(onOneLine(await curlFor({}, request, new Secrets(), values))).toBe(
    `curl 'http://127.0.0.1/mail?email='"\${EMAIL}"'&status=active' --data-raw '{"user_id":"u_1","to":{"name":"'"\${NAME}"'"}}'`,
  )
})
