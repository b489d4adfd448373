import type { ServiceName } from '../../../src/sandbox/index.js'
import { type Player, Refused } from './player.js'

// Between them, a service's workloads put rows in each of its tables. `n` differs from one run to the next.

export type Workload = (player: Player, n: number) => Promise<unknown>

const HOUR = 60 * 60
const DAY = 24 * HOUR

/** What a user may store, and a careless format would confuse with its own. */
const AWKWARD = JSON.parse('{"$bigint":"1","$$file":[null],"__proto__":{"a":1},"7":"Zoë \\ud800 \\n"}')

async function expectRefusal(call: Promise<unknown>) {
  const outcome = await call.catch((error) => error)
  if (!(outcome instanceof Refused)) throw new Error('The call should have been refused.', { cause: outcome })
}

const faultOn =
  (operation: string): Workload =>
  async ({ call, control }) => {
    await control('injectFault', { operation, mode: 'fail', status: 503, times: 2 })
    await expectRefusal(call(operation))
  }

const mintbot: Record<string, Workload> = {
  async 'sells and renews an agent'({ call, control, visit }, n) {
    const { id, checkout_url } = await call('createOrder', {}, { key: `order-${n}` })
    await visit((await call('createOrder', {}, { key: `order-${n}` })).checkout_url)
    await visit(checkout_url, { choice: 'pay' })
    await control('advanceClock', 10)
    await control('payOrder', (await call('renewOrder', { id })).id)
    await call('getOrder', { id })
  },
  async 'charges a subscription twice'({ call, control }) {
    await control('payOrder', (await call('createSubscription')).id)
    await control('advanceClock', 32 * DAY)
    await control('payOut')
  },
  async 'changes the account'({ call, control }, n) {
    await control('setDeployQuota', 100 + n)
    await control('setPrice', 's2', { priceCents: 2000 + n, partnerCutCents: 100 })
    await control('setPrice', 's4', null)
    await call('upsertDnsRecord', { body: { subdomain: `agent${n}` } })
  },
  async 'resends an event'({ call, control }) {
    await call('createOrder')
    await control('resendEvent', (await control('listDeliveries')).at(-1).id)
  },
  'leaves a checkout open': ({ call }) => call('createOrder'),
  'injects a fault': faultOn('getCatalog'),
}

const btelo: Record<string, Workload> = {
  async 'logs a new user in'({ send, call, control, visit }, n) {
    const { email } = await control('createUser')
    const login = await send('authorizeUser', {}, { as: { sessionToken: 'stale' } })
    await visit(login.headers.location, { choice: 'login', email })
    await call('rotateIntegrationSecret', { id: (await call('createIntegration', { body: { id: `web-${n}` } })).id })
  },
  async 'refreshes a token'({ send, call }) {
    const code_challenge = 'sbgtjSWgXCzye95fp63KwKcTxuhNq7-FGfeaygrCcls'
    const { headers } = await send('authorizeUser', { code_challenge, code_challenge_method: 'S256' })
    const { refresh_token } = await call('createToken', {
      body: { code: new URL(headers.location).searchParams.get('code') },
    })
    const { access_token } = await call('createToken', { body: { grant_type: 'refresh_token', refresh_token } })
    await call('getUserInfo', {}, { as: { userToken: access_token } })
  },
  async 'buys credits and spends them'({ call, control }, n) {
    await control('payCheckout', (await call('createCreditCheckout')).url)
    await call('redeemEntitlement', { user_id: (await control('getSeed')).userId, body: { sku: `maps-${n}` } })
    await call('createChatCompletion')
    await call('createMessage')
  },
  async 'subscribes through Apple'({ call, control }) {
    const { userId, userToken } = await control('createUser')
    const product = { bundleId: 'com.example.trailnotes', productId: 'com.example.trailnotes.pro.monthly' }
    const { transactionId } = await control('buyFromApple', { ...product, userId })
    await call('syncAppleTransaction', { body: { transaction_id: transactionId } }, { as: { userToken } })
    await call('deliverAppleNotification', { body: await control('signAppleNotification', transactionId, 'DID_RENEW') })
    await call('getSubscription', {}, { as: { userToken } })
  },
  async 'sends an email later'({ call, control }) {
    const send_at = new Date(Date.parse(await control('getTime')) + HOUR * 1000).toISOString()
    await call('sendEmail', { body: { send_at } })
    await control('advanceClock', 2 * HOUR)
    await control('listSentEmails')
    await call('sendEmail')
  },
  async 'stores content'({ call, control }, n) {
    await call('putMeta', { kind: `notes.${n}` })
    const { feedback } = await call('createFeedback', { body: { system_info: AWKWARD } })
    await control('replyToFeedback', feedback.id, 'It is mended.')
    await control('getFeedbackSystemInfo', feedback.id)
    await control('publishAnnouncement', { apps: ['trailnotes'], titles: { en: `News ${n}` }, bodies: { en: 'More.' } })
    await control('setModelEnabled', 'tts-1-hd', false)
  },
  async 'scripts the model'({ call, control }, n) {
    await control('addModel', `model-${n}`)
    await control('queueAiReply', { text: `Reply ${n}`, toolCalls: [{ name: 'lookUp', arguments: AWKWARD }] })
    await control('queueAiReply', { text: 'For later.' })
    await call('createChatCompletion', { body: { model: `model-${n}` } })
  },
  'leaves a login open': ({ send }) => send('authorizeUser', {}, { as: { sessionToken: 'stale' } }),
  'injects a fault': faultOn('listTiers'),
}

