// Generated from specs/btelo/ by `npm run generate`. Do not edit.

import type { components } from './types.js'

/** A failure in the form of RFC 6749. */
export type OAuthErrorResponse = components['schemas']['OAuthErrorResponse']

/** A failure in plain words. */
export type ErrorText = components['schemas']['ErrorText']

/**
 * One of the two grants. `authorization_code` needs `code` and either `client_secret` or `code_verifier`;
 * `refresh_token` needs the field of that name.
 */
export type TokenRequest = components['schemas']['TokenRequest']

/** The tokens of one login. */
export type Token = components['schemas']['Token']

/** Who a user is. */
export type UserInfo = components['schemas']['UserInfo']

/** The body of a failed request. The vendor publishes no format, so any field may be absent. */
export type ErrorResponse = components['schemas']['ErrorResponse']

/** One RSA public key. */
export type Jwk = components['schemas']['Jwk']

/** A key set as RFC 7517 defines it. */
export type Jwks = components['schemas']['Jwks']

/** The slugs of the apps that a btelo admin has marked the user as owning. */
export type OwnedApps = components['schemas']['OwnedApps']

/** A btelo user. */
export type Profile = components['schemas']['Profile']

/** Changes to a profile. A field that is left out keeps its value. */
export type ProfileUpdate = components['schemas']['ProfileUpdate']

/** An invite code, under either of its two names. */
export type InviterRequest = components['schemas']['InviterRequest']

/** The lasting tie between a user and their inviter. */
export type InviterBinding = components['schemas']['InviterBinding']

/** Proof that the user means it. */
export type AccountDeletionRequest = components['schemas']['AccountDeletionRequest']

/** Confirms that an account was deleted. */
export type AccountDeletion = components['schemas']['AccountDeletion']

/** An email to one user. */
export type EmailRequest = components['schemas']['EmailRequest']

/** An email that btelo has accepted. */
export type Email = components['schemas']['Email']

/** An email in the schedule. The vendor names the fields but not their types. */
export type ScheduledEmail = components['schemas']['ScheduledEmail']

/** The schedule. */
export type ScheduledEmailList = components['schemas']['ScheduledEmailList']

/** One level of subscription. */
export type Tier = components['schemas']['Tier']

/** The tiers on offer. */
export type TierList = components['schemas']['TierList']

/** What a user is subscribed to. */
export type Subscription = components['schemas']['Subscription']

/** The apps that a user owns. */
export type Ownership = components['schemas']['Ownership']

/** A purchase of wallet credits. The fields are those of the vendor's sample; which are required is inferred. */
export type CreditCheckoutRequest = components['schemas']['CreditCheckoutRequest']

/** A checkout that waits for payment. */
export type CreditCheckout = components['schemas']['CreditCheckout']

/** A user's right to something that a product sells. */
export type Entitlement = components['schemas']['Entitlement']

/** A user's active entitlements. */
export type EntitlementList = components['schemas']['EntitlementList']

/** A price to convert. */
export type QuoteRequest = components['schemas']['QuoteRequest']

/** A price in credits. */
export type Quote = components['schemas']['Quote']

/** A purchase to be paid from a user's wallet. */
export type RedemptionRequest = components['schemas']['RedemptionRequest']

/** The outcome of a purchase with credits. */
export type Redemption = components['schemas']['Redemption']

/** An app that sells through btelo. */
export type BillingAppRequest = components['schemas']['BillingAppRequest']

/** A billing app as stored, presumably with the fields that were sent. */
export type BillingApp = components['schemas']['BillingApp']

/** The store that sells a product. */
export type StorePlatform = components['schemas']['StorePlatform']

/**
 * What a store's product buys. A subscription, which is the default kind, needs `tier` and `plan`. Wallet credits
 * need `credits`, or a `credit_slug` that btelo knows.
 */
export type BillingProductRequest = components['schemas']['BillingProductRequest']

/** A store's product and what it buys, presumably with the fields that were sent. */
export type BillingProduct = components['schemas']['BillingProduct']

/** What an app sells in one store. */
export type BillingConfig = components['schemas']['BillingConfig']

/** A StoreKit purchase. The fields are those of the vendor's sample; that `app_id` is required is inferred. */
export type AppleTransactionRequest = components['schemas']['AppleTransactionRequest']

/** A purchase that btelo has confirmed and recorded. */
export type AppleTransaction = components['schemas']['AppleTransaction']

/** An App Store server notification of version 2. */
export type AppleNotification = components['schemas']['AppleNotification']

/** An object with any fields. */
export type JsonObject = components['schemas']['JsonObject']

