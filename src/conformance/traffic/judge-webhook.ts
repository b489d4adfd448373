import type { WebhookDelivery } from '../../contract/service.js'
import { parseJson } from '../../util/json.js'
import { WebhookVerificationError } from '../../webhooks/errors.js'
import { checkSignature } from '../../webhooks/signature.js'
import { DEFAULT_TOLERANCE_SECONDS, readEventField } from '../../webhooks/verify.js'
import type { LoadedApi } from '../judge/api.js'
import type { Judgement } from '../judge/finding.js'
import { judgeWebhook } from '../judge/judge.js'

export interface RecordedWebhook {
  headers: Record<string, string>
  body: Uint8Array
  /** With a secret, the signature is verified. Without one, only its form is judged. */
  verify?: { secrets: readonly string[]; receivedAt: number } | undefined
}

interface WebhookJudgement {
  /** Undefined if the spec does not know the event. */
  type: string | undefined
  payload: unknown
  judgement: Judgement
  isVerified: boolean
}

const SIGNATURE_FAULTS: Record<string, string> = {
  missing_signature: 'none',
  malformed_signature: 'one of another form',
  wrong_signature: 'one that the secret did not make',
  stale_timestamp: 'one whose time is too far from now',
}

/** Judges a webhook's payload and its signature. */
export async function judgeRecordedWebhook(
  api: LoadedApi,
  scheme: WebhookDelivery,
  recorded: RecordedWebhook,
): Promise<WebhookJudgement> {
  const { headers, body, verify } = recorded
  const payload = parseJson(new TextDecoder().decode(body))
  const type = readEventField(scheme.eventType, headers, payload) ?? ''
  const judgement = judgeWebhook(api, type, payload)
  const webhook = api.spec.webhooks.get(type)

  const fault = await findSignatureFault(scheme, recorded)
  if (fault) {
    // A missing header is a fault only if the spec requires it, since some accounts authenticate webhooks in another
    // way. If the spec lacks the header, we do not know how this event is signed.
    const name = scheme.signatureHeader.toLowerCase()
    const parameter = webhook?.parameters.find((each) => each.name.toLowerCase() === name)
    if (parameter?.required || (parameter && fault !== 'missing_signature')) {
      const [expected, received = fault] = [`a valid ${scheme.signatureHeader} header`, SIGNATURE_FAULTS[fault]]
      judgement.add({ check: 'webhook_signature', evidence: parameter['x-evidence'], expected, received })
    }
  }
  return { type: webhook && type, payload, judgement, isVerified: !fault && verify !== undefined }
}

async function findSignatureFault(
  scheme: WebhookDelivery,
  { headers, body, verify }: RecordedWebhook,
): Promise<string | undefined> {
  try {
    await checkSignature(scheme, {
      header: headers[scheme.signatureHeader.toLowerCase()],
      body: new Uint8Array(body),
      secrets: verify?.secrets ?? [],
      nowSeconds: Math.floor((verify?.receivedAt ?? 0) / 1000),
      toleranceSeconds: DEFAULT_TOLERANCE_SECONDS,
    })
  } catch (error) {
    if (!(error instanceof WebhookVerificationError)) throw error
    if (verify || error.reason !== 'wrong_signature') return error.reason
  }
  return undefined
}
