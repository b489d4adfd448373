import { type MailboxTools, sandboxScenario, scenario } from './define.js'
// On a real account these use an existing agent, with a rule and a shipment that no package can match. Each first
// checks that it can read the list, because the clean-up needs that list if the create's reply has no id.

export const automationScenarios = [
  scenario(
    'a rule reads back, changes and is deleted',
    ['listMailboxes', 'createRule', 'listRules', 'updateRule', 'deleteRule'],
    async (t) => {
      const { agent_id } = await someMailbox(t)
      const name = t.uniqueName()
      const ours = async () =>
        t.need((await t.client.listRules({ agent_id })).rules, 'rules').filter((rule) => rule.name === name)
      await ours()
      t.permit('createRule')

      const body = { name, conditions: { tracking_prefix: name }, action_type: 'hold' } as const
      const { rule } = await t.client.createRule({ agent_id, body })
      t.need(rule?.name, "a rule's name")
      const rule_id = t.need(rule?.id, "a rule's id")
      await t.eventually(async () => t.expect('ensure_resource_availability', (await ours())[0], body, '/rules/0'))

      await t.client.updateRule({ agent_id, rule_id, body: { priority: 7 } })
      await t.eventually(async () =>
        t.expect('state_transition', (await ours())[0], { ...body, priority: 7 }, '/rules/0'),
      )
      await t.client.deleteRule({ agent_id, rule_id })
      await t.eventually(async () => t.expect('use_after_free', await ours(), [], '/rules'))
    },
  ),

  scenario(
    'an expected shipment reads back until it is cancelled',
    ['listMailboxes', 'createExpectedShipment', 'listExpectedShipments', 'cancelExpectedShipment'],
    async (t) => {
      const { id: mailbox_id, agent_id } = await someMailbox(t)
      const body = { mailbox_id, tracking_number: t.uniqueName() }
      async function ours() {
        const { expected_shipments: all } = await t.client.listExpectedShipments({ agent_id, status: 'expected' })
        return t
          .need(all, 'expected_shipments')
          .filter((each) => each.tracking_number?.toLowerCase() === body.tracking_number)
      }
      await ours()
      t.permit('createExpectedShipment')

      const { expected_shipment: shipment } = await t.client.createExpectedShipment({ agent_id, body })
      t.need(shipment?.tracking_number, "a shipment's tracking number")
      await t.eventually(async () =>
        t.expect('ensure_resource_availability', (await ours())[0], body, '/expected_shipments/0'),
      )
      await t.client.cancelExpectedShipment({ agent_id, shipment_id: t.need(shipment?.id, "a shipment's id") })
      await t.eventually(async () => t.expect('use_after_free', await ours(), [], '/expected_shipments'))
    },
  ),

  sandboxScenario(
    'an arrival sets off its expected shipment and the rules that match',
    ['createExpectedShipment', 'listExpectedShipments', 'createRule', 'listActions'],
    async (t) => {
      const { agentId: agent_id, mailboxId: mailbox_id } = await t.control.getSeed()
      const tracking = t.uniqueName()
      const { expected_shipment: shipment } = await t.client.createExpectedShipment({
        agent_id,
        body: { mailbox_id, tracking_number: tracking, auto_action: 'scan' },
      })
      const rule = { name: tracking, conditions: { tracking_prefix: tracking }, action_type: 'hold' } as const
      await t.client.createRule({ agent_id, body: rule })

      const { package_id } = await t.control.deliverPackage({ trackingNumber: tracking })
      const { expected_shipments: shipments } = await t.client.listExpectedShipments({ agent_id })
      const matched = { id: shipment?.id, status: 'matched', matched_package_id: package_id }
      t.expectListed('state_transition', shipments, matched, '/expected_shipments')
      const { actions } = await t.client.listActions({ package_id })
      const ordered = actions?.map(({ action_type }) => action_type)
      t.expect('state_transition', ordered, ['scan', 'hold'], '/actions')
    },
  ),
]

async function someMailbox(t: MailboxTools) {
  const { mailboxes } = await t.client.listMailboxes({ status: 'active', limit: 1 })
  return t.need(mailboxes, 'a list of mailboxes')[0] ?? t.skip('the account needs an active mailbox')
}
