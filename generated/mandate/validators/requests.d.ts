// Generated from specs/mandate/ by `npm run generate`. Do not edit.

import type { RequestValidators } from '../../../src/contract/validator.js'

/** The validators of what each operation takes. */
export declare const requests: {
  readonly onboardPrincipal: RequestValidators
  readonly createPrincipal: RequestValidators
  readonly getPrincipal: RequestValidators
  readonly enrollPrincipal: RequestValidators
  readonly listPrincipalAgents: RequestValidators
  readonly addPrincipalAgent: RequestValidators
  readonly createSandboxKey: RequestValidators
  readonly grantMandate: RequestValidators
  readonly authorizeTransaction: RequestValidators
  readonly getAuthorization: RequestValidators
  readonly listAgentAuthorizations: RequestValidators
  readonly listAgents: RequestValidators
  readonly createAgent: RequestValidators
  readonly getAgent: RequestValidators
  readonly getAgentMetrics: RequestValidators
  readonly updateAgentStatus: RequestValidators
  readonly createMandate: RequestValidators
  readonly getMandate: RequestValidators
  readonly listAgentMandates: RequestValidators
  readonly listWebhooks: RequestValidators
  readonly createWebhook: RequestValidators
  readonly listEventTypes: RequestValidators
  readonly getWebhook: RequestValidators
  readonly updateWebhook: RequestValidators
  readonly deleteWebhook: RequestValidators
  readonly sendTestEvent: RequestValidators
  readonly getThresholds: RequestValidators
  readonly updateThresholds: RequestValidators
  readonly resetThresholds: RequestValidators
}
