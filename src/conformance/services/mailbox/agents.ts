import { type MailboxTools, operationIds, sandboxScenario, scenario } from './define.js'
import { expectKeyBarred } from './keys.js'
export const agentScenarios = [
  // This is one scenario, because on a real account each new agent opens a mailbox.
  scenario(
    'an agent is registered, configured, given keys and deactivated',
    [
      'createAgent',
      'updateAgent',
      'deactivateAgent',
      'updateWebhookSettings',
      'createAgentCredential',
      'revokeAgentCredential',
      ...operationIds.reads,
    ],
    async (t) => {
      const name = t.uniqueName()
      const { id: agent_id } = await t.client.createAgent({ body: { name } })
      await t.client.updateAgent({ agent_id, body: { display_name: 'Conformance check' } })
      await t.eventually(async () => {
        const agent = await t.client.getAgent({ agent_id })
        t.need(agent.id, "an agent's id")
        t.expect('ensure_resource_availability', agent, { id: agent_id, name, display_name: 'Conformance check' })
      })

      await changeWebhookSettings(t, agent_id)
      await revokeOneKey(t, agent_id)
      // Every scope is missing from at least one of these two keys.
      for (const scope of ['message.send', 'billing.read'] as const) await expectKeyBarred(t, agent_id, [scope])

      const { asAgent } = await issueKey(t, agent_id)
      await t.client.deactivateAgent({ agent_id })
      await t.eventually(() => t.refused('use_after_free', asAgent.listPackages(), 401, 'key_revoked'))
    },
  ),

  sandboxScenario(
    'agents and mailboxes page, and the plan caps them',
    ['createAgent', 'listAgents', 'createMailbox', 'listMailboxes'],
    async (t) => {
      const name = t.uniqueName()
      const { id: agent_id } = await t.client.createAgent({ body: { name } })
      await t.refused('negative_data_rejection', t.client.createAgent({ body: { name } }), 409)
      await t.client.createAgent({ body: { name: t.uniqueName() } })

      const mailbox = await t.client.createMailbox({ body: { agent_id } })
      const { mailboxes } = await t.client.listMailboxes({ agent_id })
      t.expectListed('ensure_resource_availability', mailboxes, mailbox, '/mailboxes')
      const { agents } = await t.client.listAgents({ limit: 100 })
      t.expectListed('totals_add_up', agents, { id: agent_id, name, mailbox_count: 2, package_count: 0 }, '/agents')
      await t.expectPaging('listAgents')
      await t.expectPaging('listMailboxes')

      t.onCleanUp("the plan's limit", () => t.control.setMailboxLimit(null))
      await t.control.setMailboxLimit(1)
      await t.refused('limit_enforced', t.client.createMailbox({ body: { agent_id } }), 400)
    },
  ),
]

async function changeWebhookSettings(t: MailboxTools, agent_id: string): Promise<void> {
  // The settings belong to the run's own agent, which is deactivated afterwards, so there is nothing to put back.
  t.permit('updateWebhookSettings')
  const settings = { enabled: false, event_types: ['package.received'], carrier_filter: ['ups'], min_weight_oz: 16 }
  await t.client.updateWebhookSettings({ body: { agent_id, ...settings } })
  await t.eventually(async () => {
    t.expect('ensure_resource_availability', await t.client.getWebhookSettings({ agent_id }), settings)
  })
}

async function revokeOneKey(t: MailboxTools, agent_id: string): Promise<void> {
  const { id, asAgent } = await issueKey(t, agent_id)
  await t.eventually(async () => {
    const { credentials } = await t.client.listAgentCredentials({ agent_id })
    t.expectListed('ensure_resource_availability', credentials, { id }, '/credentials')
    const hasScope = credentials.some((each) => each.id === id && each.scopes.includes('package.read'))
    t.ensure('ensure_resource_availability', hasScope, 'a key with the scope that was asked for', '/credentials')
  })
  await asAgent.listPackages()

  await t.client.revokeAgentCredential({ agent_id, credential_id: id })
  await t.eventually(() => t.refused('use_after_free', asAgent.listPackages(), 401, 'key_revoked'))
  // The vendor says of member keys alone that they can still be read.
  await t.guessing(() =>
    t.eventually(async () => {
      const { credential } = await t.client.getAgentCredential({ agent_id, credential_id: id })
      t.expect('use_after_free', t.need(credential, 'credential'), { id, status: 'revoked' }, '/credential')
    }),
  )
}

async function issueKey(t: MailboxTools, agent_id: string) {
  const { credential } = await t.client.createAgentCredential({
    agent_id,
    body: { scopes: ['package.read'], expires_in_days: 1 },
  })
  return { id: credential.id, asAgent: t.clientWith({ apiKey: credential.key }) }
}
