import { sampleFile } from '../../../src/spec/sample-files.js'
import type { ServiceName } from '../../../src/sandbox/index.js'
import * as btelo from '../../../src/services/btelo/index.js'
import * as mailbox from '../../../src/services/mailbox/index.js'
import * as mandate from '../../../src/services/mandate/index.js'
import * as mintbot from '../../../src/services/mintbot/index.js'
import type { Arrange } from './host.js'

/** Every text of a lived-in account has this in it, and no report may. */
export const PERSON = 'Ottoline'

const optionsOf = ({ baseUrl, fetch, credentials }) => ({ baseUrl, fetch, ...credentials })
const urls = { success_url: 'https://example.com/paid', cancel_url: 'https://example.com/back' }

export const ACCOUNTS: { [Name in ServiceName]: Record<string, Arrange<Name>> } = {
  mintbot: {
    empty: () => Promise.resolve(),
    async 'lived-in'(sandbox) {
      const client = mintbot.createClient(optionsOf(sandbox))
      await sandbox.control.setDeployQuota(100)
      const order = async (tier: 'starter' | 'pro') =>
        (await client.createOrder({ body: { tier, duration_months: 3, external_id: PERSON, ...urls } })).id
      const [deployed, failed, cancelled] = [await order('pro'), await order('starter'), await order('pro')]
      await sandbox.control.payOrder(deployed)
      await sandbox.control.completeDeployment(deployed)
      await sandbox.control.payOut()
      await sandbox.control.payOrder(failed)
      await sandbox.control.failDeployment(failed)
      await sandbox.control.cancelOrder(cancelled)
      await client.renewOrder({ id: deployed, body: { duration_months: 1, ...urls } })
      for (let count = 0; count < 50; count++) await order('starter')
      // The spec's example has the first of these names.
      for (const subdomain of ['status', '@', PERSON.toLowerCase()])
        await client.upsertDnsRecord({ body: { subdomain, ip: '192.0.2.77' } })
    },
    async 'restricted to one tier, without DNS'({ control }) {
      await control.setDnsProvider('not_configured')
      await control.setDnsBlocker('nameservers_not_pointing')
      await control.setPrice('starter', null)
    },
    async 'hosted, and out of deploy slots'({ control }) {
      await control.setDomainMode('hosted')
      await control.setDeployQuota(0)
    },
    async 'paused, with a DNS provider that is down'({ control }) {
      await control.setDnsProvider('failing')
      await control.setPartnerStatus('paused')
    },
    async 'still onboarding'({ control }) {
      await control.setPartnerStatus('onboarding')
    },
  },

  btelo: {
    async empty({ control, credentials }) {
      const { userToken, sessionToken } = await control.createUser({ walletCredits: 0 })
      return { ...credentials, userToken, sessionToken }
    },
    async 'lived-in'(sandbox) {
      const client = btelo.createClient(optionsOf(sandbox))
      const { sub: user_id } = await client.getUserInfo()
      await client.updateProfile({ body: { name: `${PERSON} O'Brien "Ø"`, bio: `${PERSON} walks.` } })
      for (const kind of ['settings', 'editor.prefs']) await client.putMeta({ kind, body: { [PERSON]: true } })
      await client.sendEmail({ body: { user_id, subject: PERSON, html: '<p>Hi</p>', send_at: '2099-01-01T00:00:00Z' } })
      await client.createIntegration({ body: { id: 'trailnotes-web', name: PERSON } })
      await client.redeemEntitlement({ user_id, body: { price_cents: 1, name: PERSON } })
      await client.createFeedback({ body: { content: PERSON } })
      await client.createChatCompletion({ body: { messages: [{ role: 'user', content: PERSON }] } })
      await sandbox.control.setSubscription(user_id, { tier: 'pro', plan: 'month' })
    },
    async 'restricted to a plain integration and user'(sandbox) {
      const body = { id: 'plain', name: 'Plain' }
      const { secret } = await btelo.createClient(optionsOf(sandbox)).createIntegration({ body })
      const { userToken, sessionToken } = await sandbox.control.createUser({ walletCredits: 0 })
      return { integrationId: body.id, secret, userToken, sessionToken, product: body.id }
    },
  },

  mailbox: {
    async empty({ control }) {
      return { apiKey: (await control.onboardMember()).apiKey }
    },
    async 'lived-in'(sandbox) {
      const client = mailbox.createClient(optionsOf(sandbox))
      const { agentId: agent_id, mailboxId: mailbox_id, agentKey } = await sandbox.control.getSeed()
      // The spec's examples have these two names.
      await client.createApiKey({ body: { name: 'nightly-sync' } })
      await client.createAgent({ body: { name: 'returns-desk', display_name: PERSON } })
      await client.createRule({ agent_id, body: { name: PERSON, conditions: { carrier: 'ups' }, action_type: 'hold' } })
      await client.createExpectedShipment({ agent_id, body: { mailbox_id, description: PERSON } })
      await client.sendMessage({ body: { category: 'support', body: PERSON } })
      for (const carrier of ['ups', 'dhl', 'usps']) {
        const { package_id } = await sandbox.control.deliverPackage({ carrier, sender: PERSON })
        await sandbox.control.deliverInboundItem({ sender: `${PERSON} ${carrier}`, pages: [`Dear ${PERSON}`] })
        await client.addTag({ package_id, body: { tag: PERSON } })
        await client.addNote({ package_id, body: { note: PERSON } })
        await client.requestScan({ package_id, body: { scan_type: 'document' } })
      }
      const recipient = {
        recipient_line1: '1 Elm Way',
        recipient_city: 'Boise',
        recipient_state: 'ID',
        recipient_zip: '83702',
      }
      await mailbox
        .createClient({ ...optionsOf(sandbox), apiKey: agentKey, instructionsVersion: 1 })
        .sendMail({ body: { document: sampleFile('a.pdf', 'application/pdf'), recipient_name: PERSON, ...recipient } })
    },
    async "restricted by its plan's limits"(sandbox) {
      await sandbox.control.setMailboxLimit(1)
      await sandbox.control.setCredit(0)
      const client = mailbox.createClient(optionsOf(sandbox))
      for (let active = 1; active < 10; active++) await client.createApiKey({ body: { name: `key ${active}` } })
    },
    async "restricted to an agent's key with one scope"(sandbox) {
      const { agentId: agent_id } = await sandbox.control.getSeed()
      const body = { scopes: ['package.read' as const] }
      const { credential } = await mailbox.createClient(optionsOf(sandbox)).createAgentCredential({ agent_id, body })
      return { apiKey: credential.key }
    },
    async 'restricted to a test key'(sandbox) {
      const body = { name: 'Tests', environment: 'test' as const }
      return { apiKey: (await mailbox.createClient(optionsOf(sandbox)).createApiKey({ body })).api_key.key }
    },
    async "reached by an agent's key with every scope"({ control }) {
      return { apiKey: (await control.getSeed()).agentKey }
    },
  },

  mandate: {
    async empty(sandbox) {
      return newPrincipal(sandbox, { live: false })
    },
    async 'lived-in'(sandbox) {
      const client = mandate.createClient(optionsOf(sandbox))
      const { agentId: agent_id } = await sandbox.control.getSeededIds()
      await client.updateThresholds({ body: { authorize_step_up_threshold: 0.55, cts_green_threshold: 0.8125 } })
      const intent_context = { intent_type: 'PURCHASE', task_reference: PERSON }
      for (const amount of ['1.00', '2.50', '99999.00']) {
        await client.createAgent({ body: { display_name: PERSON, capabilities: ['PURCHASE'] } })
        await client.authorizeTransaction({ body: { agent_id, amount, intent_context, merchant_name: PERSON } })
        await client.createWebhook({ body: { url: `https://example.com/${PERSON}`, event_types: ['*'] } })
      }
    },
    async 'restricted to live keys'(sandbox) {
      return newPrincipal(sandbox, { live: true })
    },
  },
}

async function newPrincipal(sandbox: Parameters<Arrange<'mandate'>>[0], kind: { live: boolean }) {
  const { clientKey, programId } = await sandbox.control.addClient(kind)
  const attestation = { attested_by: 'a@example.com', scope: 'All', statement: 'Checked.', evidence_ref: '1' }
  const { id } = await mandate.createClient({ ...optionsOf(sandbox), clientKey }).createPrincipal({
    body: {
      principal_kind: 'merchant',
      program_ids: [programId],
      profile: { display_name: PERSON, email: 'p@example.com' },
      verification: { type: 'KYB', mode: 'client_attested', attestation },
    },
  })
  return { clientKey, ...(await sandbox.control.issuePrincipalKey(id)) }
}
