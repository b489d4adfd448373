import type { Moves } from './moves.js'
import type { Operation, RateLimit } from './operation.js'

export interface SecurityScheme {
  readonly in: 'bearer' | 'header' | 'cookie'
  /** The header or cookie. Absent for a bearer token. */
  readonly name?: string
  readonly keyPrefixes?: readonly string[]
}

/** The header that carries a scheme's credential, in lower case. */
export function headerOf({ in: place, name = '' }: SecurityScheme): string {
  if (place === 'bearer') return 'authorization'
  return place === 'cookie' ? 'cookie' : name.toLowerCase()
}

/** Where an event's type or id travels: in a header, or in the first of these body fields that is present. */
export interface EventField {
  readonly header?: string
  readonly fields?: readonly string[]
  /** Only some events have one of the fields, so signing adds none. */
  readonly optional?: boolean
}

/** Templates over `{signature}`, `{timestamp}`, `{keyPrefix}` and `{body}`. The signature is a hex HMAC-SHA256. */
export interface SignatureForm {
  readonly value: string
  readonly signed: string
}

export interface WebhookDelivery {
  readonly signatureHeader: string
  /** Any of them is accepted. Signing uses the first. */
  readonly signatureForms: readonly [SignatureForm, ...SignatureForm[]]
  readonly eventType: EventField
  readonly eventId?: EventField
  /** Repeats a type that the body gives. It is not signed, so we send it and never read it. */
  readonly typeHeader?: string
  readonly attemptHeader?: string
  readonly userAgent?: string
  /** The wait before each attempt, the first included. */
  readonly attemptDelaysSeconds?: readonly number[]
  readonly timeoutSeconds?: number
}

/** What code needs to know of one spec. The generator writes one for each service. */
export interface Contract {
  readonly service: string
  readonly serverUrl: string
  /** Where else the vendor serves the same API. */
  readonly otherServerUrls?: readonly string[]
  readonly securitySchemes: Readonly<Record<string, SecurityScheme>>
  readonly operations: Readonly<Record<string, Operation>>
  readonly rateLimit?: RateLimit
  readonly idempotentReplay?: { readonly hours?: number; readonly header?: string; readonly field?: string }
  readonly requestIdHeader?: string
  readonly webhookDelivery?: WebhookDelivery
  /** As an operation's `moved`, for each event. */
  readonly movedInEvents?: Readonly<Record<string, Moves>>
}

/** The path of a server URL, such as `/api/v1`, with no slash at its end. */
export function basePathOf(serverUrl: string): string {
  return new URL(serverUrl).pathname.replace(/\/$/, '')
}

/** The URL that an operation's path is appended to: `baseUrl`, less its base path if the operation is outside that. */
export function baseUrlOf({ outside }: Pick<Operation, 'outside'>, baseUrl: string): string {
  const basePath = outside?.find((each) => basePathOf(baseUrl).endsWith(each))
  return basePath ? baseUrl.slice(0, -basePath.length) : baseUrl
}
