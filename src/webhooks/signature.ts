import type { SignatureForm, WebhookDelivery } from '../contract/service.js'
import { type Bytes, concatBytes } from '../util/bytes.js'
import { hmacHex, hmacMatches } from '../util/hmac.js'
import { WebhookVerificationError } from './errors.js'

const PLACEHOLDERS: Record<string, string> = {
  // Loose on purpose, so that a short or non-hex signature is told apart from a header of another form.
  '{signature}': '(?<signature>[^,\\s]*)',
  '{timestamp}': '(?<timestamp>\\d{1,15})',
  '{keyPrefix}': '[^:\\s]+',
}
const SIGNATURE_LENGTH = 64

export async function createSignature(
  form: SignatureForm,
  secret: string,
  body: Bytes,
  timestamp: number,
): Promise<string> {
  const signature = await hmacHex(secret, signedMessage(form, String(timestamp), body))
  return form.value.replace('{timestamp}', String(timestamp)).replace('{signature}', signature)
}

interface SignatureCheck {
  header: string | undefined
  body: Bytes
  secrets: readonly string[]
  nowSeconds: number
  toleranceSeconds: number
}

/** Throws a `WebhookVerificationError` unless one of the secrets signed these bytes, and recently enough. */
export async function checkSignature(delivery: WebhookDelivery, check: SignatureCheck): Promise<void> {
  const { form, signature, timestamp } = parseHeader(delivery, check.header)
  const message = signedMessage(form, timestamp ?? '', check.body)
  const matches = await Promise.all(check.secrets.map((secret) => hmacMatches(secret, message, signature)))
  if (!matches.includes(true)) {
    throw new WebhookVerificationError(
      'wrong_signature',
      'The signature does not match. Either the secret is wrong, or the body is not exactly the bytes that were sent.',
    )
  }

  if (timestamp === undefined) return
  const age = check.nowSeconds - Number(timestamp)
  if (Math.abs(age) > check.toleranceSeconds) {
    throw new WebhookVerificationError(
      'stale_timestamp',
      `The signature's timestamp is ${Math.abs(age)} s in the ${age > 0 ? 'past' : 'future'}; the tolerance is ${check.toleranceSeconds} s.`,
    )
  }
}

function parseHeader(
  { signatureHeader: name, signatureForms }: WebhookDelivery,
  header: string | undefined,
): { form: SignatureForm; signature: string; timestamp: string | undefined } {
  if (!header) throw new WebhookVerificationError('missing_signature', `The ${name} header is missing.`)
  const malformed = (fault: string): Error =>
    new WebhookVerificationError('malformed_signature', `The ${name} header ${fault}.`)

  for (const form of signatureForms) {
    const { signature, timestamp } = patternOf(form).exec(header)?.groups ?? {}
    if (signature === undefined) continue
    if (signature.length !== SIGNATURE_LENGTH) {
      const fault = signature.length < SIGNATURE_LENGTH ? 'too short' : 'too long'
      throw malformed(`has a signature that is ${fault}: ${signature.length} characters, not ${SIGNATURE_LENGTH}`)
    }
    if (/[^\da-f]/i.test(signature)) throw malformed('has a signature that is not hex')
    return { form, signature, timestamp }
  }
  throw malformed(`does not have the form ${signatureForms.map(({ value }) => value).join(' or ')}`)
}

function patternOf({ value }: SignatureForm): RegExp {
  const parts = value.split(/(\{\w+\})/).map((part) => PLACEHOLDERS[part] ?? part.replace(/\W/g, '\\$&'))
  return new RegExp(`^${parts.join('')}$`)
}

function signedMessage({ signed }: SignatureForm, timestamp: string, body: Bytes): Bytes {
  const encoder = new TextEncoder()
  const [before, after] = signed.replace('{timestamp}', timestamp).split('{body}')
  return concatBytes([encoder.encode(before), body, encoder.encode(after)])
}
