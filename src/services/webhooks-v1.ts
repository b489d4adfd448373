// What a client from `api-quartet generate` makes its webhook functions of. Users keep such clients, so if one of these
// has to change, its V1 name gets a wrapper with the old signature.

export { createHandler as createWebhookHandlerV1 } from '../webhooks/handler.js'
export { checkAndSign as signWebhookV1, type SignOptions as SignOptionsV1 } from '../webhooks/sign.js'
export { type VerifiedEvent as EventV1, verifyEvent as verifyWebhookV1 } from '../webhooks/verify.js'
