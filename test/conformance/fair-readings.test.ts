import { expect, test } from 'vitest'
import { casesFor } from '../../src/conformance/suite/cases/cases.js'
import { loadSpec } from '../../src/spec/load.js'
import { createClient } from '../../src/services/mailbox/index.js'
import { example } from './traffic/support.js'
import { judged } from './judged.js'
import { ALL_EFFECTS, externalHost, rewriting } from './support.js'

// Hosts that keep their vendor's word, or that break it in one way. Neither may be blamed for a guess of ours.

const json = (status, body) => ({
  status,
  headers: { 'content-type': 'application/json' },
  body: Buffer.from(JSON.stringify(body)),
})
const NOT_FOUND = { status: 404, headers: { 'content-type': 'text/plain' }, body: Buffer.from('404 page not found') }
const failuresIn = ({ findings }) => findings.filter(({ severity }) => severity === 'failure')
const outcomeOf = ({ checks }, start) => checks.find(({ name }) => name.startsWith(start)).outcome
const skipped = ({ checks }) => checks.filter(({ outcome }) => outcome === 'skipped').map(({ name }) => name)

test('a package whose id is under id is one cause, and skips no check', async () => {
  const withId = ({ package_id, ...rest }) => ({ id: package_id, ...rest })
  const listPackages = (page) => void (page.packages = page.packages.map(withId))
  const [sound, host] = [await externalHost('mailbox'), await externalHost('mailbox', rewriting({ listPackages }))]
  for (const { sandbox } of [sound, host]) await sandbox.control.deliverPackage()
  const plain = await sound.check()
  const report = await host.check()
  expect(report.causes).toEqual([
    {
      id: 'wrong_guess:PackageSummary.package_id',
      severity: 'drift',
      summary: 'The contract guesses a value at /packages/*/package_id, but the host has it at /packages/*/id.',
      operations: ['listPackages'],
    },
  ])
  expect(skipped(report)).toEqual(skipped(plain))
})

test.each([
  ['flat totals', ({ total, limit, offset }) => ({ total, limit, offset })],
  ['no totals', () => ({})],
])('a list with %s in place of our pagination still pages', async (_name, flatten) => {
  const listMailboxes = ({ mailboxes, pagination }) => json(200, { mailboxes, ...flatten(pagination) })
  const { sandbox, clientOptions, check } = await externalHost('mailbox', rewriting({ listMailboxes }))
  const { agentId: agent_id } = await sandbox.control.getSeed()
  for (let count = 0; count < 3; count++) await createClient(clientOptions).createMailbox({ body: { agent_id } })
  const report = await check()
  expect([failuresIn(report), outcomeOf(report, 'listMailboxes pages')]).toEqual([[], 'passed'])
  expect(report.causes.length).toBeLessThanOrEqual(1)
})

test.each([
  ['btelo', 'getProfile', 'owner_apps', 'drift'],
  ['mandate', 'getAgentMetrics', 'decline_rate', 'drift'],
  ['mandate', 'getAgentMetrics', 'total_transactions', 'failure'],
  ['btelo', 'getProfile', 'id', 'failure'],
  ['btelo', 'getJwks', 'keys', 'failure'],
])('in %s %s, null for %s is %s', async (service, id, field, severity) => {
  const { findings, specFixes } = await judged(service, id, 200, { ...example(service, id), [field]: null })
  expect(findings).toMatchObject([{ pointer: `/${field}`, severity }])
  expect(specFixes.some(({ isFailure }) => !isFailure)).toBe(severity === 'drift')
})

test('a guessed field that reads back in another form is drift, and the scenario goes on', async () => {
  const listRules = ({ rules }) => rules.forEach((rule) => (rule.priority += 100))
  const report = await (await externalHost('mailbox', rewriting({ listRules }))).check({ allow: ALL_EFFECTS })
  expect([failuresIn(report), outcomeOf(report, 'a rule reads back')]).toEqual([[], 'passed'])
  expect(report.findings).toContainEqual(
    expect.objectContaining({ check: 'state_transition', pointer: '/rules/0/priority' }),
  )
})