/** The AI proxy's description of itself. */
export type AiReadme = components['schemas']['AiReadme']

/** A language model's rates, in credits for 1,000 tokens. */
export type ChatPrice = components['schemas']['ChatPrice']

/** The price of one image of a given model, size and quality. */
export type ImagePrice = components['schemas']['ImagePrice']

/** A speech model's rate. */
export type SpeechPrice = components['schemas']['SpeechPrice']

/** The price of one video of a given model, resolution and length. */
export type VideoPrice = components['schemas']['VideoPrice']

/** The price of one song, or of its lyrics. */
export type MusicPrice = components['schemas']['MusicPrice']

/** What each enabled model costs, in credits. */
export type AiPricing = components['schemas']['AiPricing']

/** The credits that a user can spend on AI. */
export type AiQuota = components['schemas']['AiQuota']

/** One metered call. */
export type AiUsage = components['schemas']['AiUsage']

/** A user's metered calls. */
export type AiUsageList = components['schemas']['AiUsageList']

/** The id of a language model. `getAiPricing` lists those that are enabled. */
export type TextModel = components['schemas']['TextModel']

/** One piece of a turn. Its content is in the field that its type names. */
export type ChatContentPart = components['schemas']['ChatContentPart']

/** A call that the model wants made. */
export type ChatToolCall = components['schemas']['ChatToolCall']

/** One turn of a conversation. */
export type ChatInputMessage = components['schemas']['ChatInputMessage']

/** Something that the model may call. */
export type ChatTool = components['schemas']['ChatTool']

/** Whether the model may or must call a tool, or an object that names the tool. */
export type OpenAiToolChoice = components['schemas']['OpenAiToolChoice']

/** A request in OpenAI's Chat Completions format. Its other fields are allowed too. */
export type ChatCompletionRequest = components['schemas']['ChatCompletionRequest']

/** The assistant's turn. */
export type ChatOutputMessage = components['schemas']['ChatOutputMessage']

/** Why the model stopped, or null while it goes on. */
export type ChatFinishReason = components['schemas']['ChatFinishReason']

/** One answer. */
export type ChatChoice = components['schemas']['ChatChoice']

/** The tokens of one completion. In a stream it is null or absent before the end. */
export type ChatUsage = components['schemas']['ChatUsage']

/** A model's whole answer. */
export type ChatCompletion = components['schemas']['ChatCompletion']

/** A piece of a tool call. The first piece has its id and name. */
export type ChatToolCallDelta = components['schemas']['ChatToolCallDelta']

/** What to add to the assistant's turn. */
export type ChatDelta = components['schemas']['ChatDelta']

/** One step of one answer. */
export type ChatChunkChoice = components['schemas']['ChatChunkChoice']

/** One step of a streamed completion. */
export type ChatCompletionChunk = components['schemas']['ChatCompletionChunk']

/** One failure, as OpenAI reports it. */
export type OpenAiErrorDetail = components['schemas']['OpenAiErrorDetail']

/** A failure on a route in OpenAI's format. btelo's gateway may answer in a form of its own. */
export type OpenAiErrorResponse = components['schemas']['OpenAiErrorResponse']

/** Any JSON value, be it an object, an array, a string, a number, a boolean or null. */
export type JsonValue = components['schemas']['JsonValue']

/** One piece of a turn. Which fields it has depends on its type; a block from a reply can be sent back as it is. */
export type InputBlock = components['schemas']['InputBlock']

/** A text, or a list of blocks. */
export type InputContent = components['schemas']['InputContent']

/** One turn of a conversation. */
export type InputMessage = components['schemas']['InputMessage']

/** Something that the model may call. A tool of your own needs `name` and `input_schema`. */
export type MessageTool = components['schemas']['MessageTool']

/** A request in Anthropic's Messages format. Its other fields are allowed too. */
export type MessageRequest = components['schemas']['MessageRequest']

/** Words for the reader. */
export type TextBlock = components['schemas']['TextBlock']

/** The model's reasoning. Send it back unchanged with the rest of the turn. */
export type ThinkingBlock = components['schemas']['ThinkingBlock']

/** A call that the model wants made. */
export type ToolUseBlock = components['schemas']['ToolUseBlock']

/** One piece of an answer. */
export type ContentBlock = components['schemas']['ContentBlock']

/** Why the model stopped, or null while it goes on. */
export type StopReason = components['schemas']['StopReason']

/** The tokens of one message. In a stream, each count is the total so far. */
export type MessageUsage = components['schemas']['MessageUsage']

