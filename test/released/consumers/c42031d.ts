// A program written for the first release, commit c42031d. It is compiled, never run, and never edited.

import * as btelo from 'api-quartet/btelo'
import { type AccessTokenClaims, createTokenVerifier, type PendingLogin } from 'api-quartet/btelo/oauth'
import { conform, type ConformOptions, type Finding, type Report } from 'api-quartet/conformance'
import * as mailbox from 'api-quartet/mailbox'
import * as mandate from 'api-quartet/mandate'
import * as mintbot from 'api-quartet/mintbot'
import { requests } from 'api-quartet/mintbot/validators'
import { type Delivery, type Fault, type Sandbox, type SandboxOptions, startSandbox } from 'api-quartet/sandbox'

// mintbot

export interface StoredOrder extends mintbot.Order {
  customerId: string
}

export const order: mintbot.Order = {
  id: 1,
  tier: 's1',
  duration_months: 1,
  credit_usd: null,
  amount_cents: 1500,
  currency: 'usd',
  status: 'awaiting_payment',
  checkout_url: null,
  panel_url: null,
  expires_at: null,
  language: null,
  external_id: null,
  created_at: '2026-01-01T00:00:00Z',
  paid_at: null,
}

interface ShopOptions extends mintbot.MintbotOptions {
  returnUrl: string
}

export class Shop {
  readonly #client: mintbot.MintbotClient
  readonly #returnUrl: string

  constructor({ returnUrl, ...options }: ShopOptions) {
    this.#client = mintbot.createClient(options)
    this.#returnUrl = returnUrl
  }

  buy(plan: Omit<mintbot.OrderRequest, 'success_url' | 'cancel_url'>, options?: mintbot.CallOptions) {
    const body = { ...plan, success_url: this.#returnUrl, cancel_url: this.#returnUrl }
    return this.#client.createOrder({ body }, options)
  }

  async *orders(params: Parameters<mintbot.MintbotClient['listOrders']>[0]): AsyncGenerator<mintbot.Order> {
    yield* this.#client.listOrders(params)
  }
}

export function describeOrderEvent(event: mintbot.MintbotEvent): string {
  switch (event.type) {
    case 'order.paid':
      return `${event.payload.currency} at ${event.payload.paid_at}`
    case 'agent.ready':
      return event.payload.panel_url
    case 'order.created':
    case 'order.cancelled':
    case 'agent.provisioning_started':
    case 'agent.failed':
    case 'agent.expired':
    case 'unknown':
      return event.type
  }
}

export const isOrderRequest = (value: unknown): boolean => !!requests.createOrder.body?.['application/json']?.(value)
export const statusOf = (error: unknown): number => (error instanceof mintbot.ApiError ? error.status : 0)

// btelo

export interface Turn extends btelo.ChatInputMessage {
  sentAt: number
}

export const lookUp: btelo.ResponseTool = { type: 'function', name: 'look_up', parameters: { type: 'object' } }
export const takesObject = (tool: btelo.ResponseTool): boolean => tool.parameters?.type === 'object'
export const schemaOf = (tool: btelo.ResponseTool): Record<string, unknown> => tool.parameters ?? {}

export async function ask(ai: btelo.BteloClient, request: Pick<btelo.ChatCompletionRequest, 'model' | 'messages'>) {
  let text = ''
  for await (const chunk of ai.createChatCompletion({ body: { ...request, stream: true } })) {
    text += chunk.choices[0]?.delta.content ?? ''
  }
  await btelo.createClient().createResponse({ body: { input: text, tools: [lookUp] } })
}

export interface Session {
  pending?: PendingLogin
  user?: Pick<AccessTokenClaims, 'sub'>
}
export const sessionOf = async (token: string): Promise<Session> => ({ user: await createTokenVerifier()(token) })

// mailbox

export interface Job extends mailbox.MailRequest {
  attempts: number
}

export class Letter implements mailbox.MailRequest {
  document = new Blob([])
  recipient_name = 'Harlow Property Management'
  recipient_line1 = '82 Alder Court'
  recipient_city = 'Boise'
  recipient_state = 'ID'
  recipient_zip = '83702'
}

type Address = Pick<
  mailbox.MailRequest,
  'recipient_name' | 'recipient_line1' | 'recipient_city' | 'recipient_state' | 'recipient_zip'
>

export class Post {
  readonly #client = mailbox.createClient()