const mailbox: Record<string, Workload> = {
  async 'sends a letter'({ call, control, visit }, n) {
    const as = { apiKey: (await control('getSeed')).agentKey, instructionsVersion: 1 }
    await control('setCredit', 50_000)
    const { id } = (await call('sendMail', { body: { recipient_name: `Registry ${n}` } }, { as })).outbound_mail
    await control('advanceMail', id, 'mailed')
    await visit((await call('getMail', { id })).outbound_mail.pdf_url)
    const { events } = await call('listWebhookEvents', {}, { as })
    await visit((await call('getWebhookEvent', { event_id: events[0].id })).event.payload.pdf_url)
  },
  async 'handles a package'({ call, control }, n) {
    await call('createExpectedShipment', { body: { tracking_number: `T${n}` } })
    await call('createRule', { body: { name: `Rule ${n}` } })
    const { package_id } = await control('deliverPackage', { carrier: 'dhl', trackingNumber: `T${n}` })
    await call('addTag', { package_id })
    await call('addNote', { package_id, body: { metadata: AWKWARD } })
    await control('completeAction', (await call('requestScan', { package_id })).scan.id)
    await control('completeAction', (await call('requestForwarding', { package_id })).forwarding_request.id)
    for (const read of ['getPackage', 'listNotes', 'listScans', 'listActions']) await call(read, { package_id })
    await control('invoiceUsage')
  },
  async 'scans an inbound item'({ call, control }, n) {
    await control('addKeywordRule', { name: `Bills ${n}`, terms: ['invoice'] })
    const { id, version, quotes } = await control('deliverInboundItem', { pages: ['An invoice.'] })
    const { cost_cents, billable } = quotes.scan
    const body = { expected_version: version, expected_quote: { cost_cents, billable }, confirmed: true }
    await control('completeInboundAction', (await call('requestInboundAction', { id, body })).action.id)
    for (const read of ['getInboundItem', 'listInboundItemPages']) await call(read, { id })
  },
  async 'opens another account'({ call, control }, n) {
    await call('joinWaitlist', { body: { email: `later-${n}@example.com` } })
    const as = { apiKey: (await control('onboardMember', `member-${n}@example.com`)).apiKey }
    await call('createAgent', { body: { name: `desk-${n}` } }, { as })
    await call('createApiKey', {}, { as })
    await call('listAgents', {}, { as })
    await control('listWaitlist')
  },
  async 'asks support'({ call, control }) {
    const { id } = (await call('sendMessage')).message
    await control('advanceClock', 5)
    await call('getMessage', { id })
    await call('sendMessage')
  },
  'injects a fault': faultOn('listMailboxes'),
}

const mandate: Record<string, Workload> = {
  async 'onboards a Principal who pays'({ call, control }, n) {
    const { programId } = await control('getSeed')
    const principal = {
      principal_kind: 'merchant',
      program_ids: [programId],
      profile: { display_name: 'Larkspur Studio', email: 'accounts@example.com' },
      verification: { type: 'KYB', mode: 'client_attested', attestation: { scope: 'Register' } },
    }
    const made = await call('onboardPrincipal', { body: { principal } }, { key: `onboard-${n}` })
    await call('onboardPrincipal', { body: { principal } }, { key: `onboard-${n}` })
    await call('enrollPrincipal', { principal_id: made.principal.id })
    const as = await control('issuePrincipalKey', made.principal.id)
    await call('authorizeTransaction', { body: { agent_id: made.agent.id } }, { as })
    await call('getAgentMetrics', { agent_id: made.agent.id }, { as })
  },
  async 'spends until a mandate expires'({ call, control }) {
    const { id: agent_id } = await call('createAgent')
    const valid_until = new Date(Date.parse(await control('getTime')) + DAY * 1000).toISOString()
    const { id: mandate_id } = await call('createMandate', {
      body: { agent_id, valid_until, max_daily_amount: '300.000000000000000001' },
    })
    for (const amount of ['200', '100.000000000000000001', '0.01'])
      await call('authorizeTransaction', { body: { agent_id, amount } })
    await control('advanceClock', DAY)
    await call('getMandate', { mandate_id })
  },
  async 'changes the account'({ call, control }, n) {
    await call('updateThresholds', { body: { [`own_${n}`]: n } })
    await call('sendTestEvent', { webhook_id: (await call('createWebhook')).webhook.id })
    await control('revokeCredential', (await control('addClient')).clientKey)
  },
  'injects a fault': faultOn('listEventTypes'),
}

export const WORKLOADS: Record<ServiceName, Record<string, Workload>> = { mintbot, btelo, mailbox, mandate }

/** A refusal ends a workload early, and is an answer like any other. */
export async function orRefusal(workload: Promise<unknown>): Promise<void> {
  await workload.catch((error) => {
    if (!(error instanceof Refused)) throw error
  })
}

/** Asks for all that can be asked without an id. */
export async function readEverything({ reads, call, control }: Player): Promise<void> {
  for (const read of reads) await orRefusal(call(read))
  await control('listDeliveries')
  await control('getTime')
}
