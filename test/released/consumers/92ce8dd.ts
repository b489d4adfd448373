// A program written for the second release, commit 92ce8dd. It is compiled, never run, and never edited.

import * as btelo from 'api-quartet/btelo'
import {
  type CheckResult,
  conform,
  type ConformOptions,
  type EventResult,
  type Finding,
  type TrafficSummary,
} from 'api-quartet/conformance'
import * as mailbox from 'api-quartet/mailbox'
import * as mandate from 'api-quartet/mandate'
import * as mintbot from 'api-quartet/mintbot'
import {
  type DeliveryAttempt,
  type LoggedBody,
  type LoggedRequest,
  type Sandbox,
  type SandboxOptions,
  startSandbox,
} from 'api-quartet/sandbox'
import type OpenAI from 'openai'

// mintbot

export interface Plan extends Omit<mintbot.CatalogDuration, 'label'> {
  tier: mintbot.Tier
}

export const plan: Plan = { tier: 's1', months: 12, price_cents: 18_000 }

export function buy(shop: mintbot.MintbotClient, { tier, months }: Plan): mintbot.ApiPromise<mintbot.Order> {
  return shop.createOrder({ body: { tier, duration_months: months, success_url: '', cancel_url: '' } })
}

export function earningsOf(event: mintbot.MintbotEvent): number | undefined {
  switch (event.type) {
    case 'order.paid':
      return event.payload.partner_cut_cents
    default:
      return 0
  }
}

export const isRefusal = (error: unknown): boolean => error instanceof mintbot.ApiError && error.status < 500

// btelo

export interface NamedTool extends btelo.ResponseTool {
  name: string
}

export const toolWith = (parameters: Invoice | string | null): NamedTool => ({
  type: 'tool_search',
  name: 'search',
  parameters,
})

export class Assistant {
  readonly #client = btelo.createClient()

  chat(messages: btelo.Input<btelo.ChatInputMessage[]>): Promise<btelo.ChatCompletion> {
    return this.#client.createChatCompletion({ body: { messages } })
  }

  relay(messages: OpenAI.ChatCompletionMessageParam[]): Promise<btelo.ChatCompletion> {
    return this.chat(messages)
  }

  respond(input: string, tools: OpenAI.Responses.Tool[]): btelo.StreamPromise<btelo.ResponseStreamEvent> {
    return this.#client.createResponse({ body: { input, tools: [...tools, toolWith(null)] } })
  }
}

export function deltaOf(event: btelo.MessageStreamEvent): btelo.ContentBlockDeltaEvent | undefined {
  switch (event.type) {
    case 'content_block_delta':
      return event
    default:
      return undefined
  }
}

// mailbox

export type Job = mailbox.MailRequest & { attempts: number }

export const toCompany: mailbox.MailRequest = {
  document: new Uint8Array(),
  recipient_company: 'Example LLC',
  recipient_line1: '82 Alder Court',
  recipient_city: 'Boise',
  recipient_state: 'ID',
  recipient_zip: '83702',
}

interface Invoice {
  invoiceId: string
}

type OmitFromEach<Union, Key extends PropertyKey> = Union extends unknown ? Omit<Union, Key> : never

export class Post {
  readonly #client = mailbox.createClient()

