// Generated from specs/mailbox/ by `npm run generate`. Do not edit.

import type { Validator } from '../../../src/contract/validator.js'

/** The validator of each webhook payload. */
export declare const webhooks: {
  readonly 'package.received': Validator
  readonly 'package.status_changed': Validator
  readonly 'package.forwarding_requested': Validator
  readonly 'action.requested': Validator
  readonly 'action.completed': Validator
  readonly 'action.failed': Validator
  readonly 'mail.submitted': Validator
  readonly 'mail.printing': Validator
  readonly 'mail.mailed': Validator
  readonly 'mail.delivered': Validator
  readonly 'mail.failed': Validator
  readonly 'mail.cancelled': Validator
  readonly 'inbound.received': Validator
  readonly 'inbound.action.requested': Validator
  readonly 'inbound.action.completed': Validator
  readonly 'inbound.pages_ready': Validator
  readonly 'inbound.keywords_matched': Validator
  readonly 'webhook.test': Validator
  readonly 'mail.pending_approval': Validator
  readonly 'mail.ready': Validator
}
