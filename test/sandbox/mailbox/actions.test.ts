import { expect, test } from 'vitest'
import { destination, expectRefusal, setUp } from './support.js'

test.each([
  ['scan', 300, 'received'],
  ['open_and_scan', 500, 'received'],
  ['photograph', 150, 'received'],
  ['record_video', 500, 'received'],
  ['hold', 0, 'stored'],
  ['forward', 900, 'forwarded'],
  ['shred', 200, 'shredded'],
  ['dispose', 100, 'disposed'],
  ['return_to_sender', 500, 'returned'],
])('%s costs %i cents and leaves the package %s', async (type, cents, status) => {
  const { client, control, spentCents } = await setUp()
  const { package_id } = await control.deliverPackage()
  const { action_request: action } = await client.requestAction({
    package_id,
    body: { action_type: type.toUpperCase(), parameters: destination },
  })
  expect(action).toMatchObject({ action_type: type, status: 'pending', priority: 'normal', cost_cents: cents })
  expect(await spentCents()).toBe(cents)
  expect(await control.completeAction(action.id)).toMatchObject({
    status: 'completed',
    completed_at: expect.any(String),
  })
  expect((await client.getPackage({ package_id })).status).toBe(status)
})

test('a package that is gone fails and refunds its other actions, and takes no more', async () => {
  const { client, control, order, eventTypes, spentCents } = await setUp()
  const { package_id } = await control.deliverPackage()
  const scan = await order(package_id, 'scan')
  await control.completeAction((await order(package_id, 'shred')).id)

  expect((await eventTypes()).slice(-3)).toEqual(['action.completed', 'package.status_changed', 'action.failed'])
  expect((await client.listActions({ package_id, status: 'failed' })).actions).toMatchObject([{ id: scan.id }])
  expect((await client.listActions({ package_id, action_type: 'shred' })).actions).toMatchObject([
    { status: 'completed' },
  ])
  await expectRefusal(order(package_id, 'hold'), 409)
  await expectRefusal(client.requestScan({ package_id, body: {} }), 409)
  await expectRefusal(client.requestForwarding({ package_id, body: destination }), 409)
  await expect(control.completeAction(scan.id)).rejects.toThrow('failed already')
  await expect(control.storePackage(package_id)).rejects.toThrow('shredded')
  expect(await spentCents()).toBe(200)
})

test('an action can be changed or cancelled until the facility starts it', async () => {
  const { agent, control, order, spentCents } = await setUp()
  const { package_id } = await control.deliverPackage()
  const update = async (action_id: string, body: object) =>
    (await agent.updateAction({ package_id, action_id, body })).action_request
  const [first, second] = [await order(package_id, 'scan'), await order(package_id, 'photograph')]

  await expectRefusal(update(first.id, { status: 'completed', priority: 'low' }), 400)
  expect(await update(first.id, { status: 'cancelled' })).toMatchObject({ status: 'cancelled', priority: 'normal' })
  await expectRefusal(update(first.id, { status: 'cancelled' }), 409)
  await update(second.id, { parameters: { photo_type: 'barcode' } })
  await control.startAction(second.id)
  await expectRefusal(update(second.id, { status: 'cancelled' }), 409)
  expect(await spentCents()).toBe(150)

  await control.completeAction(second.id)
  expect((await agent.listPackagePhotos({ package_id, photo_type: 'barcode' })).photos).toHaveLength(1)
})

test('a failure is announced with its reason', async () => {
  const { control, order } = await setUp()
  const { id } = await order((await control.deliverPackage()).package_id, 'record_video')
  await control.failAction(id, 'The camera is broken.')
  expect((await control.listDeliveries()).at(-1)).toMatchObject({
    type: 'action.failed',
    payload: { action_id: id, error_message: 'The camera is broken.' },
  })
})

test.each([
  [16, 700],
  [16.1, 900],
])('forwarding %d ounces costs %i cents, and gets a tracking number when it ships', async (weightOz, cents) => {
  const { agent, control, eventTypes } = await setUp()
  const { package_id } = await control.deliverPackage({ weightOz })
  const body = { ...destination, carrier_preference: 'fedex' }
  const { forwarding_request: forwarding } = await agent.requestForwarding({ package_id, body })
  expect(forwarding).toMatchObject({ estimated_cost_cents: cents, service_level: 'ground', tracking_number: null })
  expect(await eventTypes()).toContain('package.forwarding_requested')

  await control.completeAction(forwarding.id)
  expect((await agent.listForwardingRequests({ package_id })).forwarding_requests).toMatchObject([
    { ...body, status: 'completed', carrier: 'fedex', cost_cents: cents, tracking_number: expect.any(String) },
  ])
})

test('a forwarding needs a whole US address, which a forward action can carry too', async () => {
  const { agent, control, order } = await setUp()
  const { package_id } = await control.deliverPackage()
  for (const fault of [{ to_country: 'CA' }, { to_city: '' }])
    await expectRefusal(agent.requestForwarding({ package_id, body: { ...destination, ...fault } }), 400)

  const { id } = await order(package_id, 'forward', destination)
  await expectRefusal(agent.updateAction({ package_id, action_id: id, body: { parameters: {} } }), 400)
  expect((await agent.listForwardingRequests({ package_id })).forwarding_requests).toMatchObject([
    { id, ...destination },
  ])
})

test('a forward without an address is refused, however it is ordered', async () => {
  const { agent, agent_id, control, order, seed, spentCents } = await setUp()
  const { package_id } = await control.deliverPackage()
  await expectRefusal(order(package_id, 'FORWARD'), 400)
  const shipment = { mailbox_id: seed.mailboxId, auto_action: 'forward' } as const
  await expectRefusal(agent.createExpectedShipment({ agent_id, body: shipment }), 400)
  const rule = { name: 'All', conditions: { carrier: 'ups' }, action_type: 'forward' } as const
  await expectRefusal(agent.createRule({ agent_id, body: rule }), 400)
  const rule_id = (await agent.createRule({ agent_id, body: { ...rule, action_type: 'hold' } })).rule!.id!
  await expectRefusal(agent.updateRule({ agent_id, rule_id, body: { action_type: 'forward' } }), 400)
  expect(await spentCents()).toBe(0)

  await agent.updateRule({ agent_id, rule_id, body: { action_type: 'forward', action_params: destination } })
  const next = await control.deliverPackage()
  const { forwarding_requests } = await agent.listForwardingRequests({ package_id: next.package_id })
  expect(forwarding_requests).toMatchObject([destination])
})

test('a scan reads what the package holds once it is completed', async () => {
  const { agent, control, order } = await setUp()
  const arrival = { sender: 'Example Bank', text: 'Pay $12.', facts: { amount: '$12', date: '2026-01-05' } }
  const { package_id } = await control.deliverPackage(arrival)
  const { scan } = await agent.requestScan({
    package_id,
    body: { options: { extract_fields: ['amount', 'constructor'] } },
  })
  expect(scan).toMatchObject({ scan_type: 'document', status: 'pending', raw_text: null })
  await control.completeAction(scan!.id)
  await control.completeAction((await order(package_id, 'scan', { scan_type: 'envelope' })).id)

  const { scans } = await agent.listScans({ package_id })
  expect(scans.map(({ raw_text, structured_data }) => [raw_text, structured_data])).toEqual([
    ['Pay $12.', { amount: '$12', constructor: null }],
    ['Example Bank', { sender: 'Example Bank' }],
  ])
})
