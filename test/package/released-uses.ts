import { vi } from 'vitest'
import { createClient } from '../../src/services/mintbot/index.js'
import { examplePayload } from '../../src/spec/examples.js'
import { loadSpec } from '../../src/spec/load.js'

interface Use {
  /** Whose sandbox the variables point to. By default mintbot's. */
  service?: string
  /** Sets up the sandbox. It may give what to put in the place of the example's made-up ids. */
  prepare?: (sandbox) => Promise<Record<string, string> | void>
  /** Code that follows the example, to use what it defines. */
  after?: string
  prints: RegExp
}

const URLS = { success_url: 'https://a.example', cancel_url: 'https://a.example' }
export const PURCHASE = { tier: 's1', duration_months: 1, ...URLS }

async function deployAgent({ baseUrl, credentials, control }) {
  const { id } = await createClient({ baseUrl, ...credentials }).createOrder({ body: PURCHASE })
  await control.payOrder(id)
  await control.completeDeployment(id)
  return { 1187: String(id) }
}

/** Code that signs the spec's example of an event, hands it to `receiver`, and prints the status of the answer. */
function deliver(service: string, type: string, receiver: string, path = '/') {
  const event = JSON.stringify({ type, payload: examplePayload(loadSpec(service).webhooks.get(type)) })
  return `
    const { signWebhook: sign } = await import('api-quartet/${service}')
    const signed = await sign({ ...${event}, secret: process.env.WEBHOOK_SECRET })
    console.log((await (${receiver})(new Request('http://127.0.0.1:3000${path}', { method: 'POST', ...signed }))).status)
    process.exit()`
}

export const EXAMPLES: Record<string, Use> = {
  'readme-1': { prints: /type: 'order\.paid'/ },
  'btelo-1': {
    service: 'btelo',
    async prepare({ credentials }) {
      vi.stubEnv('SECRET', credentials.secret)
      vi.stubEnv('TOKEN', credentials.userToken)
    },
    after: 'console.log(await btelo.getSubscription())',
    prints: /'pro'/,
  },
  'btelo-2': {
    service: 'btelo',
    prepare: async ({ baseUrl }) => ({ 'https://btelo.com': baseUrl }),
    after: `
      const request = { model: 'MiniMax-M2.7', max_tokens: 50, messages: [{ role: 'user', content: 'Hi' }] }
      console.log((await openai.chat.completions.create(request)).object, (await anthropic.messages.create(request)).type)`,
    prints: /^chat\.completion message\n$/,
  },
  'btelo-3': {
    service: 'btelo',
    after: `
      const session = {}
      const locationOf = (response) => response.headers.get('location')
      const page = locationOf(await fetch(locationOf(await logIn(session)), { redirect: 'manual' }))
      const login = await fetch(process.env.BTELO_BASE_URL + '/__sandbox/completeLogin', { method: 'POST', body: JSON.stringify(page) })
      console.log(await comeBack(new Request((await login.json()).callbackUrl), session), typeof session.refreshToken)`,
    prints: /^eyJ\S+ string\n$/,
  },
  'btelo-4': {
    service: 'btelo',
    after: "console.log(await userOf(process.env.BTELO_USER_TOKEN), await userOf('forged'))",
    prints: /^7c1e4b9a02d84f6fa3b5c8d17e60f942 undefined\n$/,
  },
  'clients-1': { prepare: deployAgent, prints: /^deployed \S+@\S+ (?!null)\S+\n$/ },
  'clients-2': {
    after: `
      const body = ${JSON.stringify(PURCHASE)}
      console.log((await placeOrder(body)).order.id, (await placeOrder({ ...body, tier: 's9' }, 'mine')).resumeWith)`,
    prints: /^1 mine\n$/,
  },
  'clients-3': { prepare: deployAgent, prints: /^null\n1\n$/ },
  'clients-4': { service: 'btelo', prints: /^Placeholder reply/ },
  'clients-5': { prepare: deployAgent, prints: /status: 'deployed'/ },
  'mailbox-1': {
    service: 'mailbox',
    prepare: async ({ control }) => void vi.stubEnv('MAILBOX_API_KEY', (await control.getSeed()).agentKey),
    prints: /^[\da-f-]{36}\n$/,
  },
  'mandate-1': { service: 'mandate', after: 'console.log(result.decision)', prints: /^APPROVE\n$/ },
  'mintbot-1': { prints: /^http:\/\/127\.0\.0\.1:\S+\n$/ },
  'sandbox-1': { prints: /packages: \[/ },
  'sandbox-2': { prints: /^$/ },
  'sandbox-btelo-1': { prints: /^500\n$/ },
  'sandbox-mailbox-1': { prints: /^shredded\n$/ },
  'sandbox-mandate-1': { prints: /^STEP_UP \[ 'RISK_ELEVATED' \]\n$/ },
  'specs-1': { prints: /instancePath: '\/tier'[^]*\nfalse false\n$/ },
  'webhooks-1': { after: deliver('mintbot', 'agent.ready', 'fetch'), prints: /^https:\S+\n200\n$/ },
  'webhooks-2': {
    after: deliver('mailbox', 'package.received', 'fetch', '/hooks/mailbox'),
    prints: /^[\da-f-]{36}\n200\n$/,
  },
  'webhooks-3': {
    prepare: async () => ({ 'export default': 'const app =' }),
    after: deliver('mandate', 'gate.fired', 'app.fetch', '/hooks/mandate'),
    prints: /agent_id: [^]*\n200\n$/,
  },
  'webhooks-4': { after: deliver('mintbot', 'order.paid', 'POST'), prints: /^(?!undefined)\S+\n200\n$/ },
  'webhooks-5': {
    after: deliver('mintbot', 'agent.ready', '(request) => receive(request, process.env.WEBHOOK_SECRET)'),
    prints: /^https:\S+\n200\n$/,
  },
  'webhooks-6': {
    after: `
      function transaction(work) {
        return work(async (sql) => (console.log(sql.split(' ')[2]), { rowCount: 1 }))
      }
      ${deliver('mandate', 'gate.fired', 'handler')}`,
    prints: /^seen_events\njobs\n200\n$/,
  },
  'webhooks-7': { prints: /200\n$/ },
}
