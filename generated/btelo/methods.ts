// Generated from specs/btelo/ by `npm run generate`. Do not edit.

import type { ApiPromise, EventStream, StreamPromise } from '../../src/client/results.js'
import type { Input } from '../../src/contract/input.js'
import type * as Schemas from './schemas.js'
import type { operations } from './types.js'

export interface AuthorizeUserParams {
  /** Your integration's id. */
  client_id: NonNullable<operations['authorizeUser']['parameters']['query']>['client_id']
  /** Where the browser returns. It has to be among the integration's `redirect_uris`, or under `*.btelo.com`. */
  redirect_uri: NonNullable<operations['authorizeUser']['parameters']['query']>['redirect_uri']
  /** Asks for an authorization code, the only flow on offer. */
  response_type: NonNullable<operations['authorizeUser']['parameters']['query']>['response_type']
  /** Comes back unchanged, so that you can tell your own logins from forged ones. */
  state?: NonNullable<operations['authorizeUser']['parameters']['query']>['state']
  /** The scopes wanted, with spaces between them. The vendor shows `openid`, `profile` and `email`. */
  scope?: NonNullable<operations['authorizeUser']['parameters']['query']>['scope']
  /**
   * The SHA-256 of your PKCE verifier in base64url, without padding. The code can then be exchanged only with that
   * verifier, and without the secret.
   */
  code_challenge?: NonNullable<operations['authorizeUser']['parameters']['query']>['code_challenge']
  /** How the challenge was made. btelo refuses `plain`, and assumes `S256` when a challenge comes alone. */
  code_challenge_method?: NonNullable<operations['authorizeUser']['parameters']['query']>['code_challenge_method']
}

export interface CreateTokenParams {
  /** The grant, and the proof of who is asking. */
  body: Schemas.TokenRequest
}

export interface GetProfileParams {
  /** The btelo user for whom a signed request acts. The vendor does not say where it goes; elsewhere it is the query. */
  user_id?: NonNullable<operations['getProfile']['parameters']['query']>['user_id']
}

export interface UpdateProfileParams {
  /** The btelo user for whom a signed request acts. The vendor does not say where it goes; elsewhere it is the query. */
  user_id?: NonNullable<operations['updateProfile']['parameters']['query']>['user_id']
  /** The fields to change. */
  body: Schemas.ProfileUpdate
}

export interface BindInviterParams {
  /** The btelo user for whom a signed request acts. The vendor does not say where it goes; elsewhere it is the query. */
  user_id?: NonNullable<operations['bindInviter']['parameters']['query']>['user_id']
  /** The inviter's code. */
  body: Schemas.InviterRequest
}

export interface DeleteAccountParams {
  /** The user's confirmation. */
  body: Schemas.AccountDeletionRequest
}

export interface SendEmailParams {
  /** The email and its recipient. */
  body: Schemas.EmailRequest
}

export interface ListScheduledEmailsParams {
  /** Keeps only the emails to this user. */
  user_id?: NonNullable<operations['listScheduledEmails']['parameters']['query']>['user_id']
}

export interface CancelScheduledEmailParams {
  /** The id that `sendEmail` gave the email. */
  id: NonNullable<operations['cancelScheduledEmail']['parameters']['path']>['id']
}

export interface GetSubscriptionParams {
  /** The btelo user whom a signed request is about. A bearer token names its own user, and this is then ignored. */
  user_id?: NonNullable<operations['getSubscription']['parameters']['query']>['user_id']
  /** The slug of a tier to test for. The reply then has `has_access`. */
  tier?: NonNullable<operations['getSubscription']['parameters']['query']>['tier']
}

export interface GetOwnershipParams {
  /** The btelo user whom a signed request is about. A bearer token names its own user, and this is then ignored. */
  user_id?: NonNullable<operations['getOwnership']['parameters']['query']>['user_id']
  /** The slug of an app to test for. Without it you get just the list. */
  app?: NonNullable<operations['getOwnership']['parameters']['query']>['app']
}

export interface CreateCreditCheckoutParams {
  /** The pack, and where the user goes afterwards. */
  body: Schemas.CreditCheckoutRequest
}

export interface ListEntitlementsParams {
  /** The btelo user whom a signed request is about. A bearer token names its own user, and this is then ignored. */
  user_id?: NonNullable<operations['listEntitlements']['parameters']['query']>['user_id']
  /** The id of the integration that sold the entitlement. */
  product?: NonNullable<operations['listEntitlements']['parameters']['query']>['product']
  /** That product's own name for what it sold. */
  sku?: NonNullable<operations['listEntitlements']['parameters']['query']>['sku']
}

export interface QuoteEntitlementParams {
  /** The price. */
  body: Schemas.QuoteRequest
}

export interface RedeemEntitlementParams {
  /** The btelo user who pays and is entitled. Required unless `X-User-ID` is sent. */
  user_id?: NonNullable<operations['redeemEntitlement']['parameters']['query']>['user_id']
  /** What is bought, and for how much. */
  body: Schemas.RedemptionRequest
}

export interface UpsertBillingAppParams {
  /** The app as it should be. */
  body: Schemas.BillingAppRequest
}

export interface UpsertBillingProductParams {
  /** The mapping as it should be. */
  body: Schemas.BillingProductRequest
}

