// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

import type { ResponseValidators } from '../../../src/contract/validator.js'

/** The part of `responses` that a client needs, since it checks no error. */
export declare const successes: {
  readonly listOrders: ResponseValidators
  readonly createOrder: ResponseValidators
  readonly getOrder: ResponseValidators
  readonly renewOrder: ResponseValidators
  readonly getRevenue: ResponseValidators
  readonly getPartner: ResponseValidators
  readonly getSettings: ResponseValidators
  readonly listDnsRecords: ResponseValidators
  readonly upsertDnsRecord: ResponseValidators
  readonly deleteDnsRecord: ResponseValidators
  readonly getCatalog: ResponseValidators
  readonly createSubscription: ResponseValidators
}
