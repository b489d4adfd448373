import { expect, test } from 'vitest'
import { expectRefusal, letter, setUp } from './support.js'

test("a test key's reply says so, and gives the live price as an estimate", async () => {
  const { agent, control, withTestKey } = await setUp()
  const tester = await withTestKey('mail.send')
  const { data, response } = await tester.sendMail({ body: letter }).withResponse()
  const free = { test_mode: true, cost_cents: 0, estimated_live_cost_cents: 150 }
  expect(data.outbound_mail).toMatchObject({ ...free, cost_breakdown: { postage_cents: 150 } })
  expect(await tester.sendMail({ body: { ...letter, recipient_name: 'B', dry_run: true } })).toMatchObject(free)
  expect(response.headers.get('x-test-mode')).toBe('true')
  expect((await agent.listMail().withResponse()).response.headers.has('x-test-mode')).toBe(false)
  expect(await control.listDeliveries()).toMatchObject([{ payload: { test_mode: true, cost_cents: 0 } }])
  await expectRefusal(tester.sendMail({ body: letter }, { headers: { 'X-Max-Cost-Cents': '149' } }), 422)
})

test('test and live letters are apart, with their events', async () => {
  const { agent, client, post, withTestKey } = await setUp()
  const tester = await withTestKey('mail.send', 'webhook.read')
  const live = await post()
  const trial = (await tester.sendMail({ body: letter })).outbound_mail
  const idsFor = async (key: typeof agent, test_mode?: boolean) =>
    (await key.listMail({ test_mode })).outbound_mail!.map(({ id }) => id)

  expect([await idsFor(agent), await idsFor(tester), await idsFor(tester, false)]).toEqual([[live.id], [trial.id], []])
  expect([await idsFor(client), await idsFor(client, true)]).toEqual([[trial.id, live.id], [trial.id]])
  await expectRefusal(tester.cancelMail({ id: live.id }), 404)
  await expectRefusal(agent.getMail({ id: trial.id }), 404)
  const [liveEvent] = (await agent.listWebhookEvents()).events
  expect((await tester.listWebhookEvents()).pagination.total).toBe(1)
  await expectRefusal(tester.getWebhookEvent({ event_id: liveEvent.id }), 404)
})

test('a test key reaches no live package, neither itself nor by a rule', async () => {
  const { agent, agent_id, control, spentCents, withTestKey } = await setUp()
  const tester = await withTestKey('package.read', 'package.write', 'agent.read', 'agent.write')
  await tester.createRule({ agent_id, body: { name: 'All', conditions: { carrier: 'ups' }, action_type: 'shred' } })
  const [live, trial] = [await control.deliverPackage(), await control.deliverPackage({ test: true })]

  await expectRefusal(tester.requestAction({ package_id: live.package_id, body: { action: 'shred' } }), 404)
  expect((await tester.listPackages()).packages).toMatchObject([{ package_id: trial.package_id }])
  expect((await agent.listActions({ package_id: live.package_id })).actions).toEqual([])
  expect((await tester.listActions({ package_id: trial.package_id })).actions).toMatchObject([{ cost_cents: 0 }])
  expect([(await agent.listRules({ agent_id })).rules, await spentCents()]).toEqual([[], 0])
})

test('any key can make a test letter from nothing, which skips printing and is never charged', async () => {
  const { agent, client, control, eventTypes, post, spentCents } = await setUp()
  await control.setCredit(0)
  const { id } = (await agent.createTestMail()).outbound_mail
  for (let step = 0; step < 3; step++) await agent.advanceTestMail({ id })
  await expectRefusal(agent.advanceTestMail({ id }), 409)
  expect(await eventTypes()).toEqual(['mail.submitted', 'mail.ready', 'mail.mailed', 'mail.delivered'])
  expect((await agent.getMail({ id })).outbound_mail).toMatchObject({ status: 'delivered', test_mode: true })

  const { outbound_mail } = await client.createTestMail({ body: { page_count: 4, color: true } })
  expect([outbound_mail.estimated_live_cost_cents, await spentCents()]).toEqual([250, 0])
  await control.setCredit(null)
  await expectRefusal(agent.advanceTestMail({ id: (await post()).id }), 404)
})
