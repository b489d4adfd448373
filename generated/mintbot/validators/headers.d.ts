// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

import type { Validator } from '../../../src/contract/validator.js'

/** The validators of response headers, by operation and status. */
export declare const headers: {
  readonly listOrders: Readonly<Record<string, Validator>>
  readonly createOrder: Readonly<Record<string, Validator>>
  readonly getOrder: Readonly<Record<string, Validator>>
  readonly renewOrder: Readonly<Record<string, Validator>>
  readonly getRevenue: Readonly<Record<string, Validator>>
  readonly getPartner: Readonly<Record<string, Validator>>
  readonly getSettings: Readonly<Record<string, Validator>>
  readonly listDnsRecords: Readonly<Record<string, Validator>>
  readonly upsertDnsRecord: Readonly<Record<string, Validator>>
  readonly deleteDnsRecord: Readonly<Record<string, Validator>>
  readonly getCatalog: Readonly<Record<string, Validator>>
  readonly createSubscription: Readonly<Record<string, Validator>>
}
