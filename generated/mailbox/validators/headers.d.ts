// Generated from specs/mailbox/ by `npm run generate`. Do not edit.

import type { Validator } from '../../../src/contract/validator.js'

/** The validators of response headers, by operation and status. */
export declare const headers: {
  readonly signUp: Readonly<Record<string, Validator>>
  readonly joinWaitlist: Readonly<Record<string, Validator>>
  readonly listApiKeys: Readonly<Record<string, Validator>>
  readonly createApiKey: Readonly<Record<string, Validator>>
  readonly getApiKey: Readonly<Record<string, Validator>>
  readonly revokeApiKey: Readonly<Record<string, Validator>>
  readonly rotateApiKey: Readonly<Record<string, Validator>>
  readonly listAgents: Readonly<Record<string, Validator>>
  readonly createAgent: Readonly<Record<string, Validator>>
  readonly getAgent: Readonly<Record<string, Validator>>
  readonly updateAgent: Readonly<Record<string, Validator>>
  readonly deactivateAgent: Readonly<Record<string, Validator>>
  readonly getInstructions: Readonly<Record<string, Validator>>
  readonly listAgentCredentials: Readonly<Record<string, Validator>>
  readonly createAgentCredential: Readonly<Record<string, Validator>>
  readonly getAgentCredential: Readonly<Record<string, Validator>>
  readonly revokeAgentCredential: Readonly<Record<string, Validator>>
  readonly listExpectedShipments: Readonly<Record<string, Validator>>
  readonly createExpectedShipment: Readonly<Record<string, Validator>>
  readonly cancelExpectedShipment: Readonly<Record<string, Validator>>
  readonly listRules: Readonly<Record<string, Validator>>
  readonly createRule: Readonly<Record<string, Validator>>
  readonly updateRule: Readonly<Record<string, Validator>>
  readonly deleteRule: Readonly<Record<string, Validator>>
  readonly listMailboxes: Readonly<Record<string, Validator>>
  readonly createMailbox: Readonly<Record<string, Validator>>
  readonly listPackages: Readonly<Record<string, Validator>>
  readonly getPackage: Readonly<Record<string, Validator>>
  readonly listPackagePhotos: Readonly<Record<string, Validator>>
  readonly listActions: Readonly<Record<string, Validator>>
  readonly requestAction: Readonly<Record<string, Validator>>
  readonly updateAction: Readonly<Record<string, Validator>>
  readonly listForwardingRequests: Readonly<Record<string, Validator>>
  readonly requestForwarding: Readonly<Record<string, Validator>>
  readonly listScans: Readonly<Record<string, Validator>>
  readonly requestScan: Readonly<Record<string, Validator>>
  readonly listTags: Readonly<Record<string, Validator>>
  readonly addTag: Readonly<Record<string, Validator>>
  readonly removeTag: Readonly<Record<string, Validator>>
  readonly listNotes: Readonly<Record<string, Validator>>
  readonly addNote: Readonly<Record<string, Validator>>
  readonly listMail: Readonly<Record<string, Validator>>
  readonly sendMail: Readonly<Record<string, Validator>>
  readonly getMail: Readonly<Record<string, Validator>>
  readonly cancelMail: Readonly<Record<string, Validator>>
  readonly listMessages: Readonly<Record<string, Validator>>
  readonly sendMessage: Readonly<Record<string, Validator>>
  readonly getMessage: Readonly<Record<string, Validator>>
  readonly getWebhookSettings: Readonly<Record<string, Validator>>
  readonly updateWebhookSettings: Readonly<Record<string, Validator>>
  readonly listWebhookEvents: Readonly<Record<string, Validator>>
  readonly getWebhookEvent: Readonly<Record<string, Validator>>
  readonly getUsage: Readonly<Record<string, Validator>>
  readonly listMcpTools: Readonly<Record<string, Validator>>
  readonly getA2aAgentCard: Readonly<Record<string, Validator>>
  readonly getWellKnownA2aAgentCard: Readonly<Record<string, Validator>>
  readonly getOpenClawAgentCard: Readonly<Record<string, Validator>>
  readonly listInboundItems: Readonly<Record<string, Validator>>
  readonly getInboundItem: Readonly<Record<string, Validator>>
  readonly listInboundItemPages: Readonly<Record<string, Validator>>
  readonly getInboundForwardQuote: Readonly<Record<string, Validator>>
  readonly requestInboundAction: Readonly<Record<string, Validator>>
  readonly listInboundActivity: Readonly<Record<string, Validator>>
  readonly createTestMail: Readonly<Record<string, Validator>>
  readonly advanceTestMail: Readonly<Record<string, Validator>>
}
