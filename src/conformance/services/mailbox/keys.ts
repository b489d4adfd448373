import { contract, figures } from '../../../../generated/mailbox/contract.js'
import type { Scope } from '../../../../generated/mailbox/stock/schemas.js'
import type { Operation } from '../../../contract/operation.js'
import { type MailboxTools, operationIds, sandboxScenario, scenario } from './define.js'
import { NEW_AGENT, newAgent } from './steps.js'

export const keyScenarios = [
  scenario(
    'a member key works until it is rotated or revoked',
    ['createApiKey', 'getApiKey', 'listApiKeys', 'rotateApiKey', 'revokeApiKey'],
    async (t) => {
      const name = t.uniqueName()
      const { api_key: first } = await t.client.createApiKey({ body: { name, expires_in_days: 1 } })
      const expected = { id: first.id, name, status: 'active', key_prefix: first.key_prefix }
      const withFirst = t.clientWith({ apiKey: first.key })
      await t.eventually(async () => {
        t.expectListed('ensure_resource_availability', (await withFirst.listApiKeys()).api_keys, expected, '/api_keys')
      })

      const { api_key: second, rotated_from } = await t.client.rotateApiKey({ id: first.id })
      t.expect(
        'state_transition',
        { api_key: second, rotated_from },
        { api_key: { name }, rotated_from: { id: first.id } },
      )
      await t.eventually(() => t.refused('use_after_free', withFirst.listApiKeys(), 401, 'key_revoked'))

      const withSecond = t.clientWith({ apiKey: second.key })
      await withSecond.listApiKeys()
      await t.client.revokeApiKey({ id: second.id })
      await t.eventually(async () => {
        await t.refused('use_after_free', withSecond.listApiKeys(), 401, 'key_revoked')
        const { api_key: revoked } = await t.client.getApiKey({ id: second.id })
        t.expect('use_after_free', t.need(revoked, 'api_key'), { id: second.id, status: 'revoked' }, '/api_key')
      })
    },
  ),

  sandboxScenario('active keys are capped', [...NEW_AGENT, 'createApiKey'], async (t) => {
    const { id: agent_id } = await newAgent(t, ['package.read'])
    const addCredential = () => t.client.createAgentCredential({ agent_id, body: { scopes: ['package.read'] } })
    for (let active = 1; active < figures.maxActiveCredentialsPerAgent; active++) await addCredential()
    await t.refused('limit_enforced', addCredential(), 400)

    const member = t.clientWith({ apiKey: (await t.control.onboardMember()).apiKey })
    const addKey = () => member.createApiKey({ body: { name: t.uniqueName() } })
    for (let active = 1; active < figures.maxActiveApiKeys; active++) await addKey()
    await t.refused('limit_enforced', addKey(), 400)
  }),

  sandboxScenario(
    'a key sees only its own agent or member, and only within its scopes',
    [...NEW_AGENT, 'createApiKey', 'getApiKey', 'getPackage', 'listPackages', 'getUsage'],
    async (t) => {
      const { package_id, agent_id } = await t.control.deliverPackage()
      const { client: neighbour } = await newAgent(t, ['package.read'])
      const stranger = t.clientWith({ apiKey: (await t.control.onboardMember()).apiKey })
      for (const outsider of [neighbour, stranger]) {
        await t.refused('tenant_isolation', outsider.getPackage({ package_id }), 404)
        t.expect('tenant_isolation', await outsider.listPackages({ agent_id }), { packages: [] })
      }
      await t.refused('ignored_auth', neighbour.getUsage(), 403, 'insufficient_scope')

      // This key stays active, so that the later examples rotate and revoke it, and not the key that the run uses.
      const { api_key: spare } = await t.client.createApiKey({ body: { name: t.uniqueName() } })
      await t.refused('tenant_isolation', stranger.getApiKey({ id: spare.id }), 404)
    },
  ),

  sandboxScenario(
    'each operation refuses a key that lacks only its scope, or is of the wrong kind',
    operationIds.all,
    async (t) => {
      const { agentId, facilityKey } = await t.control.getSeed()
      const operations: Operation[] = Object.values(contract.operations)
      const asked = operations.flatMap(({ security }) => security.flatMap(({ agentKey = [] }) => agentKey))
      const scopes = [...new Set(asked)] as Scope[]
      for (const lacking of scopes)
        await expectKeyBarred(
          t,
          agentId,
          scopes.filter((each) => each !== lacking),
          lacking,
        )
      await expectKeyBarred(t, agentId, scopes)
      await t.expectBarred({ apiKey: facilityKey }, scopes)
    },
  ),
]

export async function expectKeyBarred(t: MailboxTools, agent_id: string, scopes: Scope[], only?: Scope): Promise<void> {
  const { credential } = await t.client.createAgentCredential({ agent_id, body: { scopes, expires_in_days: 1 } })
  await t.expectBarred({ apiKey: credential.key }, scopes, only)
  await t.client.revokeAgentCredential({ agent_id, credential_id: credential.id })
}
