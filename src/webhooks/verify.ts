import { createDriftHandler, type DriftHandler, type ValidationOptions } from '../contract/drift.js'
import { decodeUtf8, findRounded } from '../contract/exact-json.js'
import { findMismatches } from '../contract/mismatch.js'
import type { EventField, WebhookDelivery } from '../contract/service.js'
import type { Validator } from '../contract/validator.js'
import { UsageError } from '../errors.js'
import { type Bytes, toHex } from '../util/bytes.js'
import { isRecord, own, parseJson } from '../util/json.js'
import { checkOptions, type OptionNames } from '../util/options.js'
import { WebhookVerificationError } from './errors.js'
import { type RawBody, readHeader, toBytes, toSecrets, type WebhookHeaders, type WebhookSecrets } from './inputs.js'
import { checkSignature } from './signature.js'

/** All that verifying needs to know of one vendor. */
export interface WebhookSource {
  contract: { readonly service: string; readonly webhookDelivery: WebhookDelivery }
  webhooks: Readonly<Record<string, Validator>>
}

/** A correctly signed event that the spec does not know. */
export interface UnknownEvent {
  id: string
  type: 'unknown'
  /** The type that the vendor gave it, if any. */
  rawType: string | undefined
  payload: unknown
}

/** `id` is the vendor's event id or, where it sends none, a SHA-256 digest of the body. */
export type VerifiedEvent<Events> =
  { [Type in keyof Events]: { id: string; type: Type; payload: Events[Type] } }[keyof Events] | UnknownEvent

/** The options that `verifyWebhook` and `createWebhookHandler` share. */
export interface CommonVerifyOptions extends ValidationOptions {
  secret: WebhookSecrets
  /** How far a signature's timestamp may lie from now, either way. 300 by default. */
  toleranceSeconds?: number | undefined
}

export interface VerifyOptions extends CommonVerifyOptions {
  /** The request's body exactly as it arrived. */
  body: RawBody
  headers: WebhookHeaders
}

export const COMMON_VERIFY_OPTIONS: OptionNames<CommonVerifyOptions> = {
  secret: true,
  toleranceSeconds: true,
  validate: true,
  onDrift: true,
}
const VERIFY_OPTIONS: OptionNames<VerifyOptions> = { ...COMMON_VERIFY_OPTIONS, body: true, headers: true }
const HANDLER_ONLY = {
  place: 'to createWebhookHandler',
  names: { on: true, onOther: true, onError: true, maxBodyBytes: true },
}
export const DEFAULT_TOLERANCE_SECONDS = 300
const warned = new Set<string>()

interface ResolvedVerifyOptions {
  secrets: string[]
  toleranceSeconds: number
  onMismatch: DriftHandler | undefined
}

/** Throws a `UsageError` for options under which nothing could be verified. */
export function resolveVerifyOptions(options: CommonVerifyOptions): ResolvedVerifyOptions {
  const { toleranceSeconds = DEFAULT_TOLERANCE_SECONDS } = options
  // Written this way to refuse NaN too, under which no timestamp would ever be stale.
  if (!(toleranceSeconds >= 0)) throw new UsageError('toleranceSeconds must be a number, 0 or more.')
  return { secrets: toSecrets(options.secret), toleranceSeconds, onMismatch: createDriftHandler(options, warned) }
}

export async function verifyEvent<Events>(
  source: WebhookSource,
  options: VerifyOptions,
): Promise<VerifiedEvent<Events>> {
  checkOptions('verifyWebhook', options, VERIFY_OPTIONS, HANDLER_ONLY)
  return await readEvent(source, resolveVerifyOptions(options), options)
}

export async function readEvent<Events>(
  source: WebhookSource,
  { secrets, toleranceSeconds, onMismatch }: ResolvedVerifyOptions,
  { body: rawBody, headers }: Pick<VerifyOptions, 'body' | 'headers'>,
): Promise<VerifiedEvent<Events>> {
  const { service, webhookDelivery: delivery } = source.contract
  const body = toBytes(rawBody)

  const header = readHeader(headers, delivery.signatureHeader)
  await checkSignature(delivery, { header, body, secrets, toleranceSeconds, nowSeconds: Math.floor(Date.now() / 1000) })

  const { text, losses } = decodeUtf8(body)
  const payload = parseJson(text)
  if (payload === undefined)
    throw new WebhookVerificationError('malformed_payload', 'The body is signed, but is not JSON.')
  const type = readEventField(delivery.eventType, headers, payload)
  const id = readEventField(delivery.eventId, headers, payload) ?? (await digestOf(body))
  const validator = type === undefined ? undefined : own(source.webhooks, type)

  if (onMismatch) {
    const mismatches = [...(validator ? findMismatches(validator, payload) : []), ...losses, ...findRounded(text)]
    if (mismatches.length > 0) onMismatch({ service, eventType: type ?? 'unknown', mismatches }, payload)
  }
  return validator ? ({ id, type, payload } as VerifiedEvent<Events>) : { id, type: 'unknown', rawType: type, payload }
}

export function readEventField(
  source: EventField | undefined,
  headers: WebhookHeaders,
  payload: unknown,
): string | undefined {
  if (source?.header) return readHeader(headers, source.header)
  const values = source?.fields?.map((field) => (isRecord(payload) ? payload[field] : undefined))
  return values?.find((value): value is string => typeof value === 'string' && value !== '')
}

async function digestOf(body: Bytes): Promise<string> {
  return `sha256:${toHex(await crypto.subtle.digest('SHA-256', body))}`
}
