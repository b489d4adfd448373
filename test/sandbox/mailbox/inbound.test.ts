import { expect, test } from 'vitest'
import { verifyWebhook } from '../../../src/services/mailbox/index.js'
import { DAY, expectRefusal, setUp } from './support.js'

async function setUpInbound() {
  const tools = await setUp()
  const { agent, client, control } = tools

  /** Asks for an action on the item as it stands, at the price that it shows. */
  async function ask(id: string, type: 'scan' | 'forward' | 'discard', fields = {}, key = agent) {
    const { version, quotes, forward_defaults } = await key.getInboundItem({ id })
    const { cost_cents = 0, billable = false } = quotes[type] ?? {}
    const destination = forward_defaults?.destination
    const body = { type, expected_version: version, expected_quote: { cost_cents, billable }, destination }
    return (await key.requestInboundAction({ id, body: { ...body, confirmed: true, ...fields } })).action
  }

  return {
    ...tools,
    ask,
    deliver: async (arrival = {}) => (await control.deliverInboundItem(arrival)).id,
    carryOut: async (id: string, type: Parameters<typeof ask>[1], fields = {}) =>
      control.completeInboundAction((await ask(id, type, fields, client)).id),
    idsWith: async (params: object) => (await agent.listInboundItems(params)).items.map(({ id }) => id),
  }
}

test("an agent's proposal waits for the owner, who may turn it down", async () => {
  const { agent, ask, control, deliver, eventTypes } = await setUpInbound()
  const id = await deliver()
  const proposal = await ask(id, 'discard')
  expect(await agent.getInboundItem({ id })).toMatchObject({ status: 'action_requested', open_action: proposal })
  await expect(control.completeInboundAction(proposal.id)).rejects.toThrow('approveInboundAction')
  await expectRefusal(ask(id, 'scan'), 409)

  await control.rejectInboundAction(proposal.id)
  await expect(control.approveInboundAction(proposal.id)).rejects.toThrow('rejected')
  expect(await agent.getInboundItem({ id })).toMatchObject({ status: 'received', open_action: null, version: 3 })

  const second = await ask(id, 'discard')
  await control.approveInboundAction(second.id)
  const { evidence_page_ids } = await control.completeInboundAction(second.id)
  expect((await agent.listInboundItemPages({ id, kind: 'evidence' })).pages).toMatchObject([
    { id: evidence_page_ids[0] },
  ])
  await expectRefusal(ask(id, 'scan'), 409)
  expect((await eventTypes()).at(-1)).toBe('inbound.action.completed')
  const { activity } = await agent.listInboundActivity({ item_id: id, limit: 3 })
  expect(activity.map(({ event_type, actor }) => `${event_type} ${actor}`)).toEqual([
    'action.done staff',
    'action.in_progress staff',
    'action.approved member',
  ])
})

test('a search finds what the outside shows, and the contents only once they are scanned', async () => {
  const { agent, carryOut, deliver, idsWith } = await setUpInbound()
  const bill = await deliver({ sender: 'Example Water', pages: ['Straße 5', 'Pay $1.50 (now)'] })
  const parcel = await deliver({ sender: null, kind: 'package' })
  expect(await idsWith({ q: 'water pay' })).toEqual([])
  await carryOut(bill, 'scan')

  for (const q of ['water PAY', 'STRASSE', '$1.50 (now)', 'in-000001']) expect(await idsWith({ q })).toEqual([bill])
  for (const q of ['water absent', '1.5.', 'null']) expect(await idsWith({ q })).toEqual([])
  expect([await idsWith({ kind: 'package' }), await idsWith({ status: 'scanned' })]).toEqual([[parcel], [bill]])
  expect(await agent.listInboundItems({ q: 'IN-', limit: 1, offset: 1 })).toMatchObject({
    items: [{ id: bill }],
    pagination: { total: 2, has_more: false },
    search: { query: 'IN-' },
  })
  await idsWith({ q: 'a '.repeat(12) })
  await expectRefusal(idsWith({ q: 'a '.repeat(13) }), 400, 'INVALID_REQUEST')
})

test('received_after includes its moment, and received_before does not and must be later', async () => {
  const { control, idsWith } = await setUpInbound()
  const first = await control.deliverInboundItem()
  await control.advanceClock(60)
  const second = await control.deliverInboundItem()
  const span = { received_after: first.received_at, received_before: second.received_at }
  expect(await idsWith(span)).toEqual([first.id])
  await expectRefusal(idsWith({ ...span, received_before: first.received_at }), 400)
})