/** The assistant's turn. */
export type Message = components['schemas']['Message']

/** Opens the stream. */
export type MessageStartEvent = components['schemas']['MessageStartEvent']

/** Opens a block. */
export type ContentBlockStartEvent = components['schemas']['ContentBlockStartEvent']

/** More of a text block. */
export type TextDelta = components['schemas']['TextDelta']

/** More of a thinking block. */
export type ThinkingDelta = components['schemas']['ThinkingDelta']

/** The seal of a thinking block. */
export type SignatureDelta = components['schemas']['SignatureDelta']

/** More of a tool call's arguments. */
export type InputJsonDelta = components['schemas']['InputJsonDelta']

/** What to add to a block. */
export type ContentBlockDelta = components['schemas']['ContentBlockDelta']

/** Adds to a block. */
export type ContentBlockDeltaEvent = components['schemas']['ContentBlockDeltaEvent']

/** Closes a block. */
export type ContentBlockStopEvent = components['schemas']['ContentBlockStopEvent']

/** Says how the message ended. */
export type MessageDeltaEvent = components['schemas']['MessageDeltaEvent']

/** Closes the stream. */
export type MessageStopEvent = components['schemas']['MessageStopEvent']

/** Keeps the connection alive. */
export type MessagePingEvent = components['schemas']['MessagePingEvent']

/** One failure, as Anthropic reports it. */
export type AnthropicErrorDetail = components['schemas']['AnthropicErrorDetail']

/** Ends the stream with a failure. */
export type MessageErrorEvent = components['schemas']['MessageErrorEvent']

/** The data of one event in a streamed message. */
export type MessageStreamEvent = components['schemas']['MessageStreamEvent']

/** A failure on the route in Anthropic's format. btelo's gateway may answer in a form of its own. */
export type AnthropicErrorResponse = components['schemas']['AnthropicErrorResponse']

/** One piece of a message. */
export type ResponseInputPart = components['schemas']['ResponseInputPart']

/** A message, a call that the model made, or that call's result. Which fields it has depends on its type. */
export type ResponseInputItem = components['schemas']['ResponseInputItem']

/** Something that the model may call. Unlike in a chat completion, a function's fields are not nested. */
export type ResponseTool = components['schemas']['ResponseTool']

/** A request in OpenAI's Responses format. Its other fields are allowed too. */
export type ResponseRequest = components['schemas']['ResponseRequest']

/** One piece of the assistant's message. */
export type ResponseOutputPart = components['schemas']['ResponseOutputPart']

/** Words from the assistant. */
export type ResponseOutputMessage = components['schemas']['ResponseOutputMessage']

/** A call that the model wants made. */
export type ResponseFunctionCall = components['schemas']['ResponseFunctionCall']

/** One thing that the model produced. */
export type ResponseOutputItem = components['schemas']['ResponseOutputItem']

/** The tokens of one response, or null before its end. */
export type ResponseUsage = components['schemas']['ResponseUsage']

/** A model's answer. btelo builds it from a chat completion, so it may lack fields that OpenAI always sends. */
export type ModelResponse = components['schemas']['ModelResponse']

/** Opens the stream. */
export type ResponseCreatedEvent = components['schemas']['ResponseCreatedEvent']

/** Opens an item. */
export type ResponseOutputItemAddedEvent = components['schemas']['ResponseOutputItemAddedEvent']

/** Adds text to a message. */
export type ResponseTextDeltaEvent = components['schemas']['ResponseTextDeltaEvent']

/** Closes an item, and gives it whole. */
export type ResponseOutputItemDoneEvent = components['schemas']['ResponseOutputItemDoneEvent']

/** Closes the stream with the finished response. */
export type ResponseCompletedEvent = components['schemas']['ResponseCompletedEvent']

/** Opens a part of a message. */
export type ResponseContentPartAddedEvent = components['schemas']['ResponseContentPartAddedEvent']

/** Adds to a function call's arguments. */
export type ResponseArgumentsDeltaEvent = components['schemas']['ResponseArgumentsDeltaEvent']

/** Closes the stream with a response that was cut short, as by the token limit. */
export type ResponseIncompleteEvent = components['schemas']['ResponseIncompleteEvent']

/** Closes the stream with a response whose `error` says why it failed. */
export type ResponseFailedEvent = components['schemas']['ResponseFailedEvent']

/** Ends the stream with a failure. */
export type ResponseErrorEvent = components['schemas']['ResponseErrorEvent']

/**
 * The data of one event in a streamed response. btelo names the first five kinds below; the rest belong to the format
 * and may never come.
 */
