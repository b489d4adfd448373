// Generated from specs/mailbox/ by `npm run generate`. Do not edit.

import type { ResponseValidators } from '../../../src/contract/validator.js'

/** The part of `responses` that a client needs, since it checks no error. */
export declare const successes: {
  readonly signUp: ResponseValidators
  readonly joinWaitlist: ResponseValidators
  readonly listApiKeys: ResponseValidators
  readonly createApiKey: ResponseValidators
  readonly getApiKey: ResponseValidators
  readonly revokeApiKey: ResponseValidators
  readonly rotateApiKey: ResponseValidators
  readonly listAgents: ResponseValidators
  readonly createAgent: ResponseValidators
  readonly getAgent: ResponseValidators
  readonly updateAgent: ResponseValidators
  readonly deactivateAgent: ResponseValidators
  readonly getInstructions: ResponseValidators
  readonly listAgentCredentials: ResponseValidators
  readonly createAgentCredential: ResponseValidators
  readonly getAgentCredential: ResponseValidators
  readonly revokeAgentCredential: ResponseValidators
  readonly listExpectedShipments: ResponseValidators
  readonly createExpectedShipment: ResponseValidators
  readonly cancelExpectedShipment: ResponseValidators
  readonly listRules: ResponseValidators
  readonly createRule: ResponseValidators
  readonly updateRule: ResponseValidators
  readonly deleteRule: ResponseValidators
  readonly listMailboxes: ResponseValidators
  readonly createMailbox: ResponseValidators
  readonly listPackages: ResponseValidators
  readonly getPackage: ResponseValidators
  readonly listPackagePhotos: ResponseValidators
  readonly listActions: ResponseValidators
  readonly requestAction: ResponseValidators
  readonly updateAction: ResponseValidators
  readonly listForwardingRequests: ResponseValidators
  readonly requestForwarding: ResponseValidators
  readonly listScans: ResponseValidators
  readonly requestScan: ResponseValidators
  readonly listTags: ResponseValidators
  readonly addTag: ResponseValidators
  readonly removeTag: ResponseValidators
  readonly listNotes: ResponseValidators
  readonly addNote: ResponseValidators
  readonly listMail: ResponseValidators
  readonly sendMail: ResponseValidators
  readonly getMail: ResponseValidators
  readonly cancelMail: ResponseValidators
  readonly listMessages: ResponseValidators
  readonly sendMessage: ResponseValidators
  readonly getMessage: ResponseValidators
  readonly getWebhookSettings: ResponseValidators
  readonly updateWebhookSettings: ResponseValidators
  readonly listWebhookEvents: ResponseValidators
  readonly getWebhookEvent: ResponseValidators
  readonly getUsage: ResponseValidators
  readonly listMcpTools: ResponseValidators
  readonly getA2aAgentCard: ResponseValidators
  readonly getWellKnownA2aAgentCard: ResponseValidators
  readonly getOpenClawAgentCard: ResponseValidators
  readonly listInboundItems: ResponseValidators
  readonly getInboundItem: ResponseValidators
  readonly listInboundItemPages: ResponseValidators
  readonly getInboundForwardQuote: ResponseValidators
  readonly requestInboundAction: ResponseValidators
  readonly listInboundActivity: ResponseValidators
  readonly createTestMail: ResponseValidators
  readonly advanceTestMail: ResponseValidators
}
