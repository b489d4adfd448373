import { contract } from '../../../generated/mandate/contract.js'
import type { Events } from '../../../generated/mandate/methods.js'
import { webhooks } from '../../../generated/mandate/validators/webhooks.js'
import { createHandler, type WebhookHandler, type WebhookHandlerOptions } from '../../webhooks/handler.js'
import { checkAndSign, type SignedWebhook, type SignOptions } from '../../webhooks/sign.js'
import { type VerifiedEvent, verifyEvent, type VerifyOptions } from '../../webhooks/verify.js'

/** A verified event. `type` narrows `payload`. */
export type MandateEvent = VerifiedEvent<Events>

/** Checks a delivery's signature and reads its event. Throws a `WebhookVerificationError` for one not to be trusted. */
export function verifyWebhook(options: VerifyOptions): Promise<MandateEvent> {
  return verifyEvent<Events>({ contract, webhooks }, options)
}

/** Makes a signed delivery, for tests of your own receiver. */
export function signWebhook<Type extends string>(options: SignOptions<Events, Type>): Promise<SignedWebhook> {
  return checkAndSign(contract.webhookDelivery, options)
}

/** Makes a receiver for a web `Request` or a node:http request, which verifies and then dispatches by event type. */
export function createWebhookHandler(options: WebhookHandlerOptions<Events>): WebhookHandler {
  return createHandler({ contract, webhooks }, options)
}