test('two scans a month are included, and a quote from before they were used is refused with the new one', async () => {
  const { agent, ask, carryOut, control, deliver, spentCents } = await setUpInbound()
  const [early, late] = [await deliver({ pages: Array(12).fill('text') }), await deliver()]
  const waiting = await ask(early, 'scan')
  for (let count = 0; count < 2; count++) await carryOut(await deliver(), 'scan')
  expect(await spentCents()).toBe(0)

  await expect(ask(late, 'scan', { expected_quote: { cost_cents: 0, billable: false } })).rejects.toMatchObject({
    code: 'INBOUND_QUOTE_CHANGED',
    body: { retryable: false, quote: { cost_cents: 300, max_cents: 1200, allowance: { used: 2 } } },
  })
  expect(await control.approveInboundAction(waiting.id)).toMatchObject({ price_cents: 300, billable: true })
  await control.completeInboundAction(waiting.id)
  expect(await spentCents()).toBe(320)
  await control.advanceClock(31 * DAY)
  expect((await agent.getInboundItem({ id: late })).quotes.scan).toMatchObject({ cost_cents: 0, included: true })
})

test('an item can be taken up again after a failure, a scan or a rejection', async () => {
  const { agent, ask, carryOut, client, control, deliver } = await setUpInbound()
  const id = await deliver({ pages: ['one', ' '] })
  await control.failInboundAction((await ask(id, 'scan', {}, client)).id, 'damaged')
  expect(await agent.getInboundItem({ id })).toMatchObject({
    status: 'exception',
    actions: [{ failure_reason: 'damaged' }],
    quotes: { scan: { allowance: { used: 0 } } },
  })
  for (let count = 0; count < 2; count++) await carryOut(id, 'scan')
  await control.rejectInboundAction((await ask(id, 'forward')).id)
  expect(await agent.getInboundItem({ id })).toMatchObject({
    status: 'scanned',
    pages: [{ kind: 'exterior' }, { page_number: 1, is_blank: false }, { page_number: 2, is_blank: true }],
  })
})

test('a letter is forwarded only to an address on file, and by first class only if that is acknowledged', async () => {
  const { agent, ask, carryOut, control, deliver, spentCents } = await setUpInbound()
  const id = await deliver()
  const destination = { name: 'Example Office', line1: '9 Elm St', city: 'Albany', state: 'NY', postal_code: '12207' }
  await expectRefusal(ask(id, 'forward', { destination }), 400)
  await control.addForwardingAddress({ ...destination, line1: '9  ELM st' })

  const { quotes } = await agent.getInboundForwardQuote({ id, postal_code: '12207-1234' })
  expect(quotes.map(({ cost_cents }) => cost_cents)).toEqual([350, 550, 800, 1000, 2100, 2900, 3400, 4900])
  const firstClass = { destination, mail_class: 'first_class', expected_quote: quotes[0] }
  await expectRefusal(ask(id, 'forward', firstClass), 400)
  const done = await carryOut(id, 'forward', { ...firstClass, untracked_acknowledged: true })
  expect([done.tracking_number, await spentCents()]).toEqual([null, 350])
  expect((await carryOut(await deliver(), 'forward')).tracking_number).toEqual(expect.any(String))
  await expectRefusal(ask(await deliver({ kind: 'package' }), 'forward', { destination }), 400)
})

test('a stale version, a reused key and a discard that is not confirmed are refused', async () => {
  const { agent, ask, deliver } = await setUpInbound()
  const id = await deliver()
  await expectRefusal(ask(id, 'scan', { expected_version: 2 }), 409, 'INBOUND_VERSION_CONFLICT')
  await expectRefusal(ask(id, 'discard', { confirmed: false }), 400)

  const body = { type: 'discard', expected_version: 1, confirmed: true } as const
  const send = (note?: string, idempotencyKey = 'only-once') =>
    agent.requestInboundAction({ id, body: { ...body, note } }, { idempotencyKey })
  await expectRefusal(send(undefined, 'short'), 400)
  const first = await send()
  expect([first.replayed, await send()]).toEqual([false, { ...first, replayed: true }])
  await expectRefusal(send('another'), 409)
})

