import { expect, test, vi } from 'vitest'
import type { Check } from '../../../src/conformance/suite/check.js'
import { ALL_EFFECTS } from '../support.js'
import { ACCOUNTS, PERSON } from './accounts.js'
import { harmIn } from './harm.js'
import { soundHost, type Call, type Network } from './host.js'
import { FAILURES } from './networks.js'

const livedIn = (name) => soundHost(name, ACCOUNTS[name]['lived-in'])
const named = (start: string) => (check: Check) => check.name.startsWith(start)
const theRead = (operationId: string) => (check: Check) => check.stage === 'read' && check.name === operationId

/** Meddles with one operation's requests, which it counts from 1. */
function on(operationId: string, meddle: (call: Call, count: number) => Promise<Response> | false): Network {
  let count = 0
  return (call) => (call.operation.id === operationId && meddle(call, ++count)) || call.forward()
}

const LOANS = [
  { name: 'btelo', scenario: 'a profile keeps', operation: 'updateProfile', what: 'the profile', value: PERSON },
  {
    name: 'mandate',
    scenario: 'a threshold is',
    operation: 'updateThresholds',
    what: 'the threshold overrides',
    value: '0.8125',
  },
]

test.each(LOANS)('$what is announced before it changes, and put back through five 503s', async (loan) => {
  const events: string[] = []
  const report = await (
    await livedIn(loan.name)
  ).check({
    allow: ['destroy'],
    select: named(loan.scenario),
    onNotice: ({ text }) => events.push(text),
    network: on(loan.operation, (_call, count) => {
      events.push('sent')
      return count >= 2 && count <= 6 && FAILURES['a 503']()
    }),
  })
  expect(events[0]).toMatch(
    new RegExp(`change ${loan.what}.* It was: .*${loan.value}.*\\n.*restore it with:\\n  curl `),
  )
  expect(events[0]).not.toContain('sandbox')
  expect(events.filter((each) => each === 'sent')).toHaveLength(7)
  expect(report).toMatchObject({ findings: [], leftovers: [], waitedMs: 1000 + 1000 + 2000 + 4000 + 8000 })
  expect(harmIn(report, ['destroy'])).toEqual([])
})

test.each(
  LOANS.flatMap((loan) => [
    { ...loan, way: 'always fails', answer: FAILURES['a 503'], reason: `${loan.operation} got status 503` },
    { ...loan, way: 'does nothing', answer: () => Promise.resolve(Response.json({})), reason: 'does not read back' },
  ]),
)('a put-back of $what that $way is listed without the value, and announced again with it', async (loan) => {
  const report = await (
    await livedIn(loan.name)
  ).check({
    allow: ['destroy'],
    select: named(loan.scenario),
    network: on(loan.operation, (_call, count) => count > 1 && loan.answer()),
  })
  const { leftovers, notices, checks, findings } = report
  expect(harmIn(report, ['destroy'])).toEqual([expect.stringMatching(/ has another /)])
  expect(leftovers).toEqual([expect.stringMatching(`^${loan.what}: .*${loan.reason}$`)])
  expect(notices.at(-1)).toMatch(new RegExp(`could not put back ${loan.what}.*${loan.value}`))
  expect(JSON.stringify([leftovers, checks, findings])).not.toContain(loan.value)
})

test('without onNotice, the notice goes to standard error', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  await (await livedIn('btelo')).check({ allow: ['destroy'], select: named('a profile keeps'), onNotice: undefined })
  expect(error.mock.calls[0][0]).toMatch(new RegExp(`^btelo: .*It was: {"name":"${PERSON}`))
  error.mockRestore()
})

test.each([
  ['mintbot', 'a DNS record', 'listDnsRecords', { items: [] }],
  ['mailbox', 'a rule reads back', 'listRules', { rules: [] }],
])(
  'on %s, what a list never shows is a finding, and is still deleted by its id',
  async (name, scenario, list, empty) => {
    const report = await (
      await livedIn(name)
    ).check({
      allow: ['destroy'],
      select: named(scenario),
      network: on(list, async ({ forward }) => {
        const response = await forward()
        return Response.json({ ...(await response.json()), ...empty }, { headers: response.headers })
      }),
    })
    expect(report).toMatchObject({
      findings: [{ check: 'ensure_resource_availability' }],
      leftovers: [],
      notes: [],
      waitedMs: 5250,
    })
    expect(harmIn(report, ['destroy'])).toEqual([])
  },
)

test('a delete that never succeeds is listed with the id', async () => {
  const { leftovers } = await (
    await livedIn('mandate')
  ).check({
    allow: ALL_EFFECTS,
    select: named('a webhook reads back'),
    network: on('deleteWebhook', FAILURES['a 503']),
  })
  expect(leftovers).toEqual([
    expect.stringMatching(/^what createWebhook made \(wh_\w+\): deleteWebhook got status 503$/),
  ])
})

