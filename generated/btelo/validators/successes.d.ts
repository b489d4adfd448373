// Generated from specs/btelo/ by `npm run generate`. Do not edit.

import type { ResponseValidators } from '../../../src/contract/validator.js'

/** The part of `responses` that a client needs, since it checks no error. */
export declare const successes: {
  readonly authorizeUser: ResponseValidators
  readonly createToken: ResponseValidators
  readonly getUserInfo: ResponseValidators
  readonly getJwks: ResponseValidators
  readonly getCurrentUser: ResponseValidators
  readonly getProfile: ResponseValidators
  readonly updateProfile: ResponseValidators
  readonly bindInviter: ResponseValidators
  readonly deleteAccount: ResponseValidators
  readonly sendEmail: ResponseValidators
  readonly listScheduledEmails: ResponseValidators
  readonly cancelScheduledEmail: ResponseValidators
  readonly listTiers: ResponseValidators
  readonly getSubscription: ResponseValidators
  readonly getOwnership: ResponseValidators
  readonly createCreditCheckout: ResponseValidators
  readonly listEntitlements: ResponseValidators
  readonly quoteEntitlement: ResponseValidators
  readonly redeemEntitlement: ResponseValidators
  readonly upsertBillingApp: ResponseValidators
  readonly upsertBillingProduct: ResponseValidators
  readonly getBillingConfig: ResponseValidators
  readonly syncAppleTransaction: ResponseValidators
  readonly deliverAppleNotification: ResponseValidators
  readonly getAiReadme: ResponseValidators
  readonly getAiPricing: ResponseValidators
  readonly getAiQuota: ResponseValidators
  readonly listAiUsage: ResponseValidators
  readonly createChatCompletion: ResponseValidators
  readonly createMessage: ResponseValidators
  readonly createResponse: ResponseValidators
  readonly createImage: ResponseValidators
  readonly createIconPack: ResponseValidators
  readonly createSpeech: ResponseValidators
  readonly generateVideo: ResponseValidators
  readonly generateMusic: ResponseValidators
  readonly generateLyrics: ResponseValidators
  readonly searchWeb: ResponseValidators
  readonly analyzeImage: ResponseValidators
  readonly listMeta: ResponseValidators
  readonly getMeta: ResponseValidators
  readonly putMeta: ResponseValidators
  readonly deleteMeta: ResponseValidators
  readonly listAnnouncements: ResponseValidators
  readonly listFeedback: ResponseValidators
  readonly createFeedback: ResponseValidators
  readonly addFeedbackMessage: ResponseValidators
  readonly listIntegrations: ResponseValidators
  readonly createIntegration: ResponseValidators
  readonly updateIntegration: ResponseValidators
  readonly rotateIntegrationSecret: ResponseValidators
  readonly setIntegrationDisabled: ResponseValidators
}