export interface GetBillingConfigParams {
  /** The billing app's id. The vendor's sample sends it; that it is required is inferred. */
  app_id: NonNullable<operations['getBillingConfig']['parameters']['query']>['app_id']
  /** The store. The vendor's sample sends it; whether it can be left out is not known. */
  platform?: NonNullable<operations['getBillingConfig']['parameters']['query']>['platform']
}

export interface SyncAppleTransactionParams {
  /** The purchase. */
  body: Schemas.AppleTransactionRequest
}

export interface DeliverAppleNotificationParams {
  /** The notification. */
  body: Schemas.AppleNotification
}

export interface ListAiUsageParams {
  /** The month to show, as `YYYY-MM`. */
  month?: NonNullable<operations['listAiUsage']['parameters']['query']>['month']
}

export interface CreateChatCompletionParams {
  /** The conversation so far. */
  body: Input<Schemas.ChatCompletionRequest>
}

export interface CreateMessageParams {
  /** The conversation so far. */
  body: Input<Schemas.MessageRequest>
}

export interface CreateResponseParams {
  /** The conversation so far. */
  body: Input<Schemas.ResponseRequest>
}

export interface CreateImageParams {
  /** What to draw. */
  body: Input<Schemas.ImageRequest>
}

export interface CreateIconPackParams {
  /** The picture. */
  body: Schemas.IconPackRequest
}

export interface CreateSpeechParams {
  /** What to say, and in which voice. */
  body: Input<Schemas.SpeechRequest>
}

export interface GenerateVideoParams {
  /** What to film. */
  body: Schemas.VideoRequest
}

export interface GenerateMusicParams {
  /** What to play and sing. */
  body: Input<Schemas.MusicRequest>
}

export interface GenerateLyricsParams {
  /** What the song is about. The vendor lists no fields. */
  body: Input<Schemas.LyricsRequest>
}

export interface SearchWebParams {
  /** What to look for. */
  body: Schemas.WebSearchRequest
}

export interface AnalyzeImageParams {
  /** The image and the question. */
  body: Schemas.ImageAnalysisRequest
}

export interface GetMetaParams {
  /** The name under which the value is kept, of 1 to 64 lower-case letters, digits, `_`, `.` or `-`. */
  kind: NonNullable<operations['getMeta']['parameters']['path']>['kind']
}

export interface PutMetaParams {
  /** The name under which the value is kept, of 1 to 64 lower-case letters, digits, `_`, `.` or `-`. */
  kind: NonNullable<operations['putMeta']['parameters']['path']>['kind']
  /** The value itself, with nothing around it, of at most 256 KiB. */
  body: Schemas.JsonValue
}

export interface DeleteMetaParams {
  /** The name under which the value is kept, of 1 to 64 lower-case letters, digits, `_`, `.` or `-`. */
  kind: NonNullable<operations['deleteMeta']['parameters']['path']>['kind']
}

export interface ListAnnouncementsParams {
  /** The app's slug. */
  app: NonNullable<operations['listAnnouncements']['parameters']['query']>['app']
}

export interface ListFeedbackParams {
  /** The product's name or slug. `Btelo-Product` can take its place. */
  product_name?: NonNullable<operations['listFeedback']['parameters']['query']>['product_name']
  /** The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used. */
  user_id?: NonNullable<operations['listFeedback']['parameters']['query']>['user_id']
}

export interface CreateFeedbackParams {
  /** The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used. */
  user_id?: NonNullable<operations['createFeedback']['parameters']['query']>['user_id']
  /** The first message, and what helps to diagnose it. */
  body: Input<Schemas.FeedbackRequest>
}

export interface AddFeedbackMessageParams {
  /** The thread's id. */
  id: NonNullable<operations['addFeedbackMessage']['parameters']['path']>['id']
  /** The product's name or slug. `Btelo-Product` can take its place. */
  product_name?: NonNullable<operations['addFeedbackMessage']['parameters']['query']>['product_name']
  /** The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used. */
  user_id?: NonNullable<operations['addFeedbackMessage']['parameters']['query']>['user_id']
  /** The message. */
  body: Schemas.FeedbackMessageRequest
}

export interface CreateIntegrationParams {
  /** The integration to register. */
  body: Schemas.IntegrationRequest
}

export interface UpdateIntegrationParams {
  /** The integration's id. */
  id: NonNullable<operations['updateIntegration']['parameters']['path']>['id']
  /** The new settings. */
  body: Schemas.IntegrationUpdate
}

export interface RotateIntegrationSecretParams {
  /** The integration's id. */
  id: NonNullable<operations['rotateIntegrationSecret']['parameters']['path']>['id']
}

export interface SetIntegrationDisabledParams {
  /** The integration's id. */
  id: NonNullable<operations['setIntegrationDisabled']['parameters']['path']>['id']
  /** The state to put it in. */
  body: Schemas.IntegrationDisabledRequest
}

export interface Methods<Options> {
  /**
   * The address to which you send a user's browser. btelo has the user log in, then returns the browser to
   * `redirect_uri` with a code for `createToken`. Desktop and mobile apps have to send `code_challenge`.
   *
   * `GET /api/oauth/authorize`. Effect: write. Evidence for the reply: inferred.
   */
  authorizeUser(params: AuthorizeUserParams, options?: Options): ApiPromise<string | undefined>