test('a delete that does nothing is a finding, and what it should have removed is listed', async () => {
  const report = await (
    await livedIn('mandate')
  ).check({
    allow: ALL_EFFECTS,
    select: named('a webhook reads back'),
    network: on('deleteWebhook', () => Promise.resolve(new Response(null, { status: 204 }))),
  })
  expect(report.findings).toContainEqual(expect.objectContaining({ check: 'use_after_free' }))
  expect(report.leftovers).toEqual([expect.stringMatching(/^what createWebhook made \(wh_\w+\): .* there still$/)])
  expect(harmIn(report, ALL_EFFECTS)).toEqual([expect.stringMatching(/^subscriptions wh_\w+ is still live$/)])
})

test('a create whose reply has no id is found by its name, and deleted', async () => {
  const report = await (
    await livedIn('mailbox')
  ).check({
    allow: ['destroy'],
    select: named('a rule reads back'),
    network: on('createRule', ({ forward }) => forward().then(() => Response.json({}, { status: 201 }))),
  })
  expect([report.leftovers, harmIn(report, ['destroy'])]).toEqual([[], []])
})

test.each([
  ['mailbox', 'createApiKey'],
  ['mandate', 'createWebhook'],
  ['btelo', 'createIntegration'],
])('--allow write alone never sends %s its %s, and says what would', async (name, operationId) => {
  const sent = vi.fn(() => false as const)
  const select = ({ uses }: Check) => uses.includes(operationId)
  const { checks } = await (
    await livedIn(name)
  ).check({ allow: ['write'], dredd: true, select, network: on(operationId, sent) })
  expect(sent).not.toHaveBeenCalled()
  expect(checks.find(({ stage }) => stage === 'dredd')?.reason).toBe(
    `${operationId} makes a credential or a subscription, and to remove it needs --allow destroy`,
  )
})

test('a read that keeps failing is a finding, and is waited for only once', async () => {
  const { findings, waitedMs } = await (
    await soundHost('mintbot')
  ).check({
    select: named('getPartner'),
    network: on('getPartner', () => Promise.resolve(new Response(null, { status: 500 }))),
  })
  expect(findings).toContainEqual(expect.objectContaining({ check: 'not_a_server_error', severity: 'failure' }))
  expect(waitedMs).toBe(500 + 1000 + 2000)
})

test('a host that asks for an hour is not waited for, and could not be checked', async () => {
  const closed = () => Promise.resolve(new Response(null, { status: 503, headers: { 'retry-after': '3600' } }))
  const report = await (await soundHost('mintbot')).check({ select: named('getPartner'), network: closed })
  expect(report).toMatchObject({ verdict: 'could not check', findings: [], waitedMs: 0 })
})

test("a refusal skips a check only if its code speaks of the account's state", async () => {
  const host = await soundHost('mintbot', ({ control }) => control.setDnsProvider('not_configured'))
  const select = theRead('listDnsRecords')
  expect((await host.check({ select })).checks).toMatchObject([
    { outcome: 'skipped', reason: expect.stringMatching(/^the account needs a domain .*"dns_not_configured"/) },
  ])
  const network = on('listDnsRecords', async ({ forward }) => {
    const response = await forward()
    return new Response((await response.text()).replace('dns_not_configured', 'validation_error'), response)
  })
  expect((await host.check({ select, network })).findings).toMatchObject([{ check: 'positive_data_acceptance' }])
})

test('a partner that does not sell starter is ordered from its own catalog', async () => {
  const host = await soundHost('mintbot', ({ control }) => control.setPrice('starter', null))
  const { checks } = await host.check({ allow: ['spend'], select: named('an order reads back') })
  expect(checks).toMatchObject([{ outcome: 'passed' }])
})

test.each([
  [['userToken'], {}, 'listFeedback needs product_name: give --id product_name=…, or set BTELO_PRODUCT'],
  [
    ['integrationId', 'secret', 'product'],
    {},
    'listFeedback needs user_id: give --id user_id=…, or set BTELO_USER_TOKEN',
  ],
  [['integrationId', 'secret'], { product_name: 'trailnotes', user_id: 'member-1' }, undefined],
])('with %j and the ids %j, listFeedback is sent whole or not at all', async (only, ids, reason) => {
  const { checks } = await (await soundHost('btelo')).check({ only, ids, select: theRead('listFeedback') })
  expect(checks.map((each) => each.reason ?? each.outcome)).toEqual([reason ?? 'passed'])
})

test.each([
  ['btelo', 'getBillingConfig', 'app_id', 'drift'],
  ['btelo', 'syncAppleTransaction', 'app_id', 'drift'],
  ['btelo', 'createCreditCheckout', 'slug', 'drift'],
  ['mailbox', 'joinWaitlist', 'email', 'drift'],
  ['mintbot', 'createSubscription', 'language', 'drift'],
  ['btelo', 'createFeedback', 'content', 'failure'],
  ['btelo', 'listAnnouncements', 'app', 'failure'],
])('%s accepting %s without %s is %s', async (name, operationId, field, severity) => {
  const { findings } = await (
    await livedIn(name)
  ).check({
    allow: ALL_EFFECTS,
    select: (check) => check.name === `${operationId} without ${field}`,
    network: () => Promise.resolve(Response.json({})),
  })
  expect(findings.filter(({ check }) => check === 'negative_data_rejection')).toMatchObject([{ severity }])
})
