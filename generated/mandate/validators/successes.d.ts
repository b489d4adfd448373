// Generated from specs/mandate/ by `npm run generate`. Do not edit.

import type { ResponseValidators } from '../../../src/contract/validator.js'

/** The part of `responses` that a client needs, since it checks no error. */
export declare const successes: {
  readonly onboardPrincipal: ResponseValidators
  readonly createPrincipal: ResponseValidators
  readonly getPrincipal: ResponseValidators
  readonly enrollPrincipal: ResponseValidators
  readonly listPrincipalAgents: ResponseValidators
  readonly addPrincipalAgent: ResponseValidators
  readonly createSandboxKey: ResponseValidators
  readonly grantMandate: ResponseValidators
  readonly authorizeTransaction: ResponseValidators
  readonly getAuthorization: ResponseValidators
  readonly listAgentAuthorizations: ResponseValidators
  readonly listAgents: ResponseValidators
  readonly createAgent: ResponseValidators
  readonly getAgent: ResponseValidators
  readonly getAgentMetrics: ResponseValidators
  readonly updateAgentStatus: ResponseValidators
  readonly createMandate: ResponseValidators
  readonly getMandate: ResponseValidators
  readonly listAgentMandates: ResponseValidators
  readonly listWebhooks: ResponseValidators
  readonly createWebhook: ResponseValidators
  readonly listEventTypes: ResponseValidators
  readonly getWebhook: ResponseValidators
  readonly updateWebhook: ResponseValidators
  readonly deleteWebhook: ResponseValidators
  readonly sendTestEvent: ResponseValidators
  readonly getThresholds: ResponseValidators
  readonly updateThresholds: ResponseValidators
  readonly resetThresholds: ResponseValidators
}
