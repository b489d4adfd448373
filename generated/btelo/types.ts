// Generated from specs/btelo/ by `npm run generate`. Do not edit.

import type * as Schemas from './schemas.js'

export interface paths {
  '/api/oauth/authorize': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Start a login
     * The address to which you send a user's browser. btelo has the user log in, then returns the browser to
     *     `redirect_uri` with a code for `createToken`. Desktop and mobile apps have to send `code_challenge`.
     */
    get: operations['authorizeUser']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/oauth/token': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Get an access token
     * Trades an authorization code, or a refresh token, for an access token. A login that began with a PKCE challenge
     *     is completed with `code_verifier`; any other with `client_secret`.
     */
    post: operations['createToken']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/oauth/userinfo': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Identify a token's user
     * Says whose access token this is, in OpenID Connect's claim names.
     */
    get: operations['getUserInfo']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/oauth/jwks.json': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get the signing keys
     * Publishes the RSA keys with which you can check an access token without asking btelo.
     */
    get: operations['getJwks']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/auth/me': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get the logged-in user
     * Says whose browser session this is. Only the cookie is accepted.
     */
    get: operations['getCurrentUser']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/profile': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get a profile
     * Reads the caller's profile or, on a signed request, that of `user_id`.
     */
    get: operations['getProfile']
    /**
     * Update a profile
     * Changes the fields that you send and keeps the rest, although the method is PUT. The vendor names the cookie and
     *     the signature; that a bearer token works too is inferred from `getProfile`.
     */
    put: operations['updateProfile']
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/profile/inviter': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Name a user's inviter
     * Records who invited a user who signed up without an invite. It works once and cannot be undone. From then on, the
     *     user's subscription payments earn the inviter rewards or, for a share partner, commission. The vendor does not
     *     say which credentials it takes; those of `getProfile` are assumed.
     */
    post: operations['bindInviter']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/account/delete': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Delete the logged-in account
     * Erases the account with its logins and app data; past orders stay on file for the books. It takes a browser
     *     session and nothing else. Subscriptions at Apple or Stripe keep billing until the user ends them there.
     */
    post: operations['deleteAccount']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/email/send': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Send or schedule an email
     * Writes to a btelo user at their account's address, at once or at `send_at`.
     */
    post: operations['sendEmail']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/email/scheduled': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List scheduled emails
     * Shows the emails that were scheduled, and whether each has been sent or cancelled.
     */
    get: operations['listScheduledEmails']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/email/scheduled/{id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    post?: never
    /**
     * Cancel a scheduled email
     * Keeps an email that is still waiting from going out.
     */
    delete: operations['cancelScheduledEmail']
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/tiers': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List tiers
     * Lists the levels at which a user can subscribe.
     */
    get: operations['listTiers']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/subscription': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get a user's subscription
     * Says what a user is subscribed to now and, if you name a tier, whether that reaches it.
     */
    get: operations['getSubscription']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/ownership': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Check app ownership
     * Lists the apps that a user owns, and can test for one of them. Only btelo's admins can grant ownership.
     */
    get: operations['getOwnership']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/credits/checkout-url': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Open a checkout for credits
     * Gives the address of a page on which the user can buy a pack of wallet credits. The reference has nothing on this
     *     operation but one sample request, made with a bearer token.
     */
    post: operations['createCreditCheckout']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/entitlements': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List a user's entitlements
     * Lists what a user is entitled to now. With both `product` and `sku`, it also answers for that one pair.
     */
    get: operations['listEntitlements']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/entitlements/quote': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Convert a price to credits
     * Says how many credits a dollar price comes to, on the curve by which credits are sold. Nothing is charged, and
     *     nothing has to be set up at btelo first.
     */
    post: operations['quoteEntitlement']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/entitlements/redeem': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Buy an entitlement with credits
     * Takes credits from a user's wallet and grants lifetime access to something of yours. You set the SKU and the price
     *     in the request, which is why only a signed call is accepted. If the user already holds that SKU of your product,
     *     you get the entitlement back and nothing is charged.
     *
     *     Name the user with `user_id` or with `X-User-ID`; one of the two is required.
     */
    post: operations['redeemEntitlement']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/billing/apps': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Create or update a billing app
     * Registers an app that sells through btelo, or overwrites the one with this id. For admin integrations.
     */
    post: operations['upsertBillingApp']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/billing/products': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Create or update a store product
     * Tells btelo what a product at Apple or Stripe buys, be it a tier or wallet credits. An earlier mapping of that
     *     product is overwritten. For admin integrations.
     */
    post: operations['upsertBillingProduct']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/billing/config': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get an app's store products
     * Lists what an app sells in one store, so that the app need not ship with its StoreKit ids built in.
     */
    get: operations['getBillingConfig']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/iap/apple/transactions': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Report an App Store purchase
     * Call this from the app after a StoreKit purchase. btelo confirms it with Apple, compares its bundle and product
     *     with the app's mappings, and gives the user the subscription or the credits. Set `appAccountToken` on the
     *     purchase if you can, since Apple's notification may reach btelo first and needs it to find the user.
     */
    post: operations['syncAppleTransaction']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/iap/apple/notifications': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Deliver an App Store notification
     * Apple calls this; your app does not. In App Store Connect, enter this address for version 2 server notifications,
     *     for production and for sandbox. All apps can share it: btelo finds the purchase by its `bundleId` and its
     *     `originalTransactionId` or `appAccountToken`, and checks the mapping before it changes a subscription or wallet.
     */
    post: operations['deliverAppleNotification']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/ai/readme': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get the AI proxy's documentation
     * The vendor's own account of the AI routes, their credentials and their formats, as JSON.
     */
    get: operations['getAiReadme']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/ai/pricing': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get AI prices
     * Lists the enabled models with their prices in credits. Admins can change both, so fetch it each time your app
     *     starts instead of building prices in.
     */
    get: operations['getAiPricing']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/ai/quota': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get a user's AI allowance
     * Says what is left of this month's credits and what the wallet holds. A signed request is not accepted.
     */
    get: operations['getAiQuota']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/ai/usage': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List a user's AI usage
     * Shows the latest metered calls of the token's user.
     */
    get: operations['listAiUsage']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/chat/completions': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Create a chat completion
     * Continues a conversation in OpenAI's Chat Completions format, whole or as a stream. The models are MiniMax's.
     *     Codex from version 0.95 needs `createResponse` instead.
     */
    post: operations['createChatCompletion']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/messages': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Create a message
     * Continues a conversation in Anthropic's Messages format, whole or as a stream. The models are MiniMax's. With a
     *     bearer token, the call is paid from the allowance of the user's tier and from their wallet.
     */
    post: operations['createMessage']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/responses': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Stream a response
     * Continues a conversation in OpenAI's Responses format, and always answers with a stream. Codex uses it from
     *     version 0.95, given `wire_api = "responses"` for the provider in `~/.codex/config.toml`. btelo rewrites the
     *     request as a chat completion, so count only on messages and function calls. It is metered like the other AI routes.
     */
    post: operations['createResponse']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/images/generations': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Generate images
     * Passes a request to OpenAI's image generation, with resizing done by btelo. With a bearer token, the user pays for
     *     each image by its model, size and quality.
     */
    post: operations['createImage']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/images/icon-pack': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Make app icons from an image
     * Renders one picture at every icon size that macOS and iOS ask for. No model is involved. A call costs 50 credits,
     *     or nothing when `Btelo-Product` is `btelo-up`.
     */
    post: operations['createIconPack']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/audio/speech': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Turn text into speech
     * Passes a request to OpenAI's speech models. With a bearer token, the user pays by the character.
     */
    post: operations['createSpeech']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/minimax/video/generation': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Generate a video
     * Has MiniMax make a clip, and keeps the connection open until it is done: btelo checks every five seconds, for up
     *     to five minutes. The price is taken at the start and given back in full if MiniMax fails or time runs out. Only
     *     the combinations of model, resolution and duration under `video` in `getAiPricing` are accepted.
     */
    post: operations['generateVideo']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/minimax/music/generation': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Generate a song
     * Has MiniMax make a track of at most five minutes, and waits for it. The price does not depend on the length.
     */
    post: operations['generateMusic']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/minimax/music/lyrics': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Generate lyrics
     * Has MiniMax write the words of a song. Its fixed price is that of `lyrics-gen` under `music` in `getAiPricing`.
     */
    post: operations['generateLyrics']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/coding_plan/search': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Search the web
     * Runs the `web_search` tool of MiniMax's coding-plan MCP server. An agent gets short structured results where a
     *     fetched page would fill its context with HTML. It is metered like the other AI routes.
     */
    post: operations['searchWeb']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/v1/coding_plan/vlm': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Ask about an image
     * Runs the `understand_image` tool of MiniMax's coding-plan MCP server. It is metered like the other AI routes.
     */
    post: operations['analyzeImage']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/meta': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List stored values
     * Reads everything that is stored for the token's user.
     */
    get: operations['listMeta']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/meta/{kind}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * Get a stored value
     * Reads what the user has stored under one kind.
     */
    get: operations['getMeta']
    /**
     * Store a value
     * Keeps a JSON value for the user. Each kind holds one value, so an earlier one is replaced.
     */
    put: operations['putMeta']
    post?: never
    /**
     * Delete a stored value
     * Forgets what the user has stored under one kind.
     */
    delete: operations['deleteMeta']
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/announcements': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List an app's announcements
     * Gives the notices that are switched on for an app and have not expired. btelo does not filter by audience or track
     *     who has seen what: your app does both.
     */
    get: operations['listAnnouncements']
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/feedback': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List a user's feedback threads
     * Reads one user's threads about one product, with the admins' answers. Name the product with `product_name` or
     *     `Btelo-Product`, and the user with `user_id`, a header or a bearer token. As no credentials are needed, anyone who
     *     can guess a user's id can read their threads.
     */
    get: operations['listFeedback']
    put?: never
    /**
     * Open a feedback thread
     * Sends a user's message to btelo's admins. No credentials are needed, and the user need not have a btelo account.
     *
     *     The product has to be named, in the body or in `Btelo-Product`. So does the user: in the body, the query or a
     *     header, or else by a bearer token.
     */
    post: operations['createFeedback']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/api/v1/feedback/{id}/messages': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Follow up on a thread
     * Adds a message from the user who opened the thread. Name that user in the body, the query or a header, or else by
     *     a bearer token. A product, if you name one, has to be the thread's too.
     */
    post: operations['addFeedbackMessage']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/admin/integrations': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /**
     * List integrations
     * Reads every integration. The reply holds each one's secret in the clear, so keep it out of logs.
     */
    get: operations['listIntegrations']
    put?: never
    /**
     * Register an integration
     * Gives a product an id and a secret. An integration can be disabled later, but not deleted.
     */
    post: operations['createIntegration']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/admin/integrations/{id}': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    post?: never
    delete?: never
    options?: never
    head?: never
    /**
     * Update an integration
     * Sets an integration's name, redirect URIs and admin right; its secret stays. The vendor does not say whether an
     *     optional field that you leave out is kept or reset, so send all three.
     */
    patch: operations['updateIntegration']
    trace?: never
  }
  '/admin/integrations/{id}/rotate': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Rotate an integration's secret
     * Makes a new secret. The old one stops working at once, with no overlap.
     */
    post: operations['rotateIntegrationSecret']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
  '/admin/integrations/{id}/disable': {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    get?: never
    put?: never
    /**
     * Disable or enable an integration
     * Switches an integration off, or on again. While it is off, its signed calls and its logins get a 401.
     */
    post: operations['setIntegrationDisabled']
    delete?: never
    options?: never
    head?: never
    patch?: never
    trace?: never
  }
}
export type webhooks = Record<string, never>
export interface components {
  schemas: {
    OAuthErrorResponse: Schemas.OAuthErrorResponse
    ErrorText: Schemas.ErrorText
    TokenRequest: Schemas.TokenRequest
    Token: Schemas.Token
    UserInfo: Schemas.UserInfo
    ErrorResponse: Schemas.ErrorResponse
    Jwk: Schemas.Jwk
    Jwks: Schemas.Jwks
    OwnedApps: Schemas.OwnedApps
    Profile: Schemas.Profile
    ProfileUpdate: Schemas.ProfileUpdate
    InviterRequest: Schemas.InviterRequest
    InviterBinding: Schemas.InviterBinding
    AccountDeletionRequest: Schemas.AccountDeletionRequest
    AccountDeletion: Schemas.AccountDeletion
    EmailRequest: Schemas.EmailRequest
    Email: Schemas.Email
    ScheduledEmail: Schemas.ScheduledEmail
    ScheduledEmailList: Schemas.ScheduledEmailList
    Tier: Schemas.Tier
    TierList: Schemas.TierList
    Subscription: Schemas.Subscription
    Ownership: Schemas.Ownership
    CreditCheckoutRequest: Schemas.CreditCheckoutRequest
    CreditCheckout: Schemas.CreditCheckout
    Entitlement: Schemas.Entitlement
    EntitlementList: Schemas.EntitlementList
    QuoteRequest: Schemas.QuoteRequest
    Quote: Schemas.Quote
    RedemptionRequest: Schemas.RedemptionRequest
    Redemption: Schemas.Redemption
    BillingAppRequest: Schemas.BillingAppRequest
    BillingApp: Schemas.BillingApp
    StorePlatform: Schemas.StorePlatform
    BillingProductRequest: Schemas.BillingProductRequest
    BillingProduct: Schemas.BillingProduct
    BillingConfig: Schemas.BillingConfig
    AppleTransactionRequest: Schemas.AppleTransactionRequest
    AppleTransaction: Schemas.AppleTransaction
    AppleNotification: Schemas.AppleNotification
    JsonObject: Schemas.JsonObject
    AiReadme: Schemas.AiReadme
    ChatPrice: Schemas.ChatPrice
    ImagePrice: Schemas.ImagePrice
    SpeechPrice: Schemas.SpeechPrice
    VideoPrice: Schemas.VideoPrice
    MusicPrice: Schemas.MusicPrice
    AiPricing: Schemas.AiPricing
    AiQuota: Schemas.AiQuota
    AiUsage: Schemas.AiUsage
    AiUsageList: Schemas.AiUsageList
    TextModel: Schemas.TextModel
    ChatContentPart: Schemas.ChatContentPart
    ChatToolCall: Schemas.ChatToolCall
    ChatInputMessage: Schemas.ChatInputMessage
    ChatTool: Schemas.ChatTool
    OpenAiToolChoice: Schemas.OpenAiToolChoice
    ChatCompletionRequest: Schemas.ChatCompletionRequest
    ChatOutputMessage: Schemas.ChatOutputMessage
    ChatFinishReason: Schemas.ChatFinishReason
    ChatChoice: Schemas.ChatChoice
    ChatUsage: Schemas.ChatUsage
    ChatCompletion: Schemas.ChatCompletion
    ChatToolCallDelta: Schemas.ChatToolCallDelta
    ChatDelta: Schemas.ChatDelta
    ChatChunkChoice: Schemas.ChatChunkChoice
    ChatCompletionChunk: Schemas.ChatCompletionChunk
    OpenAiErrorDetail: Schemas.OpenAiErrorDetail
    OpenAiErrorResponse: Schemas.OpenAiErrorResponse
    JsonValue: Schemas.JsonValue
    InputBlock: Schemas.InputBlock
    InputContent: Schemas.InputContent
    InputMessage: Schemas.InputMessage
    MessageTool: Schemas.MessageTool
    MessageRequest: Schemas.MessageRequest
    TextBlock: Schemas.TextBlock
    ThinkingBlock: Schemas.ThinkingBlock
    ToolUseBlock: Schemas.ToolUseBlock
    ContentBlock: Schemas.ContentBlock
    StopReason: Schemas.StopReason
    MessageUsage: Schemas.MessageUsage
    Message: Schemas.Message
    MessageStartEvent: Schemas.MessageStartEvent
    ContentBlockStartEvent: Schemas.ContentBlockStartEvent
    TextDelta: Schemas.TextDelta
    ThinkingDelta: Schemas.ThinkingDelta
    SignatureDelta: Schemas.SignatureDelta
    InputJsonDelta: Schemas.InputJsonDelta
    ContentBlockDelta: Schemas.ContentBlockDelta
    ContentBlockDeltaEvent: Schemas.ContentBlockDeltaEvent
    ContentBlockStopEvent: Schemas.ContentBlockStopEvent
    MessageDeltaEvent: Schemas.MessageDeltaEvent
    MessageStopEvent: Schemas.MessageStopEvent
    MessagePingEvent: Schemas.MessagePingEvent
    AnthropicErrorDetail: Schemas.AnthropicErrorDetail
    MessageErrorEvent: Schemas.MessageErrorEvent
    MessageStreamEvent: Schemas.MessageStreamEvent
    AnthropicErrorResponse: Schemas.AnthropicErrorResponse
    ResponseInputPart: Schemas.ResponseInputPart
    ResponseInputItem: Schemas.ResponseInputItem
    ResponseTool: Schemas.ResponseTool
    ResponseRequest: Schemas.ResponseRequest
    ResponseOutputPart: Schemas.ResponseOutputPart
    ResponseOutputMessage: Schemas.ResponseOutputMessage
    ResponseFunctionCall: Schemas.ResponseFunctionCall
    ResponseOutputItem: Schemas.ResponseOutputItem
    ResponseUsage: Schemas.ResponseUsage
    ModelResponse: Schemas.ModelResponse
    ResponseCreatedEvent: Schemas.ResponseCreatedEvent
    ResponseOutputItemAddedEvent: Schemas.ResponseOutputItemAddedEvent
    ResponseTextDeltaEvent: Schemas.ResponseTextDeltaEvent
    ResponseOutputItemDoneEvent: Schemas.ResponseOutputItemDoneEvent
    ResponseCompletedEvent: Schemas.ResponseCompletedEvent
    ResponseContentPartAddedEvent: Schemas.ResponseContentPartAddedEvent
    ResponseArgumentsDeltaEvent: Schemas.ResponseArgumentsDeltaEvent
    ResponseIncompleteEvent: Schemas.ResponseIncompleteEvent
    ResponseFailedEvent: Schemas.ResponseFailedEvent
    ResponseErrorEvent: Schemas.ResponseErrorEvent
    ResponseStreamEvent: Schemas.ResponseStreamEvent
    ImageRequest: Schemas.ImageRequest
    GeneratedImage: Schemas.GeneratedImage
    ImageGeneration: Schemas.ImageGeneration
    IconPackRequest: Schemas.IconPackRequest
    SpeechRequest: Schemas.SpeechRequest
    VideoRequest: Schemas.VideoRequest
    Video: Schemas.Video
    AudioSetting: Schemas.AudioSetting
    MusicRequest: Schemas.MusicRequest
    MusicTrack: Schemas.MusicTrack
    MiniMaxStatus: Schemas.MiniMaxStatus
    Music: Schemas.Music
    LyricsRequest: Schemas.LyricsRequest
    Lyrics: Schemas.Lyrics
    WebSearchRequest: Schemas.WebSearchRequest
    WebSearchResult: Schemas.WebSearchResult
    WebSearch: Schemas.WebSearch
    ImageAnalysisRequest: Schemas.ImageAnalysisRequest
    ImageAnalysis: Schemas.ImageAnalysis
    MetaEntry: Schemas.MetaEntry
    MetaList: Schemas.MetaList
    Audience: Schemas.Audience
    LocalizedText: Schemas.LocalizedText
    Announcement: Schemas.Announcement
    AnnouncementList: Schemas.AnnouncementList
    FeedbackMessage: Schemas.FeedbackMessage
    FeedbackThread: Schemas.FeedbackThread
    FeedbackList: Schemas.FeedbackList
    SystemInfo: Schemas.SystemInfo
    FeedbackRequest: Schemas.FeedbackRequest
    CreatedFeedback: Schemas.CreatedFeedback
    FeedbackMessageRequest: Schemas.FeedbackMessageRequest
    UpdatedFeedback: Schemas.UpdatedFeedback
    IntegrationSecret: Schemas.IntegrationSecret
    Integration: Schemas.Integration
    IntegrationList: Schemas.IntegrationList
    IntegrationRequest: Schemas.IntegrationRequest
    IntegrationUpdate: Schemas.IntegrationUpdate
    RotatedSecret: Schemas.RotatedSecret
    IntegrationDisabledRequest: Schemas.IntegrationDisabledRequest
  }
  responses: {
    /** The client is unknown or `redirect_uri` is not one of its own, so the browser cannot be sent back. */
    AuthorizationRefused: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "invalid_request",
         *       "error_description": "The client is not known."
         *     }
         */
        'application/json': Schemas.OAuthErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The integration is disabled. The vendor gives this status for OAuth as a whole, not for this step. */
    ClientDisabled: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "invalid_request",
         *       "error_description": "The client is not known."
         *     }
         */
        'application/json': Schemas.OAuthErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The request is malformed, or its code, verifier, redirect URI or refresh token does not hold. */
    GrantRefused: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "invalid_client",
         *       "error_description": "The client is not known."
         *     }
         */
        'application/json': Schemas.OAuthErrorResponse
      }
    }
    /** The integration is unknown or disabled, or its secret is wrong. */
    ClientRefused: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "invalid_client",
         *       "error_description": "The client is not known."
         *     }
         */
        'application/json': Schemas.OAuthErrorResponse
      }
    }
    /** The access token is absent, expired or not btelo's. */
    TokenRefused: {
      headers: {
        /**
         * The bearer challenge of RFC 6750.
         * @example Bearer error="invalid_token"
         */
        'WWW-Authenticate'?: string
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** There is no valid session cookie. */
    NotLoggedIn: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** A parameter or the body is missing or not valid. */
    BadRequest: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The credentials are absent, wrong, expired or of a kind not accepted here, or the integration is disabled. */
    Unauthorized: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** No btelo user has this `user_id`. */
    UserNotFound: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The code is malformed, belongs to nobody, or is the user's own. */
    InviteRefused: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** An inviter was bound before, and that is final. */
    InviterAlreadyBound: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** `user_id_confirm` is absent, or differs from the id of the logged-in user. */
    ConfirmationMismatch: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** There is no such email, or it has gone out. */
    EmailNotPending: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** No credit pack has this slug. */
    CreditPackNotFound: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The provider behind btelo failed or could not be reached. */
    UpstreamFailed: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The signature headers are absent or wrong. A bearer token does not count here. */
    NotSigned: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The user has too few credits left. */
    InsufficientCredits: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** `product` is not the id of the signing integration. The vendor states the rule but not the status. */
    ProductMismatch: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** This `idempotency_key` was first used for another purchase. The vendor does not say what happens then. */
    IdempotencyKeyReused: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The caller is known, but is no admin. */
    NotAdmin: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** No billing app has this `app_id`, or it is disabled. */
    AppNotFound: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The purchase is already recorded for another user. */
    TransactionClaimed: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The update failed in a way that another attempt may get past. */
    NotificationNotApplied: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The body is not valid, the model is not enabled, or `Btelo-Product` is missing or unregistered. */
    OpenAiBadRequest: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "type": "invalid_request_error",
         *         "message": "The request was refused."
         *       }
         *     }
         */
        'application/json': Schemas.OpenAiErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The credentials are absent, wrong or expired, or the integration is disabled. */
    OpenAiUnauthorized: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "type": "invalid_request_error",
         *         "message": "The request was refused."
         *       }
         *     }
         */
        'application/json': Schemas.OpenAiErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The user's monthly allowance and wallet do not cover the call. */
    OpenAiInsufficientCredits: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "type": "invalid_request_error",
         *         "message": "The request was refused."
         *       }
         *     }
         */
        'application/json': Schemas.OpenAiErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** btelo or the provider behind it is limiting requests. */
    OpenAiThrottled: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "type": "invalid_request_error",
         *         "message": "The request was refused."
         *       }
         *     }
         */
        'application/json': Schemas.OpenAiErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The model's provider failed or could not be reached. */
    OpenAiUpstreamFailed: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": {
         *         "type": "invalid_request_error",
         *         "message": "The request was refused."
         *       }
         *     }
         */
        'application/json': Schemas.OpenAiErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The body is not valid, the model is not enabled, or `Btelo-Product` is missing or unregistered. */
    AnthropicBadRequest: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "type": "error",
         *       "error": {
         *         "type": "invalid_request_error",
         *         "message": "The request was refused."
         *       }
         *     }
         */
        'application/json': Schemas.AnthropicErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The credentials are absent, wrong or expired, or the integration is disabled. */
    AnthropicUnauthorized: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "type": "error",
         *       "error": {
         *         "type": "invalid_request_error",
         *         "message": "The request was refused."
         *       }
         *     }
         */
        'application/json': Schemas.AnthropicErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The user's monthly allowance and wallet do not cover the call. */
    AnthropicInsufficientCredits: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "type": "error",
         *       "error": {
         *         "type": "invalid_request_error",
         *         "message": "The request was refused."
         *       }
         *     }
         */
        'application/json': Schemas.AnthropicErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** btelo or the provider behind it is limiting requests. */
    AnthropicThrottled: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "type": "error",
         *       "error": {
         *         "type": "invalid_request_error",
         *         "message": "The request was refused."
         *       }
         *     }
         */
        'application/json': Schemas.AnthropicErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The model's provider failed or could not be reached. */
    AnthropicUpstreamFailed: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "type": "error",
         *       "error": {
         *         "type": "invalid_request_error",
         *         "message": "The request was refused."
         *       }
         *     }
         */
        'application/json': Schemas.AnthropicErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The body, or the image in it, is larger than btelo accepts. */
    TooLarge: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** btelo or the provider behind it is limiting requests. */
    Throttled: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The video was not ready after five minutes. The vendor promises a refund but names no status. */
    VideoTimedOut: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** Nothing is stored under this kind. */
    MetaNotFound: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The thread belongs to another product or user. The vendor states the rule but not the status. */
    NotThreadOwner: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** No thread has this id. */
    ThreadNotFound: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** The body is not valid, as when an update has an empty name. */
    IntegrationInvalid: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** Another integration has this id. */
    IntegrationExists: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** No integration has this id. */
    IntegrationToUpdateNotFound: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
    /** No integration has this id. */
    IntegrationNotFound: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /**
         * @example {
         *       "error": "The request was refused."
         *     }
         */
        'application/json': Schemas.ErrorResponse
        /** @example The request was refused. */
        'text/plain': Schemas.ErrorText
      }
    }
  }
  parameters: {
    /**
     * The btelo user for whom a signed request acts. The vendor does not say where it goes; elsewhere it is the query.
     * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
     */
    ProfileUserId: string
    /**
     * The btelo user whom a signed request is about. A bearer token names its own user, and this is then ignored.
     * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
     */
    UserId: string
    /**
     * The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
     *     demand it with a bearer token, so send it if you have one.
     * @example trailnotes
     */
    OptionalProduct: string
    /**
     * The slug of the registered product that makes the call. A call with a bearer token has to send it.
     * @example trailnotes
     */
    Product: string
    /**
     * The name under which the value is kept, of 1 to 64 lower-case letters, digits, `_`, `.` or `-`.
     * @example map.layers
     */
    MetaKind: string
    /**
     * The product's name or slug, for a request without `product_name`.
     * @example trailnotes
     */
    FeedbackProduct: string
    /** Another place for `user_id`. The vendor allows a header without naming it; this is the one that redeeming takes. */
    FeedbackUserIdHeader: string
    /**
     * The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used.
     * @example member-4471
     */
    FeedbackUserId: string
    /**
     * The product's name or slug. `Btelo-Product` can take its place.
     * @example trailnotes
     */
    FeedbackProductName: string
    /**
     * The integration's id.
     * @example trailnotes-web
     */
    IntegrationId: string
  }
  requestBodies: never
  headers: never
  pathItems: never
}
export type $defs = Record<string, never>
export interface operations {
  authorizeUser: {
    parameters: {
      query: {
        /**
         * Your integration's id.
         * @example trailnotes
         */
        client_id: string
        /**
         * Where the browser returns. It has to be among the integration's `redirect_uris`, or under `*.btelo.com`.
         * @example https://app.example.com/oauth/return
         */
        redirect_uri: string
        /**
         * Asks for an authorization code, the only flow on offer.
         * @example code
         */
        response_type: 'code'
        /**
         * Comes back unchanged, so that you can tell your own logins from forged ones.
         * @example n4Kq8vTz1c
         */
        state?: string
        /**
         * The scopes wanted, with spaces between them. The vendor shows `openid`, `profile` and `email`.
         * @example openid email
         */
        scope?: string
        /**
         * The SHA-256 of your PKCE verifier in base64url, without padding. The code can then be exchanged only with that
         *     verifier, and without the secret.
         * @example sbgtjSWgXCzye95fp63KwKcTxuhNq7-FGfeaygrCcls
         */
        code_challenge?: string
        /** How the challenge was made. btelo refuses `plain`, and assumes `S256` when a challenge comes alone. */
        code_challenge_method?: 'S256'
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The login page, if btelo shows it here instead of redirecting to it. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /** @example <!doctype html><title>Log in</title><form method="post"></form> */
          'text/html': string
        }
      }
      /** Sends the browser on to the login page, or back to you with the outcome. */
      302: {
        headers: {
          /**
           * The login page, or `redirect_uri` with `code` and `state` after a success and `error` after a failure.
           * @example https://app.example.com/oauth/return?code=5d0c83f1a97b4e26&state=n4Kq8vTz1c
           */
          Location: string
          [name: string]: unknown
        }
        content?: never
      }
      400: components['responses']['AuthorizationRefused']
      401: components['responses']['ClientDisabled']
    }
  }
  createToken: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The grant, and the proof of who is asking. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "grant_type": "authorization_code",
         *       "client_id": "trailnotes",
         *       "code": "5d0c83f1a97b4e26",
         *       "redirect_uri": "https://app.example.com/oauth/return",
         *       "code_verifier": "sample-verifier-for-trailnotes-0123456789-abcdefghij"
         *     }
         */
        'application/x-www-form-urlencoded': Schemas.TokenRequest
      }
    }
    responses: {
      /** The user's tokens. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "access_token": "eyJhbGciOiJSUzI1NiJ9.eyJzdWIiOiJzYW1wbGUifQ.c2FtcGxl",
           *       "token_type": "Bearer",
           *       "expires_in": 3600,
           *       "refresh_token": "sample-refresh-token-91c4",
           *       "scope": "openid email"
           *     }
           */
          'application/json': Schemas.Token
        }
      }
      400: components['responses']['GrantRefused']
      401: components['responses']['ClientRefused']
    }
  }
  getUserInfo: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The user's claims. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "sub": "7c1e4b9a02d84f6fa3b5c8d17e60f942",
           *       "email": "user@example.org",
           *       "name": "Example User",
           *       "picture": "https://images.example.com/avatar.png"
           *     }
           */
          'application/json': Schemas.UserInfo
        }
      }
      401: components['responses']['TokenRefused']
    }
  }
  getJwks: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The key set. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "keys": [
           *         {
           *           "kty": "RSA",
           *           "use": "sig",
           *           "alg": "RS256",
           *           "kid": "key-2026-09",
           *           "n": "c2hvcnRlbmVkLXNhbXBsZS1tb2R1bHVz",
           *           "e": "AQAB"
           *         }
           *       ]
           *     }
           */
          'application/json': Schemas.Jwks
        }
      }
    }
  }
  getCurrentUser: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The user's profile. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "7c1e4b9a02d84f6fa3b5c8d17e60f942",
           *       "email": "user@example.org",
           *       "name": "Example User",
           *       "avatar_url": "https://images.example.com/avatar.png",
           *       "bio": "Maps footpaths on weekends.",
           *       "provider": "email",
           *       "owner_apps": [
           *         "trailnotes"
           *       ]
           *     }
           */
          'application/json': Schemas.Profile
        }
      }
      401: components['responses']['NotLoggedIn']
    }
  }
  getProfile: {
    parameters: {
      query?: {
        /**
         * The btelo user for whom a signed request acts. The vendor does not say where it goes; elsewhere it is the query.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: components['parameters']['ProfileUserId']
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The profile. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "7c1e4b9a02d84f6fa3b5c8d17e60f942",
           *       "email": "user@example.org",
           *       "name": "Example User",
           *       "avatar_url": "https://images.example.com/avatar.png",
           *       "bio": "Maps footpaths on weekends.",
           *       "provider": "email",
           *       "owner_apps": [
           *         "trailnotes"
           *       ]
           *     }
           */
          'application/json': Schemas.Profile
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      404: components['responses']['UserNotFound']
    }
  }
  updateProfile: {
    parameters: {
      query?: {
        /**
         * The btelo user for whom a signed request acts. The vendor does not say where it goes; elsewhere it is the query.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: components['parameters']['ProfileUserId']
      }
      header?: never
      path?: never
      cookie?: never
    }
    /** The fields to change. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "name": "Example User",
         *       "bio": "Maps footpaths on weekends."
         *     }
         */
        'application/json': Schemas.ProfileUpdate
      }
    }
    responses: {
      /** The profile after the change. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "7c1e4b9a02d84f6fa3b5c8d17e60f942",
           *       "email": "user@example.org",
           *       "name": "Example User",
           *       "avatar_url": "https://images.example.com/avatar.png",
           *       "bio": "Maps footpaths on weekends.",
           *       "provider": "email",
           *       "owner_apps": [
           *         "trailnotes"
           *       ]
           *     }
           */
          'application/json': Schemas.Profile
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      404: components['responses']['UserNotFound']
    }
  }
  bindInviter: {
    parameters: {
      query?: {
        /**
         * The btelo user for whom a signed request acts. The vendor does not say where it goes; elsewhere it is the query.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: components['parameters']['ProfileUserId']
      }
      header?: never
      path?: never
      cookie?: never
    }
    /** The inviter's code. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "invite_code": "ridge-runner"
         *     }
         */
        'application/json': Schemas.InviterRequest
        /**
         * @example {
         *       "invite_code": "ridge-runner"
         *     }
         */
        'application/x-www-form-urlencoded': Schemas.InviterRequest
      }
    }
    responses: {
      400: components['responses']['InviteRefused']
      401: components['responses']['Unauthorized']
      404: components['responses']['UserNotFound']
      409: components['responses']['InviterAlreadyBound']
      /** The inviter is bound. Which 2xx status it has is not known. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "ok": true,
           *       "inviter_id": "e83a60d5f1b2479c8d04a7c93b5e12f6",
           *       "invite_code": "ridge-runner",
           *       "source": "regular"
           *     }
           */
          'application/json': Schemas.InviterBinding
        }
      }
    }
  }
  deleteAccount: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The user's confirmation. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "user_id_confirm": "7c1e4b9a02d84f6fa3b5c8d17e60f942"
         *     }
         */
        'application/json': Schemas.AccountDeletionRequest
        /**
         * @example {
         *       "user_id_confirm": "7c1e4b9a02d84f6fa3b5c8d17e60f942"
         *     }
         */
        'application/x-www-form-urlencoded': Schemas.AccountDeletionRequest
      }
    }
    responses: {
      /** The account is gone. This is the answer to a JSON request. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "ok": true,
           *       "deleted": true
           *     }
           */
          'application/json': Schemas.AccountDeletion
        }
      }
      /** The account is gone. This is the answer to a form. */
      303: {
        headers: {
          /**
           * The page to show next. The vendor does not say which.
           * @example /
           */
          Location: string
          [name: string]: unknown
        }
        content?: never
      }
      400: components['responses']['ConfirmationMismatch']
      401: components['responses']['NotLoggedIn']
    }
  }
  sendEmail: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The email and its recipient. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "user_id": "7c1e4b9a02d84f6fa3b5c8d17e60f942",
         *       "subject": "Your spring routes",
         *       "html": "<p>Three new trails opened near you.</p>",
         *       "send_at": "2036-03-14T08:30:00Z"
         *     }
         */
        'application/json': Schemas.EmailRequest
      }
    }
    responses: {
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      404: components['responses']['UserNotFound']
      /** The email is on its way, or waits for its time. Which 2xx status it has is not known. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "4be1907c6a3d42f8",
           *       "user_id": "7c1e4b9a02d84f6fa3b5c8d17e60f942",
           *       "email": "user@example.org",
           *       "subject": "Your spring routes",
           *       "send_at": "2036-03-14T08:30:00Z",
           *       "status": "scheduled"
           *     }
           */
          'application/json': Schemas.Email
        }
      }
    }
  }
  listScheduledEmails: {
    parameters: {
      query?: {
        /** Keeps only the emails to this user. */
        user_id?: string
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The emails. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "emails": [
           *         {
           *           "id": "4be1907c6a3d42f8",
           *           "user_id": "7c1e4b9a02d84f6fa3b5c8d17e60f942",
           *           "subject": "Your spring routes",
           *           "send_at": "2036-03-14T08:30:00Z",
           *           "sent_at": null,
           *           "canceled": false
           *         }
           *       ]
           *     }
           */
          'application/json': Schemas.ScheduledEmailList
        }
      }
      401: components['responses']['Unauthorized']
    }
  }
  cancelScheduledEmail: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The id that `sendEmail` gave the email.
         * @example 4be1907c6a3d42f8
         */
        id: string
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The email will not be sent. */
      204: {
        headers: {
          [name: string]: unknown
        }
        content?: never
      }
      401: components['responses']['Unauthorized']
      404: components['responses']['EmailNotPending']
    }
  }
  listTiers: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The tiers. The vendor shows no reply. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "tiers": [
           *         {
           *           "slug": "free",
           *           "name": "Free",
           *           "level": 0,
           *           "monthly_credits": 200,
           *           "monthly_cents": 0,
           *           "yearly_cents": 0
           *         },
           *         {
           *           "slug": "pro",
           *           "name": "Pro",
           *           "level": 1,
           *           "monthly_credits": 4000,
           *           "monthly_cents": 900,
           *           "yearly_cents": 9000
           *         }
           *       ]
           *     }
           */
          'application/json': Schemas.TierList
        }
      }
      401: components['responses']['Unauthorized']
    }
  }
  getSubscription: {
    parameters: {
      query?: {
        /**
         * The btelo user whom a signed request is about. A bearer token names its own user, and this is then ignored.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: components['parameters']['UserId']
        /**
         * The slug of a tier to test for. The reply then has `has_access`.
         * @example pro
         */
        tier?: string
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The subscription. Of its fields the vendor names only `has_access`. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "user_id": "7c1e4b9a02d84f6fa3b5c8d17e60f942",
           *       "tier": "pro",
           *       "status": "active",
           *       "plan": "month",
           *       "source": "stripe",
           *       "current_period_end": "2026-10-21T14:05:02Z",
           *       "has_access": true
           *     }
           */
          'application/json': Schemas.Subscription
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      404: components['responses']['UserNotFound']
    }
  }
  getOwnership: {
    parameters: {
      query?: {
        /**
         * The btelo user whom a signed request is about. A bearer token names its own user, and this is then ignored.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: components['parameters']['UserId']
        /**
         * The slug of an app to test for. Without it you get just the list.
         * @example trailnotes
         */
        app?: string
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** What the user owns. Of its fields the vendor names only `owner_apps`. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "user_id": "7c1e4b9a02d84f6fa3b5c8d17e60f942",
           *       "owner_apps": [
           *         "trailnotes"
           *       ],
           *       "app": "trailnotes",
           *       "is_owner": true
           *     }
           */
          'application/json': Schemas.Ownership
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      404: components['responses']['UserNotFound']
    }
  }
  createCreditCheckout: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The pack, and where the user goes afterwards. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "slug": "credits-5000",
         *       "success_url": "https://app.example.com/wallet/thanks",
         *       "cancel_url": "https://app.example.com/wallet"
         *     }
         */
        'application/json': Schemas.CreditCheckoutRequest
      }
    }
    responses: {
      /** The checkout. The vendor shows no reply. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "url": "https://checkout.example.com/pay/cs_W7pL40sd",
           *       "slug": "credits-5000",
           *       "credits": 5000
           *     }
           */
          'application/json': Schemas.CreditCheckout
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      404: components['responses']['CreditPackNotFound']
      502: components['responses']['UpstreamFailed']
    }
  }
  listEntitlements: {
    parameters: {
      query?: {
        /**
         * The btelo user whom a signed request is about. A bearer token names its own user, and this is then ignored.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: components['parameters']['UserId']
        /**
         * The id of the integration that sold the entitlement.
         * @example trailnotes
         */
        product?: string
        /**
         * That product's own name for what it sold.
         * @example offline-maps
         */
        sku?: string
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The active entitlements. Of the fields the vendor names only `active`. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "user_id": "7c1e4b9a02d84f6fa3b5c8d17e60f942",
           *       "active": true,
           *       "entitlements": [
           *         {
           *           "id": "92d7f0b4c61e48a5",
           *           "user_id": "7c1e4b9a02d84f6fa3b5c8d17e60f942",
           *           "product": "trailnotes",
           *           "sku": "offline-maps",
           *           "name": "Offline maps",
           *           "kind": "lifetime",
           *           "price_cents": 299,
           *           "cost_credits": 299,
           *           "created_at": "2026-09-21T14:03:27Z"
           *         }
           *       ]
           *     }
           */
          'application/json': Schemas.EntitlementList
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      404: components['responses']['UserNotFound']
    }
  }
  quoteEntitlement: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The price. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "price_cents": 299
         *     }
         */
        'application/json': Schemas.QuoteRequest
      }
    }
    responses: {
      /** The price in credits. Of the fields the vendor names only `cost_credits`. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "price_cents": 299,
           *       "cost_credits": 299
           *     }
           */
          'application/json': Schemas.Quote
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
    }
  }
  redeemEntitlement: {
    parameters: {
      query?: {
        /**
         * The btelo user who pays and is entitled. Required unless `X-User-ID` is sent.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: string
      }
      header?: {
        /** The same user, in place of the `user_id` parameter. */
        'X-User-ID'?: string
      }
      path?: never
      cookie?: never
    }
    /** What is bought, and for how much. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "sku": "offline-maps",
         *       "name": "Offline maps",
         *       "price_cents": 299
         *     }
         */
        'application/json': Schemas.RedemptionRequest
      }
    }
    responses: {
      /** The entitlement, new or held before. The vendor shows no reply. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "entitlement": {
           *         "id": "92d7f0b4c61e48a5",
           *         "user_id": "7c1e4b9a02d84f6fa3b5c8d17e60f942",
           *         "product": "trailnotes",
           *         "sku": "offline-maps",
           *         "name": "Offline maps",
           *         "kind": "lifetime",
           *         "price_cents": 299,
           *         "cost_credits": 299,
           *         "created_at": "2026-09-21T14:03:27Z"
           *       },
           *       "already_owned": false,
           *       "cost_credits": 299,
           *       "wallet_balance": 4701
           *     }
           */
          'application/json': Schemas.Redemption
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['NotSigned']
      402: components['responses']['InsufficientCredits']
      403: components['responses']['ProductMismatch']
      404: components['responses']['UserNotFound']
      409: components['responses']['IdempotencyKeyReused']
    }
  }
  upsertBillingApp: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The app as it should be. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": "trailnotes",
         *       "name": "Trailnotes",
         *       "ios_bundle_id": "com.example.trailnotes"
         *     }
         */
        'application/json': Schemas.BillingAppRequest
      }
    }
    responses: {
      /** The app as stored. The vendor shows no reply. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "trailnotes",
           *       "name": "Trailnotes",
           *       "ios_bundle_id": "com.example.trailnotes",
           *       "disabled": false
           *     }
           */
          'application/json': Schemas.BillingApp
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      403: components['responses']['NotAdmin']
    }
  }
  upsertBillingProduct: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The mapping as it should be. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "app_id": "trailnotes",
         *       "platform": "apple",
         *       "store_product_id": "com.example.trailnotes.pro.monthly",
         *       "kind": "subscription",
         *       "tier": "pro",
         *       "plan": "month",
         *       "cents": 900
         *     }
         */
        'application/json': Schemas.BillingProductRequest
      }
    }
    responses: {
      /** The mapping as stored. The vendor shows no reply. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "app_id": "trailnotes",
           *       "platform": "apple",
           *       "store_product_id": "com.example.trailnotes.pro.monthly",
           *       "kind": "subscription",
           *       "tier": "pro",
           *       "plan": "month",
           *       "cents": 900
           *     }
           */
          'application/json': Schemas.BillingProduct
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      403: components['responses']['NotAdmin']
      404: components['responses']['AppNotFound']
    }
  }
  getBillingConfig: {
    parameters: {
      query: {
        /**
         * The billing app's id. The vendor's sample sends it; that it is required is inferred.
         * @example trailnotes
         */
        app_id: string
        /**
         * The store. The vendor's sample sends it; whether it can be left out is not known.
         * @example apple
         */
        platform?: Schemas.StorePlatform
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The products. The vendor shows no reply. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "app_id": "trailnotes",
           *       "platform": "apple",
           *       "products": [
           *         {
           *           "app_id": "trailnotes",
           *           "platform": "apple",
           *           "store_product_id": "com.example.trailnotes.pro.monthly",
           *           "kind": "subscription",
           *           "tier": "pro",
           *           "plan": "month",
           *           "cents": 900
           *         }
           *       ]
           *     }
           */
          'application/json': Schemas.BillingConfig
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      404: components['responses']['AppNotFound']
    }
  }
  syncAppleTransaction: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The purchase. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "app_id": "trailnotes",
         *       "transaction_id": "2000000774310586"
         *     }
         */
        'application/json': Schemas.AppleTransactionRequest
      }
    }
    responses: {
      /** What the purchase gave the user. The vendor shows no reply. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "ok": true,
           *       "transaction_id": "2000000774310586",
           *       "store_product_id": "com.example.trailnotes.pro.monthly",
           *       "kind": "subscription",
           *       "subscription": {
           *         "tier": "pro",
           *         "status": "active",
           *         "plan": "month",
           *         "source": "apple",
           *         "current_period_end": "2026-10-21T14:05:02Z"
           *       }
           *     }
           */
          'application/json': Schemas.AppleTransaction
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      404: components['responses']['AppNotFound']
      409: components['responses']['TransactionClaimed']
      502: components['responses']['UpstreamFailed']
    }
  }
  deliverAppleNotification: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The notification. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "signedPayload": "eyJhbGciOiJFUzI1NiJ9.eyJub3RpZmljYXRpb25UeXBlIjoiVEVTVCJ9.c2FtcGxl"
         *     }
         */
        'application/json': Schemas.AppleNotification
      }
    }
    responses: {
      /** The notification was applied, or passed over on purpose. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /** @example ok */
          'text/plain': string
        }
      }
      400: components['responses']['BadRequest']
      500: components['responses']['NotificationNotApplied']
    }
  }
  getAiReadme: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The documentation. The vendor does not show its shape. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "description": "Models behind one metered gateway.",
           *       "endpoints": [
           *         {
           *           "method": "POST",
           *           "path": "/v1/messages",
           *           "description": "Talk to a model."
           *         }
           *       ]
           *     }
           */
          'application/json': Schemas.AiReadme
        }
      }
    }
  }
  getAiPricing: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The prices. The vendor gives their units, but of the fields it names only `video` and `music`. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "chat": [
           *         {
           *           "model": "MiniMax-M2.7",
           *           "input_per_1k": 0.5,
           *           "output_per_1k": 2,
           *           "cache_read_per_1k": 0.1,
           *           "cache_write_per_1k": 0.6
           *         }
           *       ],
           *       "image": [
           *         {
           *           "model": "gpt-image-1",
           *           "size": "1024x1024",
           *           "quality": "low",
           *           "credits": 4
           *         }
           *       ],
           *       "tts": [
           *         {
           *           "model": "tts-1",
           *           "credits_per_1k_chars": 3
           *         }
           *       ],
           *       "video": [
           *         {
           *           "model": "MiniMax-Hailuo-2.3",
           *           "resolution": "768P",
           *           "duration": 6,
           *           "credits": 60
           *         }
           *       ],
           *       "music": [
           *         {
           *           "model": "music-2.5",
           *           "credits": 30
           *         },
           *         {
           *           "model": "lyrics-gen",
           *           "credits": 2
           *         }
           *       ]
           *     }
           */
          'application/json': Schemas.AiPricing
        }
      }
    }
  }
  getAiQuota: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The user's credits. The vendor shows no reply. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "tier": "pro",
           *       "month": "2026-09",
           *       "monthly_credits": 4000,
           *       "monthly_used": 60,
           *       "monthly_remaining": 3940,
           *       "wallet_balance": 4701
           *     }
           */
          'application/json': Schemas.AiQuota
        }
      }
      401: components['responses']['Unauthorized']
    }
  }
  listAiUsage: {
    parameters: {
      query?: {
        /** The month to show, as `YYYY-MM`. */
        month?: string
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The calls. The vendor shows no reply. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "month": "2026-09",
           *       "usage": [
           *         {
           *           "id": "60b3e8a1f5d2470c",
           *           "product": "trailnotes",
           *           "endpoint": "/v1/minimax/video/generation",
           *           "model": "MiniMax-Hailuo-2.3",
           *           "credits": 60,
           *           "created_at": "2026-09-21T14:03:27Z"
           *         }
           *       ]
           *     }
           */
          'application/json': Schemas.AiUsageList
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
    }
  }
  createChatCompletion: {
    parameters: {
      query?: never
      header?: {
        /**
         * The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
         *     demand it with a bearer token, so send it if you have one.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['OptionalProduct']
      }
      path?: never
      cookie?: never
    }
    /** The conversation so far. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "model": "MiniMax-M2.7",
         *       "messages": [
         *         {
         *           "role": "system",
         *           "content": "Answer in one sentence."
         *         },
         *         {
         *           "role": "user",
         *           "content": "What is a cairn?"
         *         }
         *       ]
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      /**
       * The completion or, with `stream`, its chunks and then `[DONE]`. MiniMax can leave `[DONE]` out, so a stream
       *     that closes cleanly after each choice has had its `finish_reason` is complete too.
       */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "chatcmpl-3f9b",
           *       "object": "chat.completion",
           *       "created": 1790000000,
           *       "model": "MiniMax-M2.7",
           *       "choices": [
           *         {
           *           "index": 0,
           *           "message": {
           *             "role": "assistant",
           *             "content": "A pile of stones that marks a trail."
           *           },
           *           "finish_reason": "stop"
           *         }
           *       ],
           *       "usage": {
           *         "prompt_tokens": 18,
           *         "completion_tokens": 9,
           *         "total_tokens": 27
           *       }
           *     }
           */
          'application/json': Schemas.ChatCompletion
          /**
           * @example data: {"id":"chatcmpl-3f9b","object":"chat.completion.chunk","created":1790000000,"model":"MiniMax-M2.7","choices":[{"index":0,"delta":{"role":"assistant","content":"A pile of stones"},"finish_reason":null}]}
           *
           *     data: {"id":"chatcmpl-3f9b","object":"chat.completion.chunk","created":1790000000,"model":"MiniMax-M2.7","choices":[{"index":0,"delta":{"content":" that marks a trail."},"finish_reason":null}]}
           *
           *     data: {"id":"chatcmpl-3f9b","object":"chat.completion.chunk","created":1790000000,"model":"MiniMax-M2.7","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}
           *
           *     data: [DONE]
           */
          'text/event-stream': string
        }
      }
      400: components['responses']['OpenAiBadRequest']
      401: components['responses']['OpenAiUnauthorized']
      402: components['responses']['OpenAiInsufficientCredits']
      429: components['responses']['OpenAiThrottled']
      502: components['responses']['OpenAiUpstreamFailed']
    }
  }
  createMessage: {
    parameters: {
      query?: never
      header?: {
        /**
         * The slug of the registered product that makes the call. A call with a bearer token has to send it.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['Product']
        /** The edition of the format, which Anthropic's SDKs always send. btelo does not ask for it. */
        'anthropic-version'?: '2023-06-01' | (string & {})
      }
      path?: never
      cookie?: never
    }
    /** The conversation so far. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "model": "MiniMax-M2.7",
         *       "max_tokens": 256,
         *       "system": "Answer in one sentence.",
         *       "messages": [
         *         {
         *           "role": "user",
         *           "content": "What is a cairn?"
         *         }
         *       ]
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      /** The message or, with `stream`, the events that build it. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "msg_81d2",
           *       "type": "message",
           *       "role": "assistant",
           *       "model": "MiniMax-M2.7",
           *       "content": [
           *         {
           *           "type": "text",
           *           "text": "A pile of stones that marks a trail."
           *         }
           *       ],
           *       "stop_reason": "end_turn",
           *       "stop_sequence": null,
           *       "usage": {
           *         "input_tokens": 18,
           *         "output_tokens": 9
           *       }
           *     }
           */
          'application/json': Schemas.Message
          /**
           * @example event: message_start
           *     data: {"type":"message_start","message":{"id":"msg_81d2","type":"message","role":"assistant","model":"MiniMax-M2.7","content":[],"stop_reason":null,"stop_sequence":null,"usage":{"input_tokens":18,"output_tokens":0}}}
           *
           *     event: content_block_start
           *     data: {"type":"content_block_start","index":0,"content_block":{"type":"text","text":""}}
           *
           *     event: content_block_delta
           *     data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"A pile of stones that marks a trail."}}
           *
           *     event: content_block_stop
           *     data: {"type":"content_block_stop","index":0}
           *
           *     event: message_delta
           *     data: {"type":"message_delta","delta":{"stop_reason":"end_turn","stop_sequence":null},"usage":{"output_tokens":9}}
           *
           *     event: message_stop
           *     data: {"type":"message_stop"}
           */
          'text/event-stream': string
        }
      }
      400: components['responses']['AnthropicBadRequest']
      401: components['responses']['AnthropicUnauthorized']
      402: components['responses']['AnthropicInsufficientCredits']
      429: components['responses']['AnthropicThrottled']
      502: components['responses']['AnthropicUpstreamFailed']
    }
  }
  createResponse: {
    parameters: {
      query?: never
      header?: {
        /**
         * The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
         *     demand it with a bearer token, so send it if you have one.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['OptionalProduct']
      }
      path?: never
      cookie?: never
    }
    /** The conversation so far. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "model": "MiniMax-M2.7",
         *       "instructions": "Answer in one sentence.",
         *       "input": [
         *         {
         *           "type": "message",
         *           "role": "user",
         *           "content": [
         *             {
         *               "type": "input_text",
         *               "text": "What is a cairn?"
         *             }
         *           ]
         *         }
         *       ],
         *       "stream": true
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      /** The events that build the response. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example event: response.created
           *     data: {"type":"response.created","sequence_number":0,"response":{"id":"resp_c40e","object":"response","created_at":1790000000,"model":"MiniMax-M2.7","status":"in_progress","output":[]}}
           *
           *     event: response.output_item.added
           *     data: {"type":"response.output_item.added","sequence_number":1,"output_index":0,"item":{"type":"message","id":"msg_5a17","role":"assistant","status":"in_progress","content":[]}}
           *
           *     event: response.content_part.added
           *     data: {"type":"response.content_part.added","sequence_number":2,"item_id":"msg_5a17","output_index":0,"content_index":0,"part":{"type":"output_text","text":"","annotations":[]}}
           *
           *     event: response.output_text.delta
           *     data: {"type":"response.output_text.delta","sequence_number":3,"item_id":"msg_5a17","output_index":0,"content_index":0,"delta":"A pile of stones that marks a trail."}
           *
           *     event: response.output_item.done
           *     data: {"type":"response.output_item.done","sequence_number":4,"output_index":0,"item":{"type":"message","id":"msg_5a17","role":"assistant","status":"completed","content":[{"type":"output_text","text":"A pile of stones that marks a trail.","annotations":[]}]}}
           *
           *     event: response.completed
           *     data: {"type":"response.completed","sequence_number":5,"response":{"id":"resp_c40e","object":"response","created_at":1790000000,"model":"MiniMax-M2.7","status":"completed","output":[{"type":"message","id":"msg_5a17","role":"assistant","status":"completed","content":[{"type":"output_text","text":"A pile of stones that marks a trail.","annotations":[]}]}],"usage":{"input_tokens":18,"output_tokens":9,"total_tokens":27}}}
           */
          'text/event-stream': string
        }
      }
      400: components['responses']['OpenAiBadRequest']
      401: components['responses']['OpenAiUnauthorized']
      402: components['responses']['OpenAiInsufficientCredits']
      429: components['responses']['OpenAiThrottled']
      502: components['responses']['OpenAiUpstreamFailed']
    }
  }
  createImage: {
    parameters: {
      query?: never
      header?: {
        /**
         * The slug of the registered product that makes the call. A call with a bearer token has to send it.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['Product']
      }
      path?: never
      cookie?: never
    }
    /** What to draw. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "model": "gpt-image-1",
         *       "prompt": "A woodcut of a mountain hut at dawn",
         *       "size": "1024x1024",
         *       "quality": "low"
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      /** The images. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "created": 1790000000,
           *       "data": [
           *         {
           *           "b64_json": "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg=="
           *         }
           *       ]
           *     }
           */
          'application/json': Schemas.ImageGeneration
        }
      }
      400: components['responses']['OpenAiBadRequest']
      401: components['responses']['OpenAiUnauthorized']
      402: components['responses']['OpenAiInsufficientCredits']
      429: components['responses']['OpenAiThrottled']
      502: components['responses']['OpenAiUpstreamFailed']
    }
  }
  createIconPack: {
    parameters: {
      query?: never
      header?: {
        /**
         * The slug of the registered product that makes the call. A call with a bearer token has to send it.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['Product']
      }
      path?: never
      cookie?: never
    }
    /** The picture. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "image": "compass.png"
         *     }
         */
        'multipart/form-data': Schemas.IconPackRequest
      }
    }
    responses: {
      /**
       * A zip archive of these files:
       *
       *     - `macos/icon.icns`, ready to use.
       *     - `macos/icon.iconset/icon_NxN.png` and `icon_NxN@2x.png`, from 16 to 1024 pixels, in Apple's rounded shape.
       *     - `ios/AppIcon.appiconset/Icon-N.png`, edge to edge, in the iPhone and iPad sizes and at 1024 for the store.
       *     - `ios/AppIcon.appiconset/Contents.json`, which lists those.
       *     - `README.txt`.
       */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /** @example (zip bytes) */
          'application/zip': Blob
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      402: components['responses']['InsufficientCredits']
      413: components['responses']['TooLarge']
    }
  }
  createSpeech: {
    parameters: {
      query?: never
      header?: {
        /**
         * The slug of the registered product that makes the call. A call with a bearer token has to send it.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['Product']
      }
      path?: never
      cookie?: never
    }
    /** What to say, and in which voice. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "model": "tts-1",
         *       "voice": "alloy",
         *       "input": "Turn left after the footbridge."
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      /** The audio, encoded as `response_format` asked. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /** @example (audio bytes) */
          'audio/mpeg': Blob
          /** @example (audio bytes) */
          'audio/opus': Blob
          /** @example (audio bytes) */
          'audio/aac': Blob
          /** @example (audio bytes) */
          'audio/flac': Blob
          /** @example (audio bytes) */
          'audio/wav': Blob
          /** @example (audio bytes) */
          'audio/pcm': Blob
          /** @example (audio bytes) */
          'application/octet-stream': Blob
        }
      }
      400: components['responses']['OpenAiBadRequest']
      401: components['responses']['OpenAiUnauthorized']
      402: components['responses']['OpenAiInsufficientCredits']
      429: components['responses']['OpenAiThrottled']
      502: components['responses']['OpenAiUpstreamFailed']
    }
  }
  generateVideo: {
    parameters: {
      query?: never
      header?: {
        /**
         * The slug of the registered product that makes the call. A call with a bearer token has to send it.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['Product']
      }
      path?: never
      cookie?: never
    }
    /** What to film. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "model": "MiniMax-Hailuo-2.3",
         *       "prompt": "Fog lifts from a pine valley.",
         *       "resolution": "768P",
         *       "duration": 6
         *     }
         */
        'application/json': Schemas.VideoRequest
      }
    }
    responses: {
      /** The finished clip. The vendor promises an address to download it from, but shows no reply. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "download_url": "https://media.example.com/clips/valley.mp4",
           *       "task_id": "318804527716",
           *       "file_id": "318804610392",
           *       "model": "MiniMax-Hailuo-2.3",
           *       "resolution": "768P",
           *       "duration": 6
           *     }
           */
          'application/json': Schemas.Video
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      402: components['responses']['InsufficientCredits']
      429: components['responses']['Throttled']
      502: components['responses']['UpstreamFailed']
      504: components['responses']['VideoTimedOut']
    }
  }
  generateMusic: {
    parameters: {
      query?: never
      header?: {
        /**
         * The slug of the registered product that makes the call. A call with a bearer token has to send it.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['Product']
      }
      path?: never
      cookie?: never
    }
    /** What to play and sing. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "model": "music-2.5",
         *       "prompt": "Slow acoustic folk",
         *       "lyrics": "One more ridge before the rain",
         *       "audio_setting": {
         *         "sample_rate": 44100,
         *         "bitrate": 128000,
         *         "format": "mp3"
         *       }
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      /** MiniMax's reply, which btelo hands on unchanged and does not describe. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "data": {
           *         "audio": "fffb9064",
           *         "status": 2
           *       },
           *       "extra_info": {
           *         "music_duration": 94000,
           *         "music_sample_rate": 44100
           *       },
           *       "trace_id": "05c7d1e94b3a48f2",
           *       "base_resp": {
           *         "status_code": 0,
           *         "status_msg": "success"
           *       }
           *     }
           */
          'application/json': Schemas.Music
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      402: components['responses']['InsufficientCredits']
      429: components['responses']['Throttled']
      502: components['responses']['UpstreamFailed']
    }
  }
  generateLyrics: {
    parameters: {
      query?: never
      header?: {
        /**
         * The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
         *     demand it with a bearer token, so send it if you have one.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['OptionalProduct']
      }
      path?: never
      cookie?: never
    }
    /** What the song is about. The vendor lists no fields. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "mode": "write_full_song",
         *       "prompt": "A walking song about outrunning the weather"
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      /** The lyrics. The vendor shows no reply. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "song_title": "Before the Rain",
           *       "style_tags": "folk, acoustic",
           *       "lyrics": "[Verse]\nOne more ridge before the rain",
           *       "base_resp": {
           *         "status_code": 0,
           *         "status_msg": "success"
           *       }
           *     }
           */
          'application/json': Schemas.Lyrics
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      402: components['responses']['InsufficientCredits']
      429: components['responses']['Throttled']
      502: components['responses']['UpstreamFailed']
    }
  }
  searchWeb: {
    parameters: {
      query?: never
      header?: {
        /**
         * The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
         *     demand it with a bearer token, so send it if you have one.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['OptionalProduct']
      }
      path?: never
      cookie?: never
    }
    /** What to look for. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "query": "gpx elevation smoothing algorithm"
         *     }
         */
        'application/json': Schemas.WebSearchRequest
      }
    }
    responses: {
      /** The results. The vendor names the three fields of a result, but not what holds them. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "organic": [
           *         {
           *           "title": "Smoothing noisy altitude data",
           *           "link": "https://blog.example.org/altitude",
           *           "snippet": "A moving median removes most spikes."
           *         }
           *       ],
           *       "base_resp": {
           *         "status_code": 0,
           *         "status_msg": "success"
           *       }
           *     }
           */
          'application/json': Schemas.WebSearch
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      402: components['responses']['InsufficientCredits']
      429: components['responses']['Throttled']
      502: components['responses']['UpstreamFailed']
    }
  }
  analyzeImage: {
    parameters: {
      query?: never
      header?: {
        /**
         * The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
         *     demand it with a bearer token, so send it if you have one.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['OptionalProduct']
      }
      path?: never
      cookie?: never
    }
    /** The image and the question. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "prompt": "Read the distances on this signpost.",
         *       "image": "https://images.example.com/signpost.jpg"
         *     }
         */
        'application/json': Schemas.ImageAnalysisRequest
      }
    }
    responses: {
      /** The model's answer. The vendor shows no reply. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "content": "The lake is 4 km away and the summit 7 km.",
           *       "base_resp": {
           *         "status_code": 0,
           *         "status_msg": "success"
           *       }
           *     }
           */
          'application/json': Schemas.ImageAnalysis
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      402: components['responses']['InsufficientCredits']
      413: components['responses']['TooLarge']
      429: components['responses']['Throttled']
      502: components['responses']['UpstreamFailed']
    }
  }
  listMeta: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The entries. The vendor describes an entry, but not what holds them. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "items": [
           *         {
           *           "kind": "map.layers",
           *           "data": {
           *             "contours": true,
           *             "units": "metric"
           *           },
           *           "updated_at": "2026-09-21T14:03:27Z"
           *         }
           *       ]
           *     }
           */
          'application/json': Schemas.MetaList
        }
      }
      401: components['responses']['Unauthorized']
    }
  }
  getMeta: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The name under which the value is kept, of 1 to 64 lower-case letters, digits, `_`, `.` or `-`.
         * @example map.layers
         */
        kind: components['parameters']['MetaKind']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The entry. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "kind": "map.layers",
           *       "data": {
           *         "contours": true,
           *         "units": "metric"
           *       },
           *       "updated_at": "2026-09-21T14:03:27Z"
           *     }
           */
          'application/json': Schemas.MetaEntry
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      404: components['responses']['MetaNotFound']
    }
  }
  putMeta: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The name under which the value is kept, of 1 to 64 lower-case letters, digits, `_`, `.` or `-`.
         * @example map.layers
         */
        kind: components['parameters']['MetaKind']
      }
      cookie?: never
    }
    /** The value itself, with nothing around it, of at most 256 KiB. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "contours": true,
         *       "units": "metric"
         *     }
         */
        'application/json': Schemas.JsonValue
      }
    }
    responses: {
      /** The entry as stored. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "kind": "map.layers",
           *       "data": {
           *         "contours": true,
           *         "units": "metric"
           *       },
           *       "updated_at": "2026-09-21T14:03:27Z"
           *     }
           */
          'application/json': Schemas.MetaEntry
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      413: components['responses']['TooLarge']
    }
  }
  deleteMeta: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The name under which the value is kept, of 1 to 64 lower-case letters, digits, `_`, `.` or `-`.
         * @example map.layers
         */
        kind: components['parameters']['MetaKind']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The kind is empty now, whether or not it held a value. */
      204: {
        headers: {
          [name: string]: unknown
        }
        content?: never
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
    }
  }
  listAnnouncements: {
    parameters: {
      query: {
        /**
         * The app's slug.
         * @example trailnotes
         */
        app: string
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The current announcements. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "announcements": [
           *         {
           *           "id": "winter-closures",
           *           "apps": [
           *             "trailnotes"
           *           ],
           *           "audience": "all",
           *           "audiences": [
           *             "all"
           *           ],
           *           "titles": {
           *             "en": "Winter closures",
           *             "de": "Wintersperren"
           *           },
           *           "bodies": {
           *             "en": "Closed trails now show in grey.",
           *             "de": "Gesperrte Wege erscheinen jetzt grau."
           *           },
           *           "enabled": true,
           *           "expires_at": "2027-03-31"
           *         }
           *       ]
           *     }
           */
          'application/json': Schemas.AnnouncementList
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
    }
  }
  listFeedback: {
    parameters: {
      query?: {
        /**
         * The product's name or slug. `Btelo-Product` can take its place.
         * @example trailnotes
         */
        product_name?: string
        /**
         * The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used.
         * @example member-4471
         */
        user_id?: string
      }
      header?: {
        /**
         * The product's name or slug, for a request without `product_name`.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['FeedbackProduct']
        /** Another place for `user_id`. The vendor allows a header without naming it; this is the one that redeeming takes. */
        'X-User-ID'?: components['parameters']['FeedbackUserIdHeader']
      }
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The threads. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "feedback": [
           *         {
           *           "id": "c58f21e7d90a4b63",
           *           "product_name": "trailnotes",
           *           "user_id": "member-4471",
           *           "user_name": "Example User",
           *           "status": "open",
           *           "created_at": "2026-09-21T14:03:27Z",
           *           "updated_at": "2026-09-21T14:03:27Z",
           *           "messages": [
           *             {
           *               "id": "1a6e93b0f47c4d25",
           *               "author": "user",
           *               "content": "The elevation chart stops at ten kilometres.",
           *               "created_at": "2026-09-21T14:03:27Z"
           *             }
           *           ]
           *         }
           *       ]
           *     }
           */
          'application/json': Schemas.FeedbackList
        }
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
    }
  }
  createFeedback: {
    parameters: {
      query?: {
        /**
         * The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used.
         * @example member-4471
         */
        user_id?: components['parameters']['FeedbackUserId']
      }
      header?: {
        /**
         * The product's name or slug, for a request without `product_name`.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['FeedbackProduct']
        /** Another place for `user_id`. The vendor allows a header without naming it; this is the one that redeeming takes. */
        'X-User-ID'?: components['parameters']['FeedbackUserIdHeader']
      }
      path?: never
      cookie?: never
    }
    /** The first message, and what helps to diagnose it. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "product_name": "trailnotes",
         *       "user_id": "member-4471",
         *       "user_name": "Example User",
         *       "content": "The elevation chart stops at ten kilometres.",
         *       "system_info": {
         *         "app": {
         *           "version": "3.1.0",
         *           "route": "/routes/elevation"
         *         },
         *         "device": {
         *           "platform": "android",
         *           "os": "15"
         *         }
         *       }
         *     }
         */
        'application/json': unknown
      }
    }
    responses: {
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      /** The new thread. The vendor shows no status or body; this follows `addFeedbackMessage`. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "feedback": {
           *         "id": "c58f21e7d90a4b63",
           *         "product_name": "trailnotes",
           *         "user_id": "member-4471",
           *         "user_name": "Example User",
           *         "status": "open",
           *         "created_at": "2026-09-21T14:03:27Z",
           *         "updated_at": "2026-09-21T14:03:27Z",
           *         "messages": [
           *           {
           *             "id": "1a6e93b0f47c4d25",
           *             "author": "user",
           *             "content": "The elevation chart stops at ten kilometres.",
           *             "created_at": "2026-09-21T14:03:27Z"
           *           }
           *         ]
           *       }
           *     }
           */
          'application/json': Schemas.CreatedFeedback
        }
      }
    }
  }
  addFeedbackMessage: {
    parameters: {
      query?: {
        /**
         * The product's name or slug. `Btelo-Product` can take its place.
         * @example trailnotes
         */
        product_name?: components['parameters']['FeedbackProductName']
        /**
         * The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used.
         * @example member-4471
         */
        user_id?: components['parameters']['FeedbackUserId']
      }
      header?: {
        /**
         * The product's name or slug, for a request without `product_name`.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['FeedbackProduct']
        /** Another place for `user_id`. The vendor allows a header without naming it; this is the one that redeeming takes. */
        'X-User-ID'?: components['parameters']['FeedbackUserIdHeader']
      }
      path: {
        /**
         * The thread's id.
         * @example c58f21e7d90a4b63
         */
        id: string
      }
      cookie?: never
    }
    /** The message. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "product_name": "trailnotes",
         *       "user_id": "member-4471",
         *       "content": "It happens only on imported routes."
         *     }
         */
        'application/json': Schemas.FeedbackMessageRequest
      }
    }
    responses: {
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      403: components['responses']['NotThreadOwner']
      404: components['responses']['ThreadNotFound']
      /** The thread with the new message. Which 2xx status it has is not known. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "feedback": {
           *         "id": "c58f21e7d90a4b63",
           *         "product_name": "trailnotes",
           *         "user_id": "member-4471",
           *         "user_name": "Example User",
           *         "status": "open",
           *         "created_at": "2026-09-21T14:03:27Z",
           *         "updated_at": "2026-09-21T14:20:11Z",
           *         "messages": [
           *           {
           *             "id": "1a6e93b0f47c4d25",
           *             "author": "user",
           *             "content": "The elevation chart stops at ten kilometres.",
           *             "created_at": "2026-09-21T14:03:27Z"
           *           },
           *           {
           *             "id": "7f02d4c8b5e1439a",
           *             "author": "user",
           *             "content": "It happens only on imported routes.",
           *             "created_at": "2026-09-21T14:20:11Z"
           *           }
           *         ]
           *       }
           *     }
           */
          'application/json': Schemas.UpdatedFeedback
        }
      }
    }
  }
  listIntegrations: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The integrations. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example [
           *       {
           *         "id": "trailnotes-web",
           *         "name": "Trailnotes for the web",
           *         "secret": "bti_00112233445566778899aabbccddeeff",
           *         "redirect_uris": [
           *           "https://web.example.com/oauth/return"
           *         ],
           *         "is_admin": false,
           *         "disabled": false,
           *         "created_at": "2026-09-21 14:03:27"
           *       }
           *     ]
           */
          'application/json': Schemas.IntegrationList
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['NotAdmin']
    }
  }
  createIntegration: {
    parameters: {
      query?: never
      header?: never
      path?: never
      cookie?: never
    }
    /** The integration to register. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": "trailnotes-web",
         *       "name": "Trailnotes for the web",
         *       "redirect_uris": [
         *         "https://web.example.com/oauth/return"
         *       ]
         *     }
         */
        'application/json': Schemas.IntegrationRequest
      }
    }
    responses: {
      400: components['responses']['IntegrationInvalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['NotAdmin']
      409: components['responses']['IntegrationExists']
      /** The integration with its secret. Which 2xx status it has is not known. */
      '2XX': {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "trailnotes-web",
           *       "name": "Trailnotes for the web",
           *       "secret": "bti_00112233445566778899aabbccddeeff",
           *       "redirect_uris": [
           *         "https://web.example.com/oauth/return"
           *       ],
           *       "is_admin": false,
           *       "disabled": false,
           *       "created_at": "2026-09-21 14:03:27"
           *     }
           */
          'application/json': Schemas.Integration
        }
      }
    }
  }
  updateIntegration: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The integration's id.
         * @example trailnotes-web
         */
        id: components['parameters']['IntegrationId']
      }
      cookie?: never
    }
    /** The new settings. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "name": "Trailnotes Online",
         *       "redirect_uris": [
         *         "https://online.example.com/oauth/return"
         *       ],
         *       "is_admin": false
         *     }
         */
        'application/json': Schemas.IntegrationUpdate
      }
    }
    responses: {
      /** The integration after the change. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "trailnotes-web",
           *       "name": "Trailnotes Online",
           *       "secret": "bti_00112233445566778899aabbccddeeff",
           *       "redirect_uris": [
           *         "https://online.example.com/oauth/return"
           *       ],
           *       "is_admin": false,
           *       "disabled": false,
           *       "created_at": "2026-09-21 14:03:27"
           *     }
           */
          'application/json': Schemas.Integration
        }
      }
      400: components['responses']['IntegrationInvalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['NotAdmin']
      404: components['responses']['IntegrationToUpdateNotFound']
    }
  }
  rotateIntegrationSecret: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The integration's id.
         * @example trailnotes-web
         */
        id: components['parameters']['IntegrationId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** The new secret. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /**
           * @example {
           *       "id": "trailnotes-web",
           *       "secret": "bti_ffeeddccbbaa99887766554433221100"
           *     }
           */
          'application/json': Schemas.RotatedSecret
        }
      }
      401: components['responses']['Unauthorized']
      403: components['responses']['NotAdmin']
      404: components['responses']['IntegrationNotFound']
    }
  }
  setIntegrationDisabled: {
    parameters: {
      query?: never
      header?: never
      path: {
        /**
         * The integration's id.
         * @example trailnotes-web
         */
        id: components['parameters']['IntegrationId']
      }
      cookie?: never
    }
    /** The state to put it in. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "disabled": true
         *     }
         */
        'application/json': Schemas.IntegrationDisabledRequest
      }
    }
    responses: {
      /** The integration is in that state. */
      204: {
        headers: {
          [name: string]: unknown
        }
        content?: never
      }
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      403: components['responses']['NotAdmin']
      404: components['responses']['IntegrationNotFound']
    }
  }
}
