// Generated from specs/btelo/ by `npm run generate`. Do not edit.

import type { Validator } from '../../../src/contract/validator.js'

/** The validator of each webhook payload. */
export declare const webhooks: {}