test('no refusal is promised for a rule of ours inside what the vendor only calls an object', () => {
  const { document, operations } = loadSpec('mandate')
  const cases = casesFor(document, operations.get('createAgent')).filter(({ kind }) => kind === 'invalid')
  const promised = cases.filter(({ isPromised }) => isPromised).map(({ name }) => name)
  expect(cases.map(({ name }) => name)).toContain('/public_key_jwk/kty')
  expect(promised.filter((name) => name.startsWith('/public_key_jwk'))).toEqual(['/public_key_jwk'])
})

test('a host without the routes of later material has one cause, and still gets an order', async () => {
  const { check, requests } = await externalHost('mintbot', (request, forward) =>
    ['getCatalog', 'createSubscription'].includes(request.operation?.id)
      ? Promise.resolve(NOT_FOUND)
      : forward(request),
  )
  const report = await check({ allow: ALL_EFFECTS })
  expect(report.causes).toMatchObject([
    { id: 'missing_route', severity: 'drift', operations: ['createSubscription', 'getCatalog'] },
  ])
  expect([outcomeOf(report, 'an order reads back'), report.exitCode]).toEqual(['passed', 0])
  expect(requests.filter(({ operation }) => operation.id === 'getCatalog')).toHaveLength(1)
})

test("a route of the vendor's reference that is missing fails, and not as ignored_auth", async () => {
  const { check } = await externalHost('mintbot', (request, forward) =>
    request.operation?.id === 'getRevenue' ? Promise.resolve(NOT_FOUND) : forward(request),
  )
  const { findings, exitCode } = await check()
  expect([exitCode, findings.filter((each) => each.check === 'ignored_auth')]).toEqual([1, []])
})

test('a host that keeps what a probe made gives the same causes in the next run', async () => {
  const taken = new Set()
  const { check } = await externalHost('mailbox', async (request, forward) => {
    const [, name] = (request.operation?.id === 'createAgent' && /"name":"(\w{1,2})"/.exec(request.body)) || []
    if (!name) return forward(request)
    if (taken.has(name)) return json(409, { error: 'Taken.' })
    taken.add(name)
    return forward({ ...request, body: Buffer.from(JSON.stringify({ name: `${name}-padded` })) })
  })
  const runs = [await check({ allow: ALL_EFFECTS }), await check({ allow: ALL_EFFECTS })]
  const [first, second] = runs.map(({ causes }) => causes.map(({ id, severity }) => [id, severity]))
  expect([taken.size, first.length, second]).toEqual([2, 1, first])
})

test('a 429 is judged although the request is sent again', async () => {
  let count = 0
  const { check } = await externalHost('mailbox', (request, forward) =>
    count++ === 0 ? Promise.resolve(json(429, { slow: 'down' })) : forward(request),
  )
  const { findings, problems } = await check()
  expect([problems, findings]).toEqual([
    [],
    expect.arrayContaining([expect.objectContaining({ status: 429, pointer: '/error' })]),
  ])
})

test('an amount in the wrong unit is named as such, without the amount', async () => {
  const getMandate = (mandate) =>
    void (mandate.max_amount_per_transaction = Number(mandate.max_amount_per_transaction) * 100)
  const { findings } = await (
    await externalHost('mandate', rewriting({ getMandate }))
  ).check({ allow: ['write', 'destroy'] })
  expect(findings).toContainEqual(
    expect.objectContaining({ expected: 'the amount that was sent', received: 'a number 100 times too large' }),
  )
})

test('a curl line keeps the texts that we send, even if the account has them too', async () => {
  const { check } = await externalHost('btelo', rewriting({ updateIntegration: (reply) => void (reply.name = 7) }))
  await check({ allow: ['write', 'destroy'] })
  const { findings } = await check({ allow: ['write', 'destroy'] })
  const { curl } = findings.find(({ operationId }) => operationId === 'updateIntegration')
  expect(curl).toContain('"name":"api-quartet check, renamed","redirect_uris":["https://example.com/second"]')
})

test.each([
  [402, 'quota_exceeded', 'drift'],
  [409, 'quota_exceeded', 'drift'],
  [409, 'unauthenticated', 'failure'],
])('status %i with the code %s, where the vendor may have named no status, is %s', async (status, code, severity) => {
  const error = { code, message: 'No.', request_id: 'r1' }
  const { findings } = await judged('mintbot', 'createOrder', status, { error })
  const ofCode = findings.filter(({ check }) => check !== 'response_headers_conformance')
  expect(ofCode.map((finding) => finding.severity)).toEqual([severity])
})
