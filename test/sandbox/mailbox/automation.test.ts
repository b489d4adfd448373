import { expect, test } from 'vitest'
import { expectRefusal, setUp } from './support.js'

async function setUpAutomation() {
  const context = await setUp()
  const { client, control, agent_id } = context
  async function addRule(fields: object) {
    const body = { name: 'A rule', conditions: { carrier: 'ups' }, action_type: 'hold' as const, ...fields }
    return (await client.createRule({ agent_id, body })).rule!.id!
  }
  async function actionsOn(arrival = {}) {
    const { package_id } = await control.deliverPackage(arrival)
    return (await client.listActions({ package_id })).actions!
  }
  return { ...context, addRule, actionsOn }
}

test.each([
  [{ carrier: 'dhl' }, { carrier: 'dhl' }, { carrier: 'ups' }],
  [{ weight_oz_gt: 16 }, { weightOz: 16.5 }, { weightOz: 16 }],
  [{ weight_oz_lt: 16 }, { weightOz: 15 }, { weightOz: 16 }],
  [{ sender_contains: 'bank' }, { sender: 'Example Bank' }, { sender: 'Example Shop' }],
  [{ tracking_prefix: '1Z' }, { trackingNumber: '1Z9' }, { trackingNumber: '91Z' }],
  [{ carrier: 'dhl', weight_oz_lt: 2 }, { carrier: 'dhl', weightOz: 1 }, { carrier: 'dhl' }],
])('the conditions %j match %j and not %j', async (conditions, matching, other) => {
  const { addRule, actionsOn } = await setUpAutomation()
  await addRule({ conditions })
  expect(await actionsOn(matching)).toMatchObject([{ action_type: 'hold', triggered_by: 'rule' }])
  expect(await actionsOn(other)).toEqual([])
})

test('rules apply by priority, until they are disabled or deleted', async () => {
  const { client, addRule, actionsOn, agent_id } = await setUpAutomation()
  const hold = await addRule({})
  const scan = await addRule({ action_type: 'scan', action_params: { scan_type: 'label' }, priority: 5 })
  expect(await actionsOn()).toMatchObject([{ parameters: { scan_type: 'label' } }, { action_type: 'hold' }])

  await client.updateRule({ agent_id, rule_id: scan, body: { enabled: false } })
  await client.deleteRule({ agent_id, rule_id: hold })
  expect(await actionsOn()).toEqual([])
  expect((await client.listRules({ agent_id })).rules).toEqual([])
  expect((await client.listRules({ agent_id, enabled: false })).rules).toMatchObject([{ id: scan, priority: 5 }])
  await expectRefusal(client.deleteRule({ agent_id, rule_id: hold }), 404)
})

test('an action that needs approval is neither charged nor carried out before it', async () => {
  const { client, control, addRule, actionsOn, spentCents } = await setUpAutomation()
  await addRule({ action_type: 'shred', requires_approval: true })
  const [{ id: action_id, package_id }] = await actionsOn()
  await expect(control.completeAction(action_id)).rejects.toThrow('waits for approval')
  expect(await spentCents()).toBe(0)

  for (let count = 0; count < 2; count++)
    await client.updateAction({ package_id, action_id, body: { status: 'approved' } })
  await control.completeAction(action_id)
  expect(await spentCents()).toBe(200)
})

test('a condition that the vendor does not name is refused', async () => {
  const { client, addRule, agent_id } = await setUpAutomation()
  await expectRefusal(addRule({ conditions: { carrier: 'ups', constructor: 'x' } }), 400)
  expect((await client.listRules({ agent_id })).rules).toEqual([])
})

test('an expected shipment matches its tracking number once, unless it is cancelled', async () => {
  const { client, actionsOn, agent_id, seed } = await setUpAutomation()
  async function announce(tracking_number: string) {
    const body = { mailbox_id: seed.mailboxId, tracking_number, auto_action: 'scan' } as const
    return (await client.createExpectedShipment({ agent_id, body })).expected_shipment!.id!
  }
  const [kept, dropped] = [await announce('KEPT'), await announce('DROPPED')]
  await client.cancelExpectedShipment({ agent_id, shipment_id: dropped })

  const [action] = await actionsOn({ trackingNumber: 'KEPT' })
  expect(action).toMatchObject({ action_type: 'scan', triggered_by: 'expected_shipment' })
  for (const trackingNumber of ['KEPT', 'DROPPED']) expect(await actionsOn({ trackingNumber })).toEqual([])
  expect((await client.listExpectedShipments({ agent_id, status: 'matched' })).expected_shipments).toMatchObject([
    { id: kept, matched_package_id: action.package_id },
  ])
  await expectRefusal(client.cancelExpectedShipment({ agent_id, shipment_id: kept }), 409)
})
