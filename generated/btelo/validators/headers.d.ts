// Generated from specs/btelo/ by `npm run generate`. Do not edit.

import type { Validator } from '../../../src/contract/validator.js'

/** The validators of response headers, by operation and status. */
export declare const headers: {
  readonly authorizeUser: Readonly<Record<string, Validator>>
  readonly createToken: Readonly<Record<string, Validator>>
  readonly getUserInfo: Readonly<Record<string, Validator>>
  readonly getJwks: Readonly<Record<string, Validator>>
  readonly getCurrentUser: Readonly<Record<string, Validator>>
  readonly getProfile: Readonly<Record<string, Validator>>
  readonly updateProfile: Readonly<Record<string, Validator>>
  readonly bindInviter: Readonly<Record<string, Validator>>
  readonly deleteAccount: Readonly<Record<string, Validator>>
  readonly sendEmail: Readonly<Record<string, Validator>>
  readonly listScheduledEmails: Readonly<Record<string, Validator>>
  readonly cancelScheduledEmail: Readonly<Record<string, Validator>>
  readonly listTiers: Readonly<Record<string, Validator>>
  readonly getSubscription: Readonly<Record<string, Validator>>
  readonly getOwnership: Readonly<Record<string, Validator>>
  readonly createCreditCheckout: Readonly<Record<string, Validator>>
  readonly listEntitlements: Readonly<Record<string, Validator>>
  readonly quoteEntitlement: Readonly<Record<string, Validator>>
  readonly redeemEntitlement: Readonly<Record<string, Validator>>
  readonly upsertBillingApp: Readonly<Record<string, Validator>>
  readonly upsertBillingProduct: Readonly<Record<string, Validator>>
  readonly getBillingConfig: Readonly<Record<string, Validator>>
  readonly syncAppleTransaction: Readonly<Record<string, Validator>>
  readonly deliverAppleNotification: Readonly<Record<string, Validator>>
  readonly getAiReadme: Readonly<Record<string, Validator>>
  readonly getAiPricing: Readonly<Record<string, Validator>>
  readonly getAiQuota: Readonly<Record<string, Validator>>
  readonly listAiUsage: Readonly<Record<string, Validator>>
  readonly createChatCompletion: Readonly<Record<string, Validator>>
  readonly createMessage: Readonly<Record<string, Validator>>
  readonly createResponse: Readonly<Record<string, Validator>>
  readonly createImage: Readonly<Record<string, Validator>>
  readonly createIconPack: Readonly<Record<string, Validator>>
  readonly createSpeech: Readonly<Record<string, Validator>>
  readonly generateVideo: Readonly<Record<string, Validator>>
  readonly generateMusic: Readonly<Record<string, Validator>>
  readonly generateLyrics: Readonly<Record<string, Validator>>
  readonly searchWeb: Readonly<Record<string, Validator>>
  readonly analyzeImage: Readonly<Record<string, Validator>>
  readonly listMeta: Readonly<Record<string, Validator>>
  readonly getMeta: Readonly<Record<string, Validator>>
  readonly putMeta: Readonly<Record<string, Validator>>
  readonly deleteMeta: Readonly<Record<string, Validator>>
  readonly listAnnouncements: Readonly<Record<string, Validator>>
  readonly listFeedback: Readonly<Record<string, Validator>>
  readonly createFeedback: Readonly<Record<string, Validator>>
  readonly addFeedbackMessage: Readonly<Record<string, Validator>>
  readonly listIntegrations: Readonly<Record<string, Validator>>
  readonly createIntegration: Readonly<Record<string, Validator>>
  readonly updateIntegration: Readonly<Record<string, Validator>>
  readonly rotateIntegrationSecret: Readonly<Record<string, Validator>>
  readonly setIntegrationDisabled: Readonly<Record<string, Validator>>
}
