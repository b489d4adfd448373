// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

import type { RequestValidators } from '../../../src/contract/validator.js'

/** The validators of what each operation takes. */
export declare const requests: {
  readonly listOrders: RequestValidators
  readonly createOrder: RequestValidators
  readonly getOrder: RequestValidators
  readonly renewOrder: RequestValidators
  readonly getRevenue: RequestValidators
  readonly getPartner: RequestValidators
  readonly getSettings: RequestValidators
  readonly listDnsRecords: RequestValidators
  readonly upsertDnsRecord: RequestValidators
  readonly deleteDnsRecord: RequestValidators
  readonly getCatalog: RequestValidators
  readonly createSubscription: RequestValidators
}
