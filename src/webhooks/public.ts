// The exports that the entry points of all services with webhooks share.

export { WebhookVerificationError, type WebhookRejection } from './errors.js'
export type { WebhookHandler, WebhookHandlerOptions } from './handler.js'
export type { SignedWebhook } from './sign.js'
export type { UnknownEvent, VerifyOptions } from './verify.js'