  async quote(letter: mailbox.MailRequest): Promise<number> {
    return (await this.#client.sendMail({ body: { ...letter, dry_run: true } })).cost_cents
  }

  async send(job: Job, invoice: Invoice): Promise<mailbox.OutboundMail> {
    return (await this.#client.sendMail({ body: { ...job, metadata: invoice } })).outbound_mail
  }

  async sendInput(body: mailbox.Input<mailbox.MailRequest>): Promise<mailbox.OutboundMail> {
    return (await this.#client.sendMail({ body })).outbound_mail
  }

  async sendOrQuote(rest: OmitFromEach<mailbox.MailRequest, 'document'>, document: Blob, dry_run: boolean) {
    const reply = await this.#client.sendMail({ body: { ...rest, document, dry_run } })
    return 'outbound_mail' in reply ? reply.outbound_mail.id : reply.cost_display
  }
}

export const recipientOf = (letter: mailbox.MailRequest) => letter.recipient_name ?? letter.recipient_company

export interface StoredEvent extends mailbox.InboundEvent {
  storedAt: number
}

export const testEvent: mailbox.InboundEvent = {
  schema_version: 2,
  event_id: '',
  event_type: 'webhook.test',
  created_at: '2026-01-01T00:00:00Z',
  environment: 'live',
  sample: true,
  item: null,
  keywords: null,
}

export function subjectOf(event: mailbox.MailboxEvent): string | null | undefined {
  switch (event.type) {
    case 'inbound.received':
    case 'inbound.pages_ready':
      return event.payload.item?.id
    case 'mail.mailed':
      return event.payload.recipient_name ?? event.payload.recipient_company
    case 'unknown':
      return undefined
    default:
      if ('schema_version' in event.payload) return event.payload.event_id
      return 'mailbox_md' in event.payload ? event.payload.mailbox_md : undefined
  }
}

export function letterOf(event: mailbox.MailboxEvent): string {
  return event.type !== 'unknown' && 'outbound_mail_id' in event.payload ? event.payload.outbound_mail_id : ''
}

// mandate

export interface Hire extends Omit<mandate.AgentRequest, 'capabilities'> {
  team: string
}

export const byDid: Extract<mandate.AuthorizationRequest, { agent_did: string }> = {
  agent_did: 'did:key:z6Mk',
  amount: 1.5,
  intent_context: { intent_type: 'PURCHASE', task_reference: 'paper' },
}

export async function authorize(bank: mandate.MandateClient, options?: mandate.CallOptions): Promise<mandate.Decision> {
  return (await bank.authorizeTransaction({ body: byDid }, options)).decision
}

export function isAlarm(event: mandate.MandateEvent): boolean {
  switch (event.type) {
    case 'gate.fired':
    case 'kya.zone.red':
    case 'kya.zone.critical':
    case 'session.terminate':
      return !event.payload.test
    case 'authorization.decline':
    case 'trust.promotion':
    case 'step_up.created':
    case 'unknown':
      return false
  }
}

// sandbox

export interface TaggedRequest extends LoggedRequest {
  test: string
}

export const body: LoggedBody = { text: '{}', bytes: 2, isTruncated: false }

export const attempt: DeliveryAttempt = {
  at: '2026-01-01T00:00:00Z',
  sentTo: 'http://127.0.0.1:3000',
  status: 200,
  answer: null,
  error: null,
  durationMs: 1,
  isResend: false,
}

export function startSaved(options: Omit<SandboxOptions, 'stateDir'>): Promise<Sandbox<'mailbox'>> {
  return startSandbox('mailbox', { ...options, stateDir: '.sandbox' })
}

export async function requestsOf(sandbox: Sandbox, test: string): Promise<TaggedRequest[]> {
  return (await sandbox.control.listRequests()).map((request) => ({ ...request, test }))
}

// conformance

export interface Audit extends Pick<TrafficSummary, 'exchanges' | 'mistakes'> {
  unseen: EventResult[]
}

export const STAGE_ORDER: Record<CheckResult['stage'], number> = {
  read: 0,
  scenario: 1,
  probe: 2,
  dredd: 3,
  traffic: 4,
}

export const isIgnored = (finding: Finding, ignored: string): boolean =>
  finding.check === ignored || finding.check === 'our_own_check'

export async function audit(har: string[], options: Omit<ConformOptions, 'har'>): Promise<Audit[]> {
  const { services } = await conform({ ...options, har, onNotice: (text) => console.error(text) })
  return services.flatMap(({ traffic }) =>
    traffic ? { ...traffic, unseen: traffic.events.filter(({ seen }) => seen === 0) } : [],
  )
}
