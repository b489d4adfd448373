import { ApiQuartetError, brand } from '../errors.js'

export type WebhookRejection =
  'missing_signature' | 'malformed_signature' | 'wrong_signature' | 'stale_timestamp' | 'malformed_payload'

/** A delivery that must not be trusted. Answer it with a 400. */
export class WebhookVerificationError extends ApiQuartetError {
  static {
    brand(this, 'WebhookVerificationError')
  }

  override readonly name = 'WebhookVerificationError'
  readonly reason: WebhookRejection

  constructor(reason: WebhookRejection, message: string) {
    super(message)
    this.reason = reason
  }
}
