// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

import type { ResponseValidators } from '../../../src/contract/validator.js'

/** The validators of response bodies, by operation, status and media type. */
export declare const responses: {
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
