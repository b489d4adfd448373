// The same work for every runner and runtime. Each step is given the package's modules, and gives a plain result.

const THREE_PAGES = `%PDF-1.4
1 0 obj << /Type /Catalog /Pages 2 0 R >> endobj
2 0 obj << /Type /Pages /Kids [3 0 R 4 0 R 5 0 R] /Count 3 /MediaBox [0 0 612 792] >> endobj
3 0 obj << /Type /Page /Parent 2 0 R >> endobj
4 0 obj << /Type /Page /Parent 2 0 R >> endobj
5 0 obj << /Type /Page /Parent 2 0 R >> endobj
trailer << /Root 1 0 R >>
%%EOF`
const PURCHASE = { tier: 's1', duration_months: 1, success_url: 'https://a.example', cancel_url: 'https://a.example' }
const USER_ID = '7c1e4b9a02d84f6fa3b5c8d17e60f942'

const letter = () => ({
  document: new File([THREE_PAGES], 'letter.pdf', { type: 'application/pdf' }),
  recipient_name: 'Harlow Property Management',
  recipient_line1: '82 Alder Court',
  recipient_city: 'Boise',
  recipient_state: 'ID',
  recipient_zip: '83702',
})

const failureOf = (call) =>
  call.then(
    () => Promise.reject(new Error('The call succeeded.')),
    (error) => error,
  )

const steps = [
  {
    name: 'an order is paid, listed and refused',
    service: 'mintbot',
    async run({ client, control, mintbot }) {
      const { id } = await client.createOrder({ body: PURCHASE })
      await control.payOrder(id)
      const statuses = []
      for await (const { status } of client.listOrders()) statuses.push(status)
      const error = await failureOf(client.getOrder({ id: 404 }))
      return [statuses, error instanceof mintbot.ApiError, error.status]
    },
    expected: [['completed'], true, 404],
  },
  {
    name: 'a signed webhook is accepted, and a forged one is not',
    service: 'mintbot',
    async run({ mintbot }) {
      const heard = []
      const handler = mintbot.createWebhookHandler({ secret: 'right', onOther: ({ type }) => heard.push(type) })
      for (const secret of ['right', 'wrong']) {
        const delivery = await mintbot.signWebhook({ type: 'agent.expired', payload: { id: 7 }, secret })
        heard.push((await handler(new Request('http://127.0.0.1/', { method: 'POST', ...delivery }))).status)
      }
      return heard
    },
    expected: ['agent.expired', 200, 400],
  },
  {
    name: 'a token is signed and verified',
    service: 'btelo',
    async run({ control, oauth, baseUrl }) {
      const { userId, userToken } = await control.createUser()
      return (await oauth.createTokenVerifier({ baseUrl })(userToken)).sub === userId
    },
    expected: true,
  },
  {
    name: 'a chat reply streams',
    service: 'btelo',
    async run({ client, control }) {
      await control.queueAiReply({ text: 'Sognefjord, in Norway.' })
      const body = { model: 'MiniMax-M2.7', messages: [{ role: 'user', content: 'Name a fjord.' }], stream: true }
      let text = ''
      for await (const { choices } of client.createChatCompletion({ body })) text += choices[0]?.delta.content ?? ''
      return text
    },
    expected: 'Sognefjord, in Norway.',
  },
  {
    name: 'an icon pack downloads as a zip',
    service: 'btelo',
    async run({ client }) {
      const image = new File([new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a])], 'icon.png')
      return (await client.createIconPack({ body: { image } })).slice(0, 2).text()
    },
    expected: 'PK',
  },
  {
    name: 'a write is not sent again when a pooled connection dies',
    service: 'btelo',
    async run({ client, control }) {
      await control.injectFault({ operation: 'sendEmail', mode: 'drop', afterEffect: true })
      await client.listScheduledEmails()
      const error = await failureOf(client.sendEmail({ body: { user_id: USER_ID, subject: 'Hi', html: '<p>Hi</p>' } }))
      return [error.name, error.outcomeUnknown, (await control.listSentEmails()).length]
    },
    expected: ['ConnectionError', true, 1],
  },
  {
    name: "an uploaded PDF's pages are counted",
    service: 'mailbox',
    async run({ mailbox, control, baseUrl }) {
      const client = mailbox.createClient({
        baseUrl,
        apiKey: (await control.getSeed()).agentKey,
        instructionsVersion: 1,
      })
      return (await client.sendMail({ body: letter() })).outbound_mail.page_count
    },
    expected: 3,
  },
  {
    name: 'a payment is authorized',
    service: 'mandate',
    async run({ client, control }) {
      const { agentId } = await control.getSeededIds()
      const intent = { intent_type: 'PURCHASE', task_reference: 'paper' }
      return (
        await client.authorizeTransaction({ body: { agent_id: agentId, amount: '18.50', intent_context: intent } })
      ).decision
    },
    expected: 'APPROVE',
  },
  {
    name: 'a refused connection is known to have done nothing',
    service: 'mintbot',
    needsOwnSandbox: true,
    async run({ client, close }) {
      await close()
      const error = await failureOf(client.createOrder({ body: PURCHASE }, { maxRetries: 0 }))
      return [error.name, error.outcomeUnknown]
    },
    expected: ['ConnectionError', false],
  },
  {
    name: 'the sandbox answers the request after a 413',
    service: 'mintbot',
    needsOwnSandbox: true,
    async run({ client }) {
      const once = { maxRetries: 0, timeoutMs: 60_000 }
      const error = await failureOf(
        client.createOrder({ body: { ...PURCHASE, external_id: 'x'.repeat(5 << 20) } }, once),
      )
      return [error.status, (await client.listOrders({}, once)).items]
    },
    expected: [413, []],
  },
  {
    name: 'the inspector is served',
    service: 'mintbot',
    needsOwnSandbox: true,
    async run({ baseUrl }) {
      const response = await fetch(new URL('/__inspector/', baseUrl))
      return [response.status, (await response.text()).includes('<script')]
    },
    expected: [200, true],
  },
]

async function runStep({ service, run }, modules) {
  const sandbox = await modules.startSandbox(service)
  try {
    const client = modules[service].createClient({
      baseUrl: sandbox.baseUrl,
      ...sandbox.credentials,
      validate: 'strict',
    })
    return await run({ ...modules, ...sandbox, client })
  } finally {
    await sandbox.close()
  }
}

/** Each step's result by its name. A failure is a result too, so that one step does not hide the rest. */
async function runSteps(chosen, modules) {
  const results = {}
  for (const step of chosen)
    results[step.name] = await runStep(step, modules).catch((error) => `${error}\n${error.stack}`)
  return results
}

module.exports = { steps, runStep, runSteps, letter }
