// Generated from specs/mandate/ by `npm run generate`. Do not edit.

import type { Validator } from '../../../src/contract/validator.js'

/** The validators of response headers, by operation and status. */
export declare const headers: {
  readonly onboardPrincipal: Readonly<Record<string, Validator>>
  readonly createPrincipal: Readonly<Record<string, Validator>>
  readonly getPrincipal: Readonly<Record<string, Validator>>
  readonly enrollPrincipal: Readonly<Record<string, Validator>>
  readonly listPrincipalAgents: Readonly<Record<string, Validator>>
  readonly addPrincipalAgent: Readonly<Record<string, Validator>>
  readonly createSandboxKey: Readonly<Record<string, Validator>>
  readonly grantMandate: Readonly<Record<string, Validator>>
  readonly authorizeTransaction: Readonly<Record<string, Validator>>
  readonly getAuthorization: Readonly<Record<string, Validator>>
  readonly listAgentAuthorizations: Readonly<Record<string, Validator>>
  readonly listAgents: Readonly<Record<string, Validator>>
  readonly createAgent: Readonly<Record<string, Validator>>
  readonly getAgent: Readonly<Record<string, Validator>>
  readonly getAgentMetrics: Readonly<Record<string, Validator>>
  readonly updateAgentStatus: Readonly<Record<string, Validator>>
  readonly createMandate: Readonly<Record<string, Validator>>
  readonly getMandate: Readonly<Record<string, Validator>>
  readonly listAgentMandates: Readonly<Record<string, Validator>>
  readonly listWebhooks: Readonly<Record<string, Validator>>
  readonly createWebhook: Readonly<Record<string, Validator>>
  readonly listEventTypes: Readonly<Record<string, Validator>>
  readonly getWebhook: Readonly<Record<string, Validator>>
  readonly updateWebhook: Readonly<Record<string, Validator>>
  readonly deleteWebhook: Readonly<Record<string, Validator>>
  readonly sendTestEvent: Readonly<Record<string, Validator>>
  readonly getThresholds: Readonly<Record<string, Validator>>
  readonly updateThresholds: Readonly<Record<string, Validator>>
  readonly resetThresholds: Readonly<Record<string, Validator>>
}