test("a key sees its own agent's items, and needs the scopes", async () => {
  const { agent, ask, client, control, deliver, withKey, withScopes } = await setUpInbound()
  const { mailbox } = await client.createAgent({ body: { name: 'other' } })
  const [own, others] = [await deliver(), await deliver({ mailboxId: mailbox.id })]
  const stranger = withKey((await control.onboardMember()).apiKey)
  const totals = [agent, client, stranger].map(async (key) => (await key.listInboundItems()).pagination.total)
  expect(await Promise.all(totals)).toEqual([1, 2, 0])
  await expectRefusal(agent.listInboundItemPages({ id: others }), 404, 'NOT_FOUND')
  expect((await agent.listInboundActivity({ item_id: others })).activity).toEqual([])
  await expectRefusal(ask(own, 'scan', {}, await withScopes(['inbound.item.read'])), 403, 'insufficient_scope')
})

test('a signed link serves the image for an hour', async () => {
  const { agent, control, deliver } = await setUpInbound()
  const id = await deliver()
  expect((await agent.getInboundItem({ id })).exterior?.url).toBeNull()
  const [{ url, sha256 }] = (await agent.listInboundItemPages({ id, signed_urls: true })).pages
  const digest = await crypto.subtle.digest('SHA-256', await (await fetch(url!)).arrayBuffer())
  expect(Buffer.from(digest).toString('hex')).toBe(sha256)
  await control.advanceClock(3600)
  expect((await fetch(url!)).status).toBe(403)
})

test('test keys share one sample letter, which is free, has no links and is hidden from live keys', async () => {
  const { agent, ask, control, idsWith, spentCents, withTestKey } = await setUpInbound()
  await withTestKey('inbound.item.read')
  const tester = await withTestKey('inbound.item.read', 'inbound.item.action')
  const { items } = await tester.listInboundItems({ q: 'invoice' })
  expect([items.length, await idsWith({})]).toEqual([1, []])
  const [{ id }] = items
  await expectRefusal(agent.getInboundItem({ id }), 404)
  expect(await tester.getInboundItem({ id, signed_urls: true })).toMatchObject({
    pages: [{ url: null }, { url: null }],
    quotes: { forward: { cost_cents: 0, live_cost_cents: 550, billing_mode: 'sample' } },
  })
  const action = await ask(id, 'forward', {}, tester)
  await control.approveInboundAction(action.id)
  await control.completeInboundAction(action.id)
  expect(await spentCents()).toBe(0)
  expect((await control.listDeliveries()).at(-1)).toMatchObject({ payload: { environment: 'test', sample: true } })
})

test('keyword rules are tried on the envelope when it comes, and on the contents when they are scanned', async () => {
  const { carryOut, control, deliver } = await setUpInbound()
  await control.addKeywordRule({ name: 'Outside', terms: ['tax'], source: 'envelope' })
  await control.addKeywordRule({ name: 'Both', terms: ['tax', 'due'], match: 'all' })
  await control.addKeywordRule({ name: 'Never', terms: ['tax'], source: 'letter', excludeTerms: ['DUE'] })
  await carryOut(await deliver({ envelope: 'Tax Office', pages: ['Your tax', 'nothing', 'is due'] }), 'scan')
  const events = (await control.listDeliveries()).filter(({ type }) => type === 'inbound.keywords_matched')
  expect(events.map(({ payload }) => payload)).toMatchObject([
    { keywords: [{ rule: 'Outside', where: 'envelope', page_numbers: [1] }] },
    { keywords: [{ rule: 'Both', where: 'contents', matched_terms: ['tax', 'due'], page_numbers: [1, 3] }] },
  ])
})

test('these events have their own id and no MAILBOX.md, and the older ones still have no id', async () => {
  const { agent, control, deliver, receiver, sandbox } = await setUpInbound()
  await deliver({ pages: ['private words'] })
  await control.sendTestWebhook()
  await control.deliverPackage()
  const [received, trial, older] = await Promise.all(
    receiver.deliveries.map((each) => verifyWebhook({ ...each, secret: sandbox.webhookSecret, validate: 'strict' })),
  )
  expect(received).toMatchObject({ type: 'inbound.received', payload: { event_id: received.id } })
  expect(trial).toMatchObject({ type: 'webhook.test', payload: { event_id: trial.id } })
  expect(receiver.deliveries[0].body).not.toMatch(/private words|mailbox_md/)
  expect(older.payload).not.toHaveProperty('event_id')

  await agent.updateWebhookSettings({ body: { event_types: [] } })
  await expect(control.sendTestWebhook()).rejects.toThrow('leave it out')
})
