// Generated from specs/btelo/ by `npm run generate`. Do not edit.

import type { RequestValidators } from '../../../src/contract/validator.js'

/** The validators of what each operation takes. */
export declare const requests: {
  readonly authorizeUser: RequestValidators
  readonly createToken: RequestValidators
  readonly getUserInfo: RequestValidators
  readonly getJwks: RequestValidators
  readonly getCurrentUser: RequestValidators
  readonly getProfile: RequestValidators
  readonly updateProfile: RequestValidators
  readonly bindInviter: RequestValidators
  readonly deleteAccount: RequestValidators
  readonly sendEmail: RequestValidators
  readonly listScheduledEmails: RequestValidators
  readonly cancelScheduledEmail: RequestValidators
  readonly listTiers: RequestValidators
  readonly getSubscription: RequestValidators
  readonly getOwnership: RequestValidators
  readonly createCreditCheckout: RequestValidators
  readonly listEntitlements: RequestValidators
  readonly quoteEntitlement: RequestValidators
  readonly redeemEntitlement: RequestValidators
  readonly upsertBillingApp: RequestValidators
  readonly upsertBillingProduct: RequestValidators
  readonly getBillingConfig: RequestValidators
  readonly syncAppleTransaction: RequestValidators
  readonly deliverAppleNotification: RequestValidators
  readonly getAiReadme: RequestValidators
  readonly getAiPricing: RequestValidators
  readonly getAiQuota: RequestValidators
  readonly listAiUsage: RequestValidators
  readonly createChatCompletion: RequestValidators
  readonly createMessage: RequestValidators
  readonly createResponse: RequestValidators
  readonly createImage: RequestValidators
  readonly createIconPack: RequestValidators
  readonly createSpeech: RequestValidators
  readonly generateVideo: RequestValidators
  readonly generateMusic: RequestValidators
  readonly generateLyrics: RequestValidators
  readonly searchWeb: RequestValidators
  readonly analyzeImage: RequestValidators
  readonly listMeta: RequestValidators
  readonly getMeta: RequestValidators
  readonly putMeta: RequestValidators
  readonly deleteMeta: RequestValidators
  readonly listAnnouncements: RequestValidators
  readonly listFeedback: RequestValidators
  readonly createFeedback: RequestValidators
  readonly addFeedbackMessage: RequestValidators
  readonly listIntegrations: RequestValidators
  readonly createIntegration: RequestValidators
  readonly updateIntegration: RequestValidators
  readonly rotateIntegrationSecret: RequestValidators
  readonly setIntegrationDisabled: RequestValidators
}
