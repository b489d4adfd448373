import { expect, test } from 'vitest'
import { figures } from '../../../generated/mailbox/contract.js'
import { createClient } from '../../../src/services/mailbox/index.js'
import { DAY, destination, expectRefusal, setUp } from './support.js'

test('an address signs up once, in any letter case, and gets a key on onboarding', async () => {
  const { client, control, withKey } = await setUp()
  const signUp = (email: string) =>
    client.signUp({ body: { email, password: 'long-enough', full_name: 'Example Operator' } })
  await signUp('new@example.com')
  for (const email of ['NEW@example.com', 'member@example.com']) await expectRefusal(signUp(email), 409)
  const { apiKey } = await control.onboardMember('new@example.com')
  expect((await withKey(apiKey).listApiKeys()).api_keys).toHaveLength(1)
  await expect(control.onboardMember('new@example.com')).rejects.toThrow('already')
})

test('the waitlist keeps an address once', async () => {
  const { client, control } = await setUp()
  for (const needs of [undefined, 'Lab samples'])
    await client.joinWaitlist({ body: { email: 'keen@example.com', needs } })
  expect(await control.listWaitlist()).toEqual([{ email: 'keen@example.com', needs: 'Lab samples' }])
})

test('a conversation is answered automatically, then by staff, and is resolved', async () => {
  const { client, agent, control } = await setUp()
  const { id, status } = (await client.sendMessage({ body: { category: 'billing', body: 'Why?' } })).message
  expect(status).toBe('active')
  await control.advanceClock(5)
  await control.answerMessage(id, 'Because.')

  const { message } = await client.getMessage({ id })
  expect(message).toMatchObject({ body: 'Why?', auto_response: expect.any(String), admin_response: 'Because.' })
  expect(message.messages.map(({ sender_role }) => sender_role)).toEqual(['member', 'auto_responder', 'admin'])
  expect((await client.listMessages({ status: 'active' })).messages).toMatchObject([
    { body: 'Because.', status: 'pending' },
  ])
  expect((await agent.listMessages()).messages).toEqual([])

  await control.resolveMessage(id)
  expect((await client.listMessages({ status: 'resolved' })).messages).toMatchObject([
    { resolved_at: expect.any(String) },
  ])
})

test("under every filter, the usage summary is the sum of the filter's events", async () => {
  const { client, control, agent_id, seed } = await setUp()
  const other = await client.createAgent({ body: { name: 'other' } })
  const times = []
  for (let round = 0; round < 3; round++) {
    times.push(await control.advanceClock(DAY))
    for (const mailboxId of [seed.mailboxId, other.mailbox.id]) {
      const { package_id } = await control.deliverPackage({ mailboxId, weightOz: 20 * round })
      await client.requestAction({ package_id, body: { action: 'forward', parameters: destination } })
      const { action_request: scan } = await client.requestAction({ package_id, body: { action: 'scan' } })
      if (round === 1) await control.failAction(scan.id)
    }
    if (round === 1) await control.invoiceUsage()
  }

  const sum = (events: { total_cents?: number }[]) => events.reduce((total, each) => total + each.total_cents!, 0)
  const anHourLater = new Date(Date.parse(times[1]) + 3_600_000).toISOString()
  const period = { period_start: '2000-01-01', period_end: '2999-01-01T00:00:00Z' }
  for (const [filter, count] of [
    [{}, 14],
    [{ agent_id }, 7],
    [{ billed: true }, 10],
    [{ billed: false, agent_id: other.id }, 2],
    [{ event_type: 'package.forwarded', period_start: times[1] }, 4],
    [{ period_start: times[1], period_end: anHourLater, agent_id }, 3],
    [{ event_type: '__proto__' }, 0],
  ] as const) {
    const { summary, events } = await client.getUsage({ ...period, ...filter })
    const byType = [...new Set(events.map((each) => each.event_type))].map((type) => {
      const ofType = events.filter((each) => each.event_type === type)
      return [type, { count: ofType.length, total_cents: sum(ofType) }]
    })
    expect(summary).toEqual({
      total_events: count,
      total_cents: sum(events),
      billed_cents: sum(events.filter(({ billed }) => billed)),
      unbilled_cents: sum(events.filter(({ billed }) => !billed)),
      by_type: Object.fromEntries(byType),
    })
  }
})

test('usage covers the current month by default', async () => {
  const { client, control, post } = await setUp()
  await post()
  const month = (await control.advanceClock(32 * DAY)).slice(0, 7)
  const { period, events } = await client.getUsage()
  expect([period.start, period.end.slice(0, 7), events]).toEqual([`${month}-01T00:00:00.000Z`, month, []])
})

test("the discovery documents need no key, and have the vendor's numbers of tools and skills", async () => {
  const { withKey } = await setUp()
  const anonymous = withKey('')
  const { tools } = await anonymous.listMcpTools()
  expect(tools).toHaveLength(figures.mcpToolCount)
  expect(tools?.find(({ name }) => name === 'add_tag')?.inputSchema.required).toEqual(['package_id', 'body'])
  const card = await anonymous.getA2aAgentCard()
  expect(card.skills).toHaveLength(figures.a2aSkillCount)
  expect(await anonymous.getWellKnownA2aAgentCard()).toEqual(card)
  expect((await anonymous.getOpenClawAgentCard()).capabilities).toEqual(card.skills.map(({ id }) => id))
})

test('a date without a time ends the period with its last moment', async () => {
  const { client, control, post } = await setUp()
  const today = (await post()).created_at.slice(0, 10)
  await control.advanceClock(DAY)
  await post()
  const { period, summary } = await client.getUsage({ period_start: today, period_end: today })
  expect([period.end, summary.total_events]).toEqual([`${today}T23:59:59.999Z`, 1])
  await expectRefusal(client.getUsage({ period_end: '2026-02-30' }), 400)
})

test('a conversation that is resolved gets no automatic answer afterwards', async () => {
  const { client, control } = await setUp()
  const { id } = (await client.sendMessage({ body: { category: 'billing', body: 'Never mind.' } })).message
  await control.resolveMessage(id)
  await control.advanceClock(5)
  expect((await client.getMessage({ id })).message).toMatchObject({ status: 'resolved', auto_response: null })
})

test('3,000 mailboxes have 3,000 reference codes', async () => {
  const { sandbox, agent_id } = await setUp()
  const client = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials, fetch: sandbox.fetch })
  const codes = new Set(['4Q8D'])
  for (let count = 1; count < 3000; count++)
    codes.add((await client.createMailbox({ body: { agent_id } })).reference_code)
  expect(codes.size).toBe(3000)
})

test("the sandbox answers under the vendor's second server too, with the discovery documents at its root", async () => {
  const { sandbox } = await setUp()
  const client = createClient({ baseUrl: `${sandbox.baseUrl}/api`, ...sandbox.credentials, validate: 'strict' })
  const replies = [client.listAgents(), client.listMcpTools(), client.getOpenClawAgentCard()]
  const urls = await Promise.all(replies.map(async (reply) => (await reply.withResponse()).response.url))
  expect(urls.map((url) => new URL(url).pathname)).toEqual([
    '/api/v1/agents',
    '/api/mcp/tools',
    '/.well-known/agent.json',
  ])
  expect((await client.raw.GET('/api/a2a/agent-card')).response.status).toBe(200)
  expect((await sandbox.fetch(`${sandbox.baseUrl}/api/api/mcp/tools`)).status).toBe(404)
})