  async send(job: Job | Letter): Promise<string> {
    return (await this.#client.sendMail({ body: job })).outbound_mail.id
  }

  async sendDocument(rest: Omit<mailbox.MailRequest, 'document'>, document: Blob): Promise<string> {
    return (await this.#client.sendMail({ body: { ...rest, document } })).outbound_mail.id
  }

  async sendTo(address: Address, document: Blob): Promise<string> {
    return (await this.#client.sendMail({ body: { ...address, document } })).outbound_mail.id
  }

  sendAny<Body extends mailbox.MailRequest>(body: Body): Promise<mailbox.MailCreation> {
    return this.#client.sendMail({ body })
  }

  forward(...args: Parameters<mailbox.MailboxClient['sendMail']>): ReturnType<mailbox.MailboxClient['sendMail']> {
    return this.#client.sendMail(...args)
  }
}

export const instructionsOf = (event: mailbox.MailboxEvent) => event.type !== 'unknown' && event.payload.mailbox_md

export function subjectOf(event: mailbox.MailboxEvent): string | undefined {
  switch (event.type) {
    case 'package.received':
      return event.payload.package_id
    case 'mail.mailed':
    case 'mail.delivered':
      return event.payload.outbound_mail_id
    default:
      return undefined
  }
}

// mandate

export interface Budget extends Omit<mandate.MandateRequest, 'agent_id'> {
  team: string
}

export const purchase: mandate.AuthorizationRequest = {
  agent_id: 'agt_93d6f0a2c418',
  amount: '64.25',
  intent_context: { intent_type: 'PURCHASE', task_reference: 'paper' },
}

const MAY_PAY: Record<mandate.Decision, boolean> = { APPROVE: true, DECLINE: false, STEP_UP: false }

export async function pay(bank: mandate.MandateClient, agent_id: string, budget: Omit<Budget, 'team'>) {
  await bank.createMandate({ body: { ...budget, agent_id } })
  return MAY_PAY[(await bank.authorizeTransaction({ body: { ...purchase, agent_id } })).decision]
}

export function alarmOf(event: mandate.MandateEvent): mandate.GateFiredData | string {
  switch (event.type) {
    case 'gate.fired':
      return event.payload.data
    case 'unknown':
      return 'unknown'
    default:
      return event.payload.id
  }
}

export const receiver: mandate.WebhookHandler = mandate.createWebhookHandler({
  secret: '',
  on: { 'gate.fired': alarmOf },
})

// sandbox

interface TestOptions extends SandboxOptions {
  faults: Omit<Fault, 'mode'>[]
}

export async function startFlaky({ faults, ...options }: TestOptions): Promise<Sandbox<'mintbot'>> {
  const sandbox = await startSandbox('mintbot', options)
  for (const fault of faults) await sandbox.control.injectFault({ ...fault, mode: 'fail' })
  return sandbox
}

export async function payFirstOrder(sandbox: Sandbox<'mintbot'>): Promise<Pick<Delivery, 'type' | 'payload'>[]> {
  const shop = new Shop({ baseUrl: sandbox.baseUrl, ...sandbox.credentials, fetch: sandbox.fetch, returnUrl: '' })
  await sandbox.control.payOrder((await shop.buy({ tier: 's1', duration_months: 1 })).id)
  return sandbox.control.listDeliveries()
}

// conformance

export interface TriagedFinding extends Finding {
  ticket: string
}

export const finding: Finding = {
  check: 'our_own_check',
  severity: 'drift',
  operationId: 'getOrder',
  pointer: '/tier',
  expected: 's1',
  received: 's9',
}

export const emptyReport: Report = { verdict: 'could not check', exitCode: 2, strict: false, services: [] }

export async function findingsOf(options: Omit<ConformOptions, 'strict'>): Promise<Finding[]> {
  const report = await conform({ ...options, strict: true })
  switch (report.verdict) {
    case 'conforms':
    case 'could not check':
      return []
    case 'does not conform':
      return report.services.flatMap(({ findings }) => findings)
  }
}
