import { toJson } from '../contract/exact-json.js'
import type { Input } from '../contract/input.js'
import { JSON_TYPE } from '../contract/media-type.js'
import type { EventField, WebhookDelivery } from '../contract/service.js'
import { UsageError } from '../errors.js'
import { addHeaders } from '../util/headers.js'
import { checkOptions, type OptionNames } from '../util/options.js'
import { isPlainObject, randomUuid } from '../util/runtime.js'
import { toBytes, toSecrets } from './inputs.js'
import { createSignature } from './signature.js'

interface CommonSignOptions {
  secret: string
  /** The event's id, for a vendor that sends one. By default the payload's own, else a random one. */
  id?: string | undefined
  /** In Unix seconds. Now, by default. */
  timestamp?: number | undefined
}

/** A known type takes its own payload; any other type takes any object. */
export type SignOptions<Events, Type extends string> = CommonSignOptions & {
  type: Type | keyof Events
  payload: Type extends keyof Events ? Input<Events[Type]> : object
}

export interface SignedWebhook {
  body: string
  /** With names in lower case. */
  headers: Record<string, string>
}

type EventToSign = CommonSignOptions & { type: PropertyKey; payload: unknown }

const SIGN_OPTIONS: OptionNames<EventToSign> = { type: true, payload: true, secret: true, id: true, timestamp: true }

/** The public `signWebhook`: it checks the names of the options, and then signs. */
export async function checkAndSign(delivery: WebhookDelivery, options: EventToSign): Promise<SignedWebhook> {
  checkOptions('signWebhook', options, SIGN_OPTIONS)
  return await signEvent(delivery, options)
}

/** Makes a delivery as the vendor would send it. */
export async function signEvent(delivery: WebhookDelivery, options: EventToSign, attempt = 1): Promise<SignedWebhook> {
  const { timestamp = Math.floor(Date.now() / 1000) } = options
  const [secret] = toSecrets(options.secret)
  const [form] = delivery.signatureForms
  if (!isPlainObject(options.payload)) throw new UsageError('A webhook payload must be a plain object.')
  if (!Number.isSafeInteger(timestamp) || timestamp < 0) throw new UsageError('timestamp must be whole Unix seconds.')

  const payload = { ...options.payload }
  const headers: Record<string, string> = { 'content-type': JSON_TYPE }
  const setHeader = (name?: string, value?: string): void => addHeaders(headers, name ? { [name]: value } : {})
  // Writes the event's type or id where this vendor puts it. `fallback` is for a payload that has none.
  function setField(source: EventField | undefined, value: string | undefined, fallback: string): void {
    setHeader(source?.header, value ?? fallback)
    const present = source?.fields?.filter((field) => field in payload) ?? []
    const fields = present.length > 0 || source?.optional ? present : (source?.fields?.slice(0, 1) ?? [])
    for (const field of fields) payload[field] = value ?? payload[field] ?? fallback
  }
  setField(delivery.eventType, String(options.type), '')
  setField(delivery.eventId, options.id, newEventId())

  const body = toJson(payload, 'The payload')
  setHeader(delivery.typeHeader, String(options.type))
  setHeader(delivery.attemptHeader, String(attempt))
  setHeader('user-agent', delivery.userAgent)
  setHeader(delivery.signatureHeader, await createSignature(form, secret, toBytes(body), timestamp))
  return { body, headers }
}

export function newEventId(): string {
  return `evt_${randomUuid().replaceAll('-', '')}`
}
