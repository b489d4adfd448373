import type { OnboardingRequest } from '../../../../generated/mandate/stock/schemas.js'
import { type MandateTools, sandboxScenario, scenario } from './define.js'
import { expectAmount, expectReplay, registration, smallGrant } from './steps.js'

// A sandbox that the user started is recognised by its key, so that its seeded Program can be used without --id.
const SEEDED = { keyPrefix: 'mdt_test_sandbox_client_', programId: 'prg_7a15e9c03b62' }

/** A Principal is attested and cannot be deleted, so none is made for a live Client. */
function testProgram(t: MandateTools): string {
  const { clientKey = '' } = t.credentials
  if (!clientKey.startsWith('mdt_test_')) t.skip('it makes a Principal, and so needs a test Client key')
  const seeded = clientKey.startsWith(SEEDED.keyPrefix) ? SEEDED.programId : undefined
  return t.given('program_id') ?? seeded ?? t.skip('no operation lists Programs; give --id program_id=…')
}

function bundle(t: MandateTools, programId: string): OnboardingRequest {
  return { principal: registration(t, programId), agent: { name: t.uniqueName() }, mandate: smallGrant() }
}

export const onboardingScenarios = [
  scenario(
    'an onboarding lists its agent, and its key replays it',
    ['onboardPrincipal', 'listPrincipalAgents'],
    async (t) => {
      const request = bundle(t, testProgram(t))
      const { principal, agent } = await expectReplay(
        t,
        (body, options) => t.client.onboardPrincipal({ body }, options),
        [request, { ...request, agent: { name: t.uniqueName() } }],
        (made) => ({
          principal: { id: made.principal.id },
          agent: { id: made.agent.id },
          mandate: { id: made.mandate.id },
        }),
      )
      await t.eventually(async () => {
        const { agents } = await t.client.listPrincipalAgents({ principal_id: principal.id })
        t.expectListed('ensure_resource_availability', agents, { id: agent.id, name: request.agent.name }, '/agents')
      })
    },
  ),

  // Only for a sandbox, since no operation revokes a Principal's key.
  sandboxScenario(
    'an onboarded Principal reads itself back with a key of its own',
    ['onboardPrincipal', 'createSandboxKey', 'getPrincipal', 'getAgent', 'getMandate'],
    async (t) => {
      const request = bundle(t, testProgram(t))
      const { principal, agent, mandate } = await t.client.onboardPrincipal({ body: request })
      const { api_key } = await t.client.createSandboxKey({ principal_id: principal.id })
      const own = t.clientWith({ principalKey: api_key })
      t.expect('ensure_resource_availability', await own.getPrincipal({ principal_id: principal.id }), {
        id: principal.id,
        principal_kind: request.principal.principal_kind,
        verification_status: 'VERIFIED',
      })
      t.expect('ensure_resource_availability', await own.getAgent({ agent_id: agent.id }), {
        id: agent.id,
        display_name: request.agent.name,
      })
      const read = await own.getMandate({ mandate_id: mandate.id })
      t.expect('ensure_resource_availability', read, { id: mandate.id, agent_id: agent.id, status: 'ACTIVE' })
      expectAmount(t, read.max_amount_per_transaction, 0.01, '/max_amount_per_transaction')
    },
  ),

  scenario(
    'a Principal, its agent and a mandate are made step by step, once for each key',
    ['createPrincipal', 'enrollPrincipal', 'addPrincipalAgent', 'listPrincipalAgents', 'grantMandate'],
    async (t) => {
      const program_id = testProgram(t)
      const byId = ({ id }: { id: string }) => ({ id })
      const { id: principal_id } = await expectReplay(
        t,
        (body, options) => t.client.createPrincipal({ body }, options),
        [registration(t, program_id), registration(t, program_id)],
        byId,
      )
      const enrollment = await t.client.enrollPrincipal({ principal_id, body: { program_id } })
      t.expect('idempotent_replay', enrollment, { principal_id, programs: [program_id] })

      const name = t.uniqueName()
      const { id: agent_id } = await expectReplay(
        t,
        (body, options) => t.client.addPrincipalAgent({ principal_id, body }, options),
        [{ name }, { name: t.uniqueName() }],
        byId,
      )
      await t.eventually(async () => {
        const { agents, count } = await t.client.listPrincipalAgents({ principal_id })
        t.expectListed('ensure_resource_availability', agents, { id: agent_id, name, status: 'ACTIVE' }, '/agents')
        t.expect('totals_add_up', count, 1, '/count', "the number of the Principal's agents")
      })

      const grant = smallGrant()
      await expectReplay(
        t,
        (body, options) => t.client.grantMandate({ agent_id, body }, options),
        [grant, { ...grant, allowed_mccs: ['5943'] }],
        byId,
      )
    },
  ),

  sandboxScenario(
    'a Principal waits for its verification, and joins a second Program',
    ['createPrincipal', 'enrollPrincipal', 'createSandboxKey', 'getPrincipal'],
    async (t) => {
      const { programId, secondProgramId } = await t.control.getSeededIds()
      const verification = { type: 'KYB', mode: 'platform_provider' } as const
      const { data, response } = await t.client
        .createPrincipal({ body: { ...registration(t, programId), verification } })
        .withResponse()
      const { id: principal_id } = data
      t.ensure('state_transition', response.status === 202, 'a reply with status 202')
      t.expect('state_transition', data, { verification_status: 'PENDING' })

      await t.control.completeVerification(principal_id)
      await t.client.enrollPrincipal({ principal_id, body: { program_id: secondProgramId } })
      const { api_key } = await t.client.createSandboxKey({ principal_id })
      t.expect('state_transition', await t.clientWith({ principalKey: api_key }).getPrincipal({ principal_id }), {
        verification_status: 'VERIFIED',
        programs: [programId, secondProgramId],
      })
    },
  ),

  sandboxScenario(
    'another tenant reaches nothing of the account, and a live Client gets no sandbox key',
    [
      'onboardPrincipal',
      'createSandboxKey',
      'listPrincipalAgents',
      'getPrincipal',
      'getAgent',
      'getMandate',
      'getAuthorization',
      'getWebhook',
      'listAgents',
    ],
    async (t) => {
      const seeded = await t.control.getSeededIds()
      const { clientKey, programId } = await t.control.addClient({ live: true })
      const { principal, agent } = await t.clientWith({ clientKey }).onboardPrincipal({ body: bundle(t, programId) })
      const other = t.clientWith({ clientKey, ...(await t.control.issuePrincipalKey(principal.id)) })
      await t.refused('tenant_isolation', other.createSandboxKey({ principal_id: principal.id }), 403, 'sandbox_only')

      for (const trespass of [
        () => other.listPrincipalAgents({ principal_id: seeded.principalId }),
        () => other.getPrincipal({ principal_id: seeded.principalId }),
        () => other.getAgent({ agent_id: seeded.agentId }),
        () => other.getMandate({ mandate_id: seeded.mandateId }),
        () => other.getAuthorization({ authorization_id: seeded.authorizationId }),
        () => other.getWebhook({ webhook_id: seeded.webhookId }),
      ]) {
        await t.refused('tenant_isolation', trespass(), 403)
      }
      const { agents } = await other.listAgents()
      t.ensure('tenant_isolation', agents.length === 1 && agents[0]?.id === agent.id, 'its own agent alone', '/agents')
    },
  ),
]
