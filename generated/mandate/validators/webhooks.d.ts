// Generated from specs/mandate/ by `npm run generate`. Do not edit.

import type { Validator } from '../../../src/contract/validator.js'

/** The validator of each webhook payload. */
export declare const webhooks: {
  readonly 'gate.fired': Validator
  readonly 'kya.zone.red': Validator
  readonly 'kya.zone.critical': Validator
  readonly 'session.terminate': Validator
  readonly 'authorization.decline': Validator
  readonly 'trust.promotion': Validator
  readonly 'step_up.created': Validator
}
