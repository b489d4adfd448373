// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

import type { Validator } from '../../../src/contract/validator.js'

/** The validator of each webhook payload. */
export declare const webhooks: {
  readonly 'order.created': Validator
  readonly 'order.paid': Validator
  readonly 'order.cancelled': Validator
  readonly 'agent.provisioning_started': Validator
  readonly 'agent.ready': Validator
  readonly 'agent.failed': Validator
  readonly 'agent.expired': Validator
}