export type ResponseStreamEvent = components['schemas']['ResponseStreamEvent']

/** An image request in OpenAI's format. Its other fields are allowed too, but btelo describes no streaming. */
export type ImageRequest = components['schemas']['ImageRequest']

/** One image, inline or by address. */
export type GeneratedImage = components['schemas']['GeneratedImage']

/** The images of one request. */
export type ImageGeneration = components['schemas']['ImageGeneration']

/** The source of an icon pack. */
export type IconPackRequest = components['schemas']['IconPackRequest']

/** A speech request in OpenAI's format. Its other fields are allowed too, but btelo describes no streaming. */
export type SpeechRequest = components['schemas']['SpeechRequest']

/** A clip to make. */
export type VideoRequest = components['schemas']['VideoRequest']

/** A finished clip. */
export type Video = components['schemas']['Video']

/** How MiniMax should encode a song. btelo leaves the fields to MiniMax's documentation. */
export type AudioSetting = components['schemas']['AudioSetting']

/** A song to make. */
export type MusicRequest = components['schemas']['MusicRequest']

/** The sound of a song. */
export type MusicTrack = components['schemas']['MusicTrack']

/** MiniMax's own verdict, which can report a failure inside a 200. */
export type MiniMaxStatus = components['schemas']['MiniMaxStatus']

/** A finished song, as MiniMax reports it. */
export type Music = components['schemas']['Music']

/** Lyrics to write. The fields are our guess at MiniMax's, and others are allowed. */
export type LyricsRequest = components['schemas']['LyricsRequest']

/** The words of a song. */
export type Lyrics = components['schemas']['Lyrics']

/** A search. */
export type WebSearchRequest = components['schemas']['WebSearchRequest']

/** One page that was found. */
export type WebSearchResult = components['schemas']['WebSearchResult']

/** What a search found. */
export type WebSearch = components['schemas']['WebSearch']

/** A question about one image. */
export type ImageAnalysisRequest = components['schemas']['ImageAnalysisRequest']

/** What a model made of an image. */
export type ImageAnalysis = components['schemas']['ImageAnalysis']

/** One value that is stored for a user. */
export type MetaEntry = components['schemas']['MetaEntry']

/** All that is stored for a user. */
export type MetaList = components['schemas']['MetaList']

/** `all` for anyone who is logged in, `paid` for those whom your app knows to be paying. */
export type Audience = components['schemas']['Audience']

/** A text keyed by lower-case locale tags, such as `ja` or `zh-hans`. */
export type LocalizedText = components['schemas']['LocalizedText']

/** A notice for the users of one or more apps. */
export type Announcement = components['schemas']['Announcement']

/** What an app should show now. */
export type AnnouncementList = components['schemas']['AnnouncementList']

/** One message in a thread. */
export type FeedbackMessage = components['schemas']['FeedbackMessage']

/** A conversation between a user and the admins. Of its fields the vendor names only `messages`. */
export type FeedbackThread = components['schemas']['FeedbackThread']

/** One user's threads about one product. */
export type FeedbackList = components['schemas']['FeedbackList']

/**
 * Whatever your app can gather that helps support: the account and its subscription, the build, the device or browser,
 * the locale, the current screen, feature flags, recent errors. Only admins see it, and no operation returns it.
 * Leave out credentials, card data and the content of the user's documents.
 */
export type SystemInfo = components['schemas']['SystemInfo']

/** The start of a thread. */
export type FeedbackRequest = components['schemas']['FeedbackRequest']

/** The reply to opening a thread. */
export type CreatedFeedback = components['schemas']['CreatedFeedback']

/** A further message from the user. */
export type FeedbackMessageRequest = components['schemas']['FeedbackMessageRequest']

/** The reply to a follow-up. */
export type UpdatedFeedback = components['schemas']['UpdatedFeedback']

/** The key that signs an integration's calls, and its OAuth client secret. It belongs on a server. */
export type IntegrationSecret = components['schemas']['IntegrationSecret']

/** A product that is registered with btelo. */
export type Integration = components['schemas']['Integration']

/** Every integration. */
export type IntegrationList = components['schemas']['IntegrationList']

/** A new integration. */
export type IntegrationRequest = components['schemas']['IntegrationRequest']

/** New settings for an integration. */
export type IntegrationUpdate = components['schemas']['IntegrationUpdate']

/** An integration's new secret. */
export type RotatedSecret = components['schemas']['RotatedSecret']

/** Whether an integration is in use. */
export type IntegrationDisabledRequest = components['schemas']['IntegrationDisabledRequest']
