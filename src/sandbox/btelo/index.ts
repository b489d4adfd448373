import { contract } from '../../../generated/btelo/contract.js'
import { requests } from '../../../generated/btelo/validators/requests.js'
import { MAX_BODY_BYTES } from '../core/body.js'
import type { Instance, SandboxService } from '../core/service.js'
import { accountHandlers } from './account.js'
import { aiAccountHandlers } from './ai/account.js'
import { chatHandlers } from './ai/chat.js'
import { downloadPage } from './ai/downloads.js'
import { mediaHandlers } from './ai/media.js'
import { messageHandlers } from './ai/messages.js'
import { responseHandlers } from './ai/responses.js'
import { MAX_IMAGE_BYTES, toolHandlers } from './ai/tools.js'
import { announcementHandlers } from './announcements.js'
import { appleHandlers } from './apple.js'
import { billingHandlers } from './billing.js'
import { checkoutHandlers, checkoutPage } from './checkout.js'
import { type BteloControls, createControls } from './controls.js'
import { emailHandlers, emailTasks } from './email.js'
import { entitlementHandlers } from './entitlements.js'
import { envelope, injected, refuse } from './errors.js'
import { feedbackHandlers } from './feedback.js'
import { identify } from './identify.js'
import { integrationHandlers } from './integrations.js'
import { loginPage } from './login.js'
import { metaHandlers } from './meta.js'
import { oauthHandlers } from './oauth.js'
import { CREDENTIALS, seed } from './seed.js'
import { createState, type Handlers } from './state.js'
import { subscriptionHandlers } from './subscriptions.js'

// Base64 takes four characters for three bytes.
const WITH_INLINE_IMAGE = Math.ceil(MAX_IMAGE_BYTES / 3) * 4 + MAX_BODY_BYTES

export const service: SandboxService<Instance<BteloControls, typeof CREDENTIALS, undefined>> = {
  contract,
  // authorizeUser runs its validator itself, because OAuth reports such errors by a redirect to the client.
  requests: { ...requests, authorizeUser: {} },
  bodyLimits: {
    analyzeImage: WITH_INLINE_IMAGE,
    createChatCompletion: WITH_INLINE_IMAGE,
    createMessage: WITH_INLINE_IMAGE,
    createResponse: WITH_INLINE_IMAGE,
  },
  refuse,
  injected,
  envelope,
  create(runtime) {
    const state = createState(runtime)
    seed(state)
    const handlers: Handlers = {
      ...oauthHandlers(state),
      ...accountHandlers(state),
      ...emailHandlers(state),
      ...subscriptionHandlers(state),
      ...checkoutHandlers(state),
      ...entitlementHandlers(state),
      ...billingHandlers(state),
      ...appleHandlers(state),
      ...aiAccountHandlers(state),
      ...chatHandlers(state),
      ...messageHandlers(state),
      ...responseHandlers(state),
      ...mediaHandlers(state),
      ...toolHandlers(state),
      ...metaHandlers(state),
      ...announcementHandlers(state),
      ...feedbackHandlers(state),
      ...integrationHandlers(state),
    }
    return {
      credentials: { ...CREDENTIALS },
      webhookSecret: undefined,
      identify: (presented) => identify(state, presented),
      handlers,
      controls: createControls(state),
      tasks: emailTasks(state),
      pages: { login: loginPage(state), checkout: checkoutPage(state), download: downloadPage },
    }
  },
}
