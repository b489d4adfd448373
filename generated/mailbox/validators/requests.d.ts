// Generated from specs/mailbox/ by `npm run generate`. Do not edit.

import type { RequestValidators } from '../../../src/contract/validator.js'

/** The validators of what each operation takes. */
export declare const requests: {
  readonly signUp: RequestValidators
  readonly joinWaitlist: RequestValidators
  readonly listApiKeys: RequestValidators
  readonly createApiKey: RequestValidators
  readonly getApiKey: RequestValidators
  readonly revokeApiKey: RequestValidators
  readonly rotateApiKey: RequestValidators
  readonly listAgents: RequestValidators
  readonly createAgent: RequestValidators
  readonly getAgent: RequestValidators
  readonly updateAgent: RequestValidators
  readonly deactivateAgent: RequestValidators
  readonly getInstructions: RequestValidators
  readonly listAgentCredentials: RequestValidators
  readonly createAgentCredential: RequestValidators
  readonly getAgentCredential: RequestValidators
  readonly revokeAgentCredential: RequestValidators
  readonly listExpectedShipments: RequestValidators
  readonly createExpectedShipment: RequestValidators
  readonly cancelExpectedShipment: RequestValidators
  readonly listRules: RequestValidators
  readonly createRule: RequestValidators
  readonly updateRule: RequestValidators
  readonly deleteRule: RequestValidators
  readonly listMailboxes: RequestValidators
  readonly createMailbox: RequestValidators
  readonly listPackages: RequestValidators
  readonly getPackage: RequestValidators
  readonly listPackagePhotos: RequestValidators
  readonly listActions: RequestValidators
  readonly requestAction: RequestValidators
  readonly updateAction: RequestValidators
  readonly listForwardingRequests: RequestValidators
  readonly requestForwarding: RequestValidators
  readonly listScans: RequestValidators
  readonly requestScan: RequestValidators
  readonly listTags: RequestValidators
  readonly addTag: RequestValidators
  readonly removeTag: RequestValidators
  readonly listNotes: RequestValidators
  readonly addNote: RequestValidators
  readonly listMail: RequestValidators
  readonly sendMail: RequestValidators
  readonly getMail: RequestValidators
  readonly cancelMail: RequestValidators
  readonly listMessages: RequestValidators
  readonly sendMessage: RequestValidators
  readonly getMessage: RequestValidators
  readonly getWebhookSettings: RequestValidators
  readonly updateWebhookSettings: RequestValidators
  readonly listWebhookEvents: RequestValidators
  readonly getWebhookEvent: RequestValidators
  readonly getUsage: RequestValidators
  readonly listMcpTools: RequestValidators
  readonly getA2aAgentCard: RequestValidators
  readonly getWellKnownA2aAgentCard: RequestValidators
  readonly getOpenClawAgentCard: RequestValidators
  readonly listInboundItems: RequestValidators
  readonly getInboundItem: RequestValidators
  readonly listInboundItemPages: RequestValidators
  readonly getInboundForwardQuote: RequestValidators
  readonly requestInboundAction: RequestValidators
  readonly listInboundActivity: RequestValidators
  readonly createTestMail: RequestValidators
  readonly advanceTestMail: RequestValidators
}