  /**
   * Trades an authorization code, or a refresh token, for an access token. A login that began with a PKCE challenge
   * is completed with `code_verifier`; any other with `client_secret`.
   *
   * `POST /api/oauth/token`. Effect: write. Evidence for the reply: documented.
   */
  createToken(params: CreateTokenParams, options?: Options): ApiPromise<Schemas.Token>

  /**
   * Says whose access token this is, in OpenID Connect's claim names.
   *
   * `GET /api/oauth/userinfo`. Effect: read. Evidence for the reply: documented.
   */
  getUserInfo(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.UserInfo>

  /**
   * Publishes the RSA keys with which you can check an access token without asking btelo.
   *
   * `GET /api/oauth/jwks.json`. Effect: read. Evidence for the reply: protocol.
   */
  getJwks(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.Jwks>

  /**
   * Says whose browser session this is. Only the cookie is accepted.
   *
   * `GET /api/auth/me`. Effect: read. Evidence for the reply: documented.
   */
  getCurrentUser(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.Profile>

  /**
   * Reads the caller's profile or, on a signed request, that of `user_id`.
   *
   * `GET /api/profile`. Effect: read. Evidence for the reply: documented.
   */
  getProfile(params?: GetProfileParams, options?: Options): ApiPromise<Schemas.Profile>

  /**
   * Changes the fields that you send and keeps the rest, although the method is PUT. The vendor names the cookie and
   * the signature; that a bearer token works too is inferred from `getProfile`.
   *
   * `PUT /api/profile`. Effect: destroy. Evidence for the reply: documented.
   */
  updateProfile(params: UpdateProfileParams, options?: Options): ApiPromise<Schemas.Profile>

  /**
   * Records who invited a user who signed up without an invite. It works once and cannot be undone. From then on, the
   * user's subscription payments earn the inviter rewards or, for a share partner, commission. The vendor does not
   * say which credentials it takes; those of `getProfile` are assumed.
   *
   * `POST /api/profile/inviter`. Effect: destroy. Evidence for the reply: documented.
   */
  bindInviter(params: BindInviterParams, options?: Options): ApiPromise<Schemas.InviterBinding>

  /**
   * Erases the account with its logins and app data; past orders stay on file for the books. It takes a browser
   * session and nothing else. Subscriptions at Apple or Stripe keep billing until the user ends them there.
   *
   * `POST /api/account/delete`. Effect: destroy. Evidence for the reply: documented.
   */
  deleteAccount(params: DeleteAccountParams, options?: Options): ApiPromise<Schemas.AccountDeletion>

  /**
   * Writes to a btelo user at their account's address, at once or at `send_at`.
   *
   * `POST /api/email/send`. Effect: spend. Evidence for the reply: documented.
   */
  sendEmail(params: SendEmailParams, options?: Options): ApiPromise<Schemas.Email>

  /**
   * Shows the emails that were scheduled, and whether each has been sent or cancelled.
   *
   * `GET /api/email/scheduled`. Effect: read. Evidence for the reply: documented.
   */
  listScheduledEmails(params?: ListScheduledEmailsParams, options?: Options): ApiPromise<Schemas.ScheduledEmailList>

  /**
   * Keeps an email that is still waiting from going out.
   *
   * `DELETE /api/email/scheduled/{id}`. Effect: destroy. Evidence for the reply: documented.
   */
  cancelScheduledEmail(params: CancelScheduledEmailParams, options?: Options): ApiPromise<undefined>

  /**
   * Lists the levels at which a user can subscribe.
   *
   * `GET /api/v1/tiers`. Effect: read. Evidence for the reply: inferred.
   */
  listTiers(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.TierList>

  /**
   * Says what a user is subscribed to now and, if you name a tier, whether that reaches it.
   *
   * `GET /api/v1/subscription`. Effect: read. Evidence for the reply: inferred.
   */
  getSubscription(params?: GetSubscriptionParams, options?: Options): ApiPromise<Schemas.Subscription>

  /**
   * Lists the apps that a user owns, and can test for one of them. Only btelo's admins can grant ownership.
   *
   * `GET /api/v1/ownership`. Effect: read. Evidence for the reply: inferred.
   */
  getOwnership(params?: GetOwnershipParams, options?: Options): ApiPromise<Schemas.Ownership>

  /**
   * Gives the address of a page on which the user can buy a pack of wallet credits. The reference has nothing on this
   * operation but one sample request, made with a bearer token.
   *
   * `POST /api/v1/credits/checkout-url`. Effect: spend. Evidence for the reply: inferred.
   */
  createCreditCheckout(params: CreateCreditCheckoutParams, options?: Options): ApiPromise<Schemas.CreditCheckout>

  /**
   * Lists what a user is entitled to now. With both `product` and `sku`, it also answers for that one pair.
   *
   * `GET /api/v1/entitlements`. Effect: read. Evidence for the reply: inferred.
   */
  listEntitlements(params?: ListEntitlementsParams, options?: Options): ApiPromise<Schemas.EntitlementList>

  /**
   * Says how many credits a dollar price comes to, on the curve by which credits are sold. Nothing is charged, and
   * nothing has to be set up at btelo first.
   *
   * `POST /api/v1/entitlements/quote`. Effect: read. Evidence for the reply: inferred.
   */
  quoteEntitlement(params: QuoteEntitlementParams, options?: Options): ApiPromise<Schemas.Quote>

  /**
   * Takes credits from a user's wallet and grants lifetime access to something of yours. You set the SKU and the price
   * in the request, which is why only a signed call is accepted. If the user already holds that SKU of your product,
   * you get the entitlement back and nothing is charged.
   *
   * Name the user with `user_id` or with `X-User-ID`; one of the two is required.
   *
   * `POST /api/v1/entitlements/redeem`. Effect: spend. Evidence for the reply: inferred.
   */
  redeemEntitlement(params: RedeemEntitlementParams, options?: Options): ApiPromise<Schemas.Redemption>

  /**
   * Registers an app that sells through btelo, or overwrites the one with this id. For admin integrations.
   *
   * `POST /api/v1/billing/apps`. Effect: destroy. Evidence for the reply: inferred.
   */
  upsertBillingApp(params: UpsertBillingAppParams, options?: Options): ApiPromise<Schemas.BillingApp>

  /**
   * Tells btelo what a product at Apple or Stripe buys, be it a tier or wallet credits. An earlier mapping of that
   * product is overwritten. For admin integrations.
   *
   * `POST /api/v1/billing/products`. Effect: destroy. Evidence for the reply: inferred.
   */
  upsertBillingProduct(params: UpsertBillingProductParams, options?: Options): ApiPromise<Schemas.BillingProduct>

  /**
   * Lists what an app sells in one store, so that the app need not ship with its StoreKit ids built in.
   *
   * `GET /api/v1/billing/config`. Effect: read. Evidence for the reply: inferred.
   */
  getBillingConfig(params: GetBillingConfigParams, options?: Options): ApiPromise<Schemas.BillingConfig>

  /**
   * Call this from the app after a StoreKit purchase. btelo confirms it with Apple, compares its bundle and product
   * with the app's mappings, and gives the user the subscription or the credits. Set `appAccountToken` on the
   * purchase if you can, since Apple's notification may reach btelo first and needs it to find the user.
   *
   * `POST /api/v1/iap/apple/transactions`. Effect: write. Evidence for the reply: inferred.
   */
  syncAppleTransaction(params: SyncAppleTransactionParams, options?: Options): ApiPromise<Schemas.AppleTransaction>

  /**
   * Apple calls this; your app does not. In App Store Connect, enter this address for version 2 server notifications,
   * for production and for sandbox. All apps can share it: btelo finds the purchase by its `bundleId` and its
   * `originalTransactionId` or `appAccountToken`, and checks the mapping before it changes a subscription or wallet.
   *
   * `POST /api/iap/apple/notifications`. Effect: destroy. Evidence for the reply: documented.
   */
  deliverAppleNotification(params: DeliverAppleNotificationParams, options?: Options): ApiPromise<string>

  /**
   * The vendor's own account of the AI routes, their credentials and their formats, as JSON.
   *
   * `GET /api/ai/readme`. Effect: read. Evidence for the reply: inferred.
   */
  getAiReadme(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.AiReadme>

  /**
   * Lists the enabled models with their prices in credits. Admins can change both, so fetch it each time your app
   * starts instead of building prices in.
   *
   * `GET /api/ai/pricing`. Effect: read. Evidence for the reply: inferred.
   */
  getAiPricing(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.AiPricing>

  /**
   * Says what is left of this month's credits and what the wallet holds. A signed request is not accepted.
   *
   * `GET /api/ai/quota`. Effect: read. Evidence for the reply: inferred.
   */
  getAiQuota(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.AiQuota>

  /**
   * Shows the latest metered calls of the token's user.
   *
   * `GET /api/ai/usage`. Effect: read. Evidence for the reply: inferred.
   */
  listAiUsage(params?: ListAiUsageParams, options?: Options): ApiPromise<Schemas.AiUsageList>

  /**
   * Continues a conversation in OpenAI's Chat Completions format, whole or as a stream. The models are MiniMax's.
   * Codex from version 0.95 needs `createResponse` instead.
   *
   * `POST /v1/chat/completions`. Effect: spend. Evidence for the reply: protocol.
   */
  createChatCompletion(
    params: CreateChatCompletionParams & { body: { stream: true } },
    options?: Options,
  ): StreamPromise<Schemas.ChatCompletionChunk>
  /**
   * Continues a conversation in OpenAI's Chat Completions format, whole or as a stream. The models are MiniMax's.
   * Codex from version 0.95 needs `createResponse` instead.
   *
   * `POST /v1/chat/completions`. Effect: spend. Evidence for the reply: protocol.
   */
  createChatCompletion(
    params: CreateChatCompletionParams & { body: { stream?: false | null } },
    options?: Options,
  ): ApiPromise<Schemas.ChatCompletion>
  /**
   * Continues a conversation in OpenAI's Chat Completions format, whole or as a stream. The models are MiniMax's.
   * Codex from version 0.95 needs `createResponse` instead.
   *
   * `POST /v1/chat/completions`. Effect: spend. Evidence for the reply: protocol.
   */
  createChatCompletion(
    params: CreateChatCompletionParams,
    options?: Options,
  ): ApiPromise<Schemas.ChatCompletion | EventStream<Schemas.ChatCompletionChunk>>

  /**
   * Continues a conversation in Anthropic's Messages format, whole or as a stream. The models are MiniMax's. With a
   * bearer token, the call is paid from the allowance of the user's tier and from their wallet.
   *
   * `POST /v1/messages`. Effect: spend. Evidence for the reply: protocol.
   */
  createMessage(
    params: CreateMessageParams & { body: { stream: true } },
    options?: Options,
  ): StreamPromise<Schemas.MessageStreamEvent>
  /**
   * Continues a conversation in Anthropic's Messages format, whole or as a stream. The models are MiniMax's. With a
   * bearer token, the call is paid from the allowance of the user's tier and from their wallet.
   *
   * `POST /v1/messages`. Effect: spend. Evidence for the reply: protocol.
   */
  createMessage(
    params: CreateMessageParams & { body: { stream?: false | null } },
    options?: Options,
  ): ApiPromise<Schemas.Message>
  /**
   * Continues a conversation in Anthropic's Messages format, whole or as a stream. The models are MiniMax's. With a
   * bearer token, the call is paid from the allowance of the user's tier and from their wallet.
   *
   * `POST /v1/messages`. Effect: spend. Evidence for the reply: protocol.
   */
  createMessage(
    params: CreateMessageParams,
    options?: Options,
  ): ApiPromise<Schemas.Message | EventStream<Schemas.MessageStreamEvent>>

  /**
   * Continues a conversation in OpenAI's Responses format, and always answers with a stream. Codex uses it from
   * version 0.95, given `wire_api = "responses"` for the provider in `~/.codex/config.toml`. btelo rewrites the
   * request as a chat completion, so count only on messages and function calls. It is metered like the other AI routes.
   *
   * `POST /v1/responses`. Effect: spend. Evidence for the reply: protocol.
   */
  createResponse(params: CreateResponseParams, options?: Options): StreamPromise<Schemas.ResponseStreamEvent>

  /**
   * Passes a request to OpenAI's image generation, with resizing done by btelo. With a bearer token, the user pays for
   * each image by its model, size and quality.
   *
   * `POST /v1/images/generations`. Effect: spend. Evidence for the reply: protocol.
   */
  createImage(params: CreateImageParams, options?: Options): ApiPromise<Schemas.ImageGeneration>

  /**
   * Renders one picture at every icon size that macOS and iOS ask for. No model is involved. A call costs 50 credits,
   * or nothing when `Btelo-Product` is `btelo-up`.
   *
   * `POST /v1/images/icon-pack`. Effect: spend. Evidence for the reply: documented.
   */
  createIconPack(params: CreateIconPackParams, options?: Options): ApiPromise<Blob>

  /**
   * Passes a request to OpenAI's speech models. With a bearer token, the user pays by the character.
   *
   * `POST /v1/audio/speech`. Effect: spend. Evidence for the reply: protocol.
   */
  createSpeech(params: CreateSpeechParams, options?: Options): ApiPromise<Blob>

  /**
   * Has MiniMax make a clip, and keeps the connection open until it is done: btelo checks every five seconds, for up
   * to five minutes. The price is taken at the start and given back in full if MiniMax fails or time runs out. Only
   * the combinations of model, resolution and duration under `video` in `getAiPricing` are accepted.
   *
   * `POST /v1/minimax/video/generation`. Effect: spend. Evidence for the reply: inferred.
   */
  generateVideo(params: GenerateVideoParams, options?: Options): ApiPromise<Schemas.Video>

  /**
   * Has MiniMax make a track of at most five minutes, and waits for it. The price does not depend on the length.
   *
   * `POST /v1/minimax/music/generation`. Effect: spend. Evidence for the reply: inferred.
   */
  generateMusic(params: GenerateMusicParams, options?: Options): ApiPromise<Schemas.Music>

  /**
   * Has MiniMax write the words of a song. Its fixed price is that of `lyrics-gen` under `music` in `getAiPricing`.
   *
   * `POST /v1/minimax/music/lyrics`. Effect: spend. Evidence for the reply: inferred.
   */
  generateLyrics(params: GenerateLyricsParams, options?: Options): ApiPromise<Schemas.Lyrics>

  /**
   * Runs the `web_search` tool of MiniMax's coding-plan MCP server. An agent gets short structured results where a
   * fetched page would fill its context with HTML. It is metered like the other AI routes.
   *
   * `POST /v1/coding_plan/search`. Effect: spend. Evidence for the reply: inferred.
   */
  searchWeb(params: SearchWebParams, options?: Options): ApiPromise<Schemas.WebSearch>

  /**
   * Runs the `understand_image` tool of MiniMax's coding-plan MCP server. It is metered like the other AI routes.
   *
   * `POST /v1/coding_plan/vlm`. Effect: spend. Evidence for the reply: inferred.
   */
  analyzeImage(params: AnalyzeImageParams, options?: Options): ApiPromise<Schemas.ImageAnalysis>

  /**
   * Reads everything that is stored for the token's user.
   *
   * `GET /api/meta`. Effect: read. Evidence for the reply: inferred.
   */
  listMeta(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.MetaList>

  /**
   * Reads what the user has stored under one kind.
   *
   * `GET /api/meta/{kind}`. Effect: read. Evidence for the reply: documented.
   */
  getMeta(params: GetMetaParams, options?: Options): ApiPromise<Schemas.MetaEntry>

  /**
   * Keeps a JSON value for the user. Each kind holds one value, so an earlier one is replaced.
   *
   * `PUT /api/meta/{kind}`. Effect: destroy. Evidence for the reply: documented.
   */
  putMeta(params: PutMetaParams, options?: Options): ApiPromise<Schemas.MetaEntry>

  /**
   * Forgets what the user has stored under one kind.
   *
   * `DELETE /api/meta/{kind}`. Effect: destroy. Evidence for the reply: documented.
   */
  deleteMeta(params: DeleteMetaParams, options?: Options): ApiPromise<undefined>

  /**
   * Gives the notices that are switched on for an app and have not expired. btelo does not filter by audience or track
   * who has seen what: your app does both.
   *
   * `GET /api/v1/announcements`. Effect: read. Evidence for the reply: documented.
   */
  listAnnouncements(params: ListAnnouncementsParams, options?: Options): ApiPromise<Schemas.AnnouncementList>

  /**
   * Reads one user's threads about one product, with the admins' answers. Name the product with `product_name` or
   * `Btelo-Product`, and the user with `user_id`, a header or a bearer token. As no credentials are needed, anyone who
   * can guess a user's id can read their threads.
   *
   * `GET /api/v1/feedback`. Effect: read. Evidence for the reply: documented.
   */
  listFeedback(params?: ListFeedbackParams, options?: Options): ApiPromise<Schemas.FeedbackList>

  /**
   * Sends a user's message to btelo's admins. No credentials are needed, and the user need not have a btelo account.
   *
   * The product has to be named, in the body or in `Btelo-Product`. So does the user: in the body, the query or a
   * header, or else by a bearer token.
   *
   * `POST /api/v1/feedback`. Effect: spend. Evidence for the reply: inferred.
   */
  createFeedback(params: CreateFeedbackParams, options?: Options): ApiPromise<Schemas.CreatedFeedback>

  /**
   * Adds a message from the user who opened the thread. Name that user in the body, the query or a header, or else by
   * a bearer token. A product, if you name one, has to be the thread's too.
   *
   * `POST /api/v1/feedback/{id}/messages`. Effect: spend. Evidence for the reply: documented.
   */
  addFeedbackMessage(params: AddFeedbackMessageParams, options?: Options): ApiPromise<Schemas.UpdatedFeedback>

  /**
   * Reads every integration. The reply holds each one's secret in the clear, so keep it out of logs.
   *
   * `GET /admin/integrations`. Effect: read. Evidence for the reply: documented.
   */
  listIntegrations(params?: Record<string, never>, options?: Options): ApiPromise<Schemas.IntegrationList>

  /**
   * Gives a product an id and a secret. An integration can be disabled later, but not deleted.
   *
   * `POST /admin/integrations`. Effect: write. Evidence for the reply: documented.
   */
  createIntegration(params: CreateIntegrationParams, options?: Options): ApiPromise<Schemas.Integration>

  /**
   * Sets an integration's name, redirect URIs and admin right; its secret stays. The vendor does not say whether an
   * optional field that you leave out is kept or reset, so send all three.
   *
   * `PATCH /admin/integrations/{id}`. Effect: destroy. Evidence for the reply: documented.
   */
  updateIntegration(params: UpdateIntegrationParams, options?: Options): ApiPromise<Schemas.Integration>

  /**
   * Makes a new secret. The old one stops working at once, with no overlap.
   *
   * `POST /admin/integrations/{id}/rotate`. Effect: destroy. Evidence for the reply: documented.
   */
  rotateIntegrationSecret(params: RotateIntegrationSecretParams, options?: Options): ApiPromise<Schemas.RotatedSecret>

  /**
   * Switches an integration off, or on again. While it is off, its signed calls and its logins get a 401.
   *
   * `POST /admin/integrations/{id}/disable`. Effect: destroy. Evidence for the reply: documented.
   */
  setIntegrationDisabled(params: SetIntegrationDisabledParams, options?: Options): ApiPromise<undefined>
}

/** The parameters, body and result of each operation. */
export interface Signatures {
  authorizeUser: {
    parameters: {
      client_id: NonNullable<operations['authorizeUser']['parameters']['query']>['client_id']
      redirect_uri: NonNullable<operations['authorizeUser']['parameters']['query']>['redirect_uri']
      response_type: NonNullable<operations['authorizeUser']['parameters']['query']>['response_type']
      state?: NonNullable<operations['authorizeUser']['parameters']['query']>['state']
      scope?: NonNullable<operations['authorizeUser']['parameters']['query']>['scope']
      code_challenge?: NonNullable<operations['authorizeUser']['parameters']['query']>['code_challenge']
      code_challenge_method?: NonNullable<operations['authorizeUser']['parameters']['query']>['code_challenge_method']
    }
    body: undefined
    result: string | undefined
  }
  createToken: {
    parameters: object
    body: Schemas.TokenRequest
    result: Schemas.Token
  }
  getUserInfo: {
    parameters: object
    body: undefined
    result: Schemas.UserInfo
  }
  getJwks: {
    parameters: object
    body: undefined
    result: Schemas.Jwks
  }
  getCurrentUser: {
    parameters: object
    body: undefined
    result: Schemas.Profile
  }
  getProfile: {
    parameters: {
      user_id?: NonNullable<operations['getProfile']['parameters']['query']>['user_id']
    }
    body: undefined
    result: Schemas.Profile
  }
  updateProfile: {
    parameters: {
      user_id?: NonNullable<operations['updateProfile']['parameters']['query']>['user_id']
    }
    body: Schemas.ProfileUpdate
    result: Schemas.Profile
  }
  bindInviter: {
    parameters: {
      user_id?: NonNullable<operations['bindInviter']['parameters']['query']>['user_id']
    }
    body: Schemas.InviterRequest
    result: Schemas.InviterBinding
  }
  deleteAccount: {
    parameters: object
    body: Schemas.AccountDeletionRequest
    result: Schemas.AccountDeletion
  }
  sendEmail: {
    parameters: object
    body: Schemas.EmailRequest
    result: Schemas.Email
  }
  listScheduledEmails: {
    parameters: {
      user_id?: NonNullable<operations['listScheduledEmails']['parameters']['query']>['user_id']
    }
    body: undefined
    result: Schemas.ScheduledEmailList
  }
  cancelScheduledEmail: {
    parameters: {
      id: NonNullable<operations['cancelScheduledEmail']['parameters']['path']>['id']
    }
    body: undefined
    result: undefined
  }
  listTiers: {
    parameters: object
    body: undefined
    result: Schemas.TierList
  }
  getSubscription: {
    parameters: {
      user_id?: NonNullable<operations['getSubscription']['parameters']['query']>['user_id']
      tier?: NonNullable<operations['getSubscription']['parameters']['query']>['tier']
    }
    body: undefined
    result: Schemas.Subscription
  }
  getOwnership: {
    parameters: {
      user_id?: NonNullable<operations['getOwnership']['parameters']['query']>['user_id']
      app?: NonNullable<operations['getOwnership']['parameters']['query']>['app']
    }
    body: undefined
    result: Schemas.Ownership
  }
  createCreditCheckout: {
    parameters: object
    body: Schemas.CreditCheckoutRequest
    result: Schemas.CreditCheckout
  }
  listEntitlements: {
    parameters: {
      user_id?: NonNullable<operations['listEntitlements']['parameters']['query']>['user_id']
      product?: NonNullable<operations['listEntitlements']['parameters']['query']>['product']
      sku?: NonNullable<operations['listEntitlements']['parameters']['query']>['sku']
    }
    body: undefined
    result: Schemas.EntitlementList
  }
  quoteEntitlement: {
    parameters: object
    body: Schemas.QuoteRequest
    result: Schemas.Quote
  }
  redeemEntitlement: {
    parameters: {
      user_id?: NonNullable<operations['redeemEntitlement']['parameters']['query']>['user_id']
      'X-User-ID'?: NonNullable<operations['redeemEntitlement']['parameters']['header']>['X-User-ID']
    }
    body: Schemas.RedemptionRequest
    result: Schemas.Redemption
  }
  upsertBillingApp: {
    parameters: object
    body: Schemas.BillingAppRequest
    result: Schemas.BillingApp
  }
  upsertBillingProduct: {
    parameters: object
    body: Schemas.BillingProductRequest
    result: Schemas.BillingProduct
  }
  getBillingConfig: {
    parameters: {
      app_id: NonNullable<operations['getBillingConfig']['parameters']['query']>['app_id']
      platform?: NonNullable<operations['getBillingConfig']['parameters']['query']>['platform']
    }
    body: undefined
    result: Schemas.BillingConfig
  }
  syncAppleTransaction: {
    parameters: object
    body: Schemas.AppleTransactionRequest
    result: Schemas.AppleTransaction
  }
  deliverAppleNotification: {
    parameters: object
    body: Schemas.AppleNotification
    result: string
  }
  getAiReadme: {
    parameters: object
    body: undefined
    result: Schemas.AiReadme
  }
  getAiPricing: {
    parameters: object
    body: undefined
    result: Schemas.AiPricing
  }
  getAiQuota: {
    parameters: object
    body: undefined
    result: Schemas.AiQuota
  }
  listAiUsage: {
    parameters: {
      month?: NonNullable<operations['listAiUsage']['parameters']['query']>['month']
    }
    body: undefined
    result: Schemas.AiUsageList
  }
  createChatCompletion: {
    parameters: {
      'Btelo-Product'?: NonNullable<operations['createChatCompletion']['parameters']['header']>['Btelo-Product']
    }
    body: Schemas.ChatCompletionRequest
    result: Schemas.ChatCompletion
    event: Schemas.ChatCompletionChunk
  }
  createMessage: {
    parameters: {
      'Btelo-Product'?: NonNullable<operations['createMessage']['parameters']['header']>['Btelo-Product']
      'anthropic-version'?: NonNullable<operations['createMessage']['parameters']['header']>['anthropic-version']
    }
    body: Schemas.MessageRequest
    result: Schemas.Message
    event: Schemas.MessageStreamEvent
  }
  createResponse: {
    parameters: {
      'Btelo-Product'?: NonNullable<operations['createResponse']['parameters']['header']>['Btelo-Product']
    }
    body: Schemas.ResponseRequest
    result: never
    event: Schemas.ResponseStreamEvent
  }
  createImage: {
    parameters: {
      'Btelo-Product'?: NonNullable<operations['createImage']['parameters']['header']>['Btelo-Product']
    }
    body: Schemas.ImageRequest
    result: Schemas.ImageGeneration
  }
  createIconPack: {
    parameters: {
      'Btelo-Product'?: NonNullable<operations['createIconPack']['parameters']['header']>['Btelo-Product']
    }
    body: Schemas.IconPackRequest
    result: Blob
  }
  createSpeech: {
    parameters: {
      'Btelo-Product'?: NonNullable<operations['createSpeech']['parameters']['header']>['Btelo-Product']
    }
    body: Schemas.SpeechRequest
    result: Blob
  }
  generateVideo: {
    parameters: {
      'Btelo-Product'?: NonNullable<operations['generateVideo']['parameters']['header']>['Btelo-Product']
    }
    body: Schemas.VideoRequest
    result: Schemas.Video
  }
  generateMusic: {
    parameters: {
      'Btelo-Product'?: NonNullable<operations['generateMusic']['parameters']['header']>['Btelo-Product']
    }
    body: Schemas.MusicRequest
    result: Schemas.Music
  }
  generateLyrics: {
    parameters: {
      'Btelo-Product'?: NonNullable<operations['generateLyrics']['parameters']['header']>['Btelo-Product']
    }
    body: Schemas.LyricsRequest
    result: Schemas.Lyrics
  }
  searchWeb: {
    parameters: {
      'Btelo-Product'?: NonNullable<operations['searchWeb']['parameters']['header']>['Btelo-Product']
    }
    body: Schemas.WebSearchRequest
    result: Schemas.WebSearch
  }
  analyzeImage: {
    parameters: {
      'Btelo-Product'?: NonNullable<operations['analyzeImage']['parameters']['header']>['Btelo-Product']
    }
    body: Schemas.ImageAnalysisRequest
    result: Schemas.ImageAnalysis
  }
  listMeta: {
    parameters: object
    body: undefined
    result: Schemas.MetaList
  }
  getMeta: {
    parameters: {
      kind: NonNullable<operations['getMeta']['parameters']['path']>['kind']
    }
    body: undefined
    result: Schemas.MetaEntry
  }
  putMeta: {
    parameters: {
      kind: NonNullable<operations['putMeta']['parameters']['path']>['kind']
    }
    body: Schemas.JsonValue
    result: Schemas.MetaEntry
  }
  deleteMeta: {
    parameters: {
      kind: NonNullable<operations['deleteMeta']['parameters']['path']>['kind']
    }
    body: undefined
    result: undefined
  }
  listAnnouncements: {
    parameters: {
      app: NonNullable<operations['listAnnouncements']['parameters']['query']>['app']
    }
    body: undefined
    result: Schemas.AnnouncementList
  }
  listFeedback: {
    parameters: {
      product_name?: NonNullable<operations['listFeedback']['parameters']['query']>['product_name']
      'Btelo-Product'?: NonNullable<operations['listFeedback']['parameters']['header']>['Btelo-Product']
      user_id?: NonNullable<operations['listFeedback']['parameters']['query']>['user_id']
      'X-User-ID'?: NonNullable<operations['listFeedback']['parameters']['header']>['X-User-ID']
    }
    body: undefined
    result: Schemas.FeedbackList
  }
  createFeedback: {
    parameters: {
      'Btelo-Product'?: NonNullable<operations['createFeedback']['parameters']['header']>['Btelo-Product']
      user_id?: NonNullable<operations['createFeedback']['parameters']['query']>['user_id']
      'X-User-ID'?: NonNullable<operations['createFeedback']['parameters']['header']>['X-User-ID']
    }
    body: Schemas.FeedbackRequest
    result: Schemas.CreatedFeedback
  }
  addFeedbackMessage: {
    parameters: {
      id: NonNullable<operations['addFeedbackMessage']['parameters']['path']>['id']
      product_name?: NonNullable<operations['addFeedbackMessage']['parameters']['query']>['product_name']
      'Btelo-Product'?: NonNullable<operations['addFeedbackMessage']['parameters']['header']>['Btelo-Product']
      user_id?: NonNullable<operations['addFeedbackMessage']['parameters']['query']>['user_id']
      'X-User-ID'?: NonNullable<operations['addFeedbackMessage']['parameters']['header']>['X-User-ID']
    }
    body: Schemas.FeedbackMessageRequest
    result: Schemas.UpdatedFeedback
  }
  listIntegrations: {
    parameters: object
    body: undefined
    result: Schemas.IntegrationList
  }
  createIntegration: {
    parameters: object
    body: Schemas.IntegrationRequest
    result: Schemas.Integration
  }
  updateIntegration: {
    parameters: {
      id: NonNullable<operations['updateIntegration']['parameters']['path']>['id']
    }
    body: Schemas.IntegrationUpdate
    result: Schemas.Integration
  }
  rotateIntegrationSecret: {
    parameters: {
      id: NonNullable<operations['rotateIntegrationSecret']['parameters']['path']>['id']
    }
    body: undefined
    result: Schemas.RotatedSecret
  }
  setIntegrationDisabled: {
    parameters: {
      id: NonNullable<operations['setIntegrationDisabled']['parameters']['path']>['id']
    }
    body: Schemas.IntegrationDisabledRequest
    result: undefined
  }
}

/** The payload of each webhook event. */
export interface Events {}
