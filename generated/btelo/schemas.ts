// Generated from specs/btelo/ by `npm run generate`. Do not edit.

/** A failure in the form of RFC 6749. */
export type OAuthErrorResponse = {
  /** The name of the failure. */
  error:
    | 'invalid_request'
    | 'invalid_client'
    | 'invalid_grant'
    | 'unauthorized_client'
    | 'unsupported_grant_type'
    | 'invalid_scope'
    | (string & {})
  /** A hint for the developer. */
  error_description?: string
  /** A page about the failure. */
  error_uri?: string
}

/** A failure in plain words. */
export type ErrorText = string

/**
 * One of the two grants. `authorization_code` needs `code` and either `client_secret` or `code_verifier`;
 * `refresh_token` needs the field of that name.
 */
export type TokenRequest = {
  /**
   * What is being traded in.
   * @enum {string}
   */
  grant_type: 'authorization_code' | 'refresh_token'
  /** Your integration's id. */
  client_id: string
  /** Your integration's secret. A client that uses PKCE can leave it out, and an app on a user's device should. */
  client_secret?: string
  /** The code that the browser brought back. */
  code?: string
  /**
   * The same address as in `authorizeUser`.
   * Format: uri
   */
  redirect_uri?: string
  /** The value from which `code_challenge` was made. Its length and alphabet are those of RFC 7636. */
  code_verifier?: string
  /** The refresh token from an earlier reply. */
  refresh_token?: string
}

/** The tokens of one login. */
export type Token = {
  /** The RS256 JWT to send as a bearer token. */
  access_token: string
  /**
   * How the access token is sent.
   * @constant
   */
  token_type: 'Bearer'
  /** The access token's lifetime in seconds. */
  expires_in: number
  /** Buys the next access token. It has no readable structure. */
  refresh_token: string
  /** The scopes that were granted, with spaces between them. */
  scope: string
}

/** Who a user is. */
export type UserInfo = {
  /** The user's btelo id. */
  sub: string
  /** The user's email address. */
  email: string
  /** The name to show. */
  name: string
  /** The address of the avatar, if there is one. */
  picture: string | null
}

/** The body of a failed request. The vendor publishes no format, so any field may be absent. */
export type ErrorResponse = {
  /** What went wrong. */
  error?: string
} & {
  [key: string]: unknown
}

/** One RSA public key. */
export type Jwk = {
  /**
   * The key's family.
   * @constant
   */
  kty: 'RSA'
  /** The modulus in base64url. */
  n: string
  /** The exponent in base64url. */
  e: string
  /** Matches the `kid` in the header of a token signed with this key. */
  kid?: string
  /** What the key is for. */
  use?: 'sig' | (string & {})
  /** The algorithm that the key is used with. */
  alg?: 'RS256' | (string & {})
}

/** A key set as RFC 7517 defines it. */
export type Jwks = {
  /** The public keys. */
  keys: Jwk[]
}

/** The slugs of the apps that a btelo admin has marked the user as owning. */
export type OwnedApps = string[]

/** A btelo user. */
export type Profile = {
  /** The user's btelo id. */
  id: string
  /** The user's email address. */
  email: string
  /** The name to show. */
  name: string
  /** The address of the avatar, if there is one. */
  avatar_url: string | null
  /** What the user says about themselves, if anything. */
  bio: string | null
  /** How the user logs in. */
  provider: 'google' | 'email' | (string & {})
  /** The slugs of the apps that a btelo admin has marked the user as owning. */
  owner_apps: OwnedApps
}

/** Changes to a profile. A field that is left out keeps its value. */
export type ProfileUpdate = {
  /** The name to show. */
  name?: string
  /** The address of an avatar image. */
  avatar_url?: string
  /** A few words about the user. */
  bio?: string
}

/** An invite code, under either of its two names. */
export type InviterRequest = {
  /** The code that the inviter gave out. */
  invite_code?: string
  /** Another name for `invite_code`. */
  code?: string
} & (
  | {
      /** The code that the inviter gave out. */
      invite_code: string
    }
  | {
      /** Another name for `invite_code`. */
      code: string
    }
)

/** The lasting tie between a user and their inviter. */
export type InviterBinding = {
  /**
   * Marks the success.
   * @constant
   */
  ok: true
  /** The inviter's btelo id. */
  inviter_id: string
  /** The code as btelo normalized it at the time. */
  invite_code: string
  /**
   * The programme that the inviter was in at the time. It does not change afterwards.
   * @enum {string}
   */
  source: 'regular' | 'affiliate'
}

/** Proof that the user means it. */
export type AccountDeletionRequest = {
  /** The user's whole btelo id. Have them type it; do not fill it in for them. */
  user_id_confirm: string
}

/** Confirms that an account was deleted. */
export type AccountDeletion = {
  /** Marks the success. */
  ok: boolean
  /** True once the account is gone. */
  deleted: boolean
}

/** An email to one user. */
export type EmailRequest = {
  /** The recipient's btelo id. */
  user_id: string
  /** The subject. */
  subject: string
  /** The content, as HTML. */
  html: string
  /**
   * When to send it. Without this, it goes out at once.
   * Format: date-time
   */
  send_at?: string
}

/** An email that btelo has accepted. */
export type Email = {
  /** The id with which the email can be cancelled. */
  id: string
  /** The recipient's btelo id. */
  user_id: string
  /** The address that it goes to. */
  email: string
  /** The subject. */
  subject: string
  /**
   * When it is due.
   * Format: date-time
   */
  send_at: string | null
  /**
   * `sending` when it goes out at once, `scheduled` when it waits.
   * @enum {string}
   */
  status: 'sending' | 'scheduled'
}

/** An email in the schedule. The vendor names the fields but not their types. */
export type ScheduledEmail = {
  /** The email's id. */
  id: string
  /** The recipient's btelo id. */
  user_id: string
  /** The subject. */
  subject: string
  /** When it is due, presumably in RFC 3339. */
  send_at: string
  /** When it went out, if it has. */
  sent_at: string | null
  /** Whether it was cancelled. */
  canceled: boolean
}

/** The schedule. */
export type ScheduledEmailList = {
  /** The emails. */
  emails: ScheduledEmail[]
}

/** One level of subscription. */
export type Tier = {
  /** The name by which other operations refer to the tier. */
  slug?: 'pro' | (string & {})
  /** The name to show. */
  name?: string
  /** Its rank. A tier gives access to those below it. */
  level?: number
  /** The AI credits that it includes each month. */
  monthly_credits?: number
  /** The price of a month, in cents. */
  monthly_cents?: number
  /** The price of a year, in cents. */
  yearly_cents?: number
}

/** The tiers on offer. */
export type TierList = {
  /** The tiers. */
  tiers?: Tier[]
}

/** What a user is subscribed to. */
export type Subscription = {
  /** The user's btelo id. */
  user_id?: string
  /** The slug of the user's tier. */
  tier?: 'pro' | (string & {}) | null
  /** The subscription's state. */
  status?: 'active' | (string & {})
  /** How often it is billed. */
  plan?: 'month' | 'year' | (string & {}) | null
  /** The store that bills it. */
  source?: 'apple' | 'stripe' | (string & {}) | null
  /** When the paid time ends. */
  current_period_end?: string | null
  /** Whether the user reaches the tier that you asked about. Present when you sent `tier`. */
  has_access?: boolean
}

/** The apps that a user owns. */
export type Ownership = {
  /** The user's btelo id. */
  user_id?: string
  /** The slugs of the apps that a btelo admin has marked the user as owning. */
  owner_apps?: OwnedApps
  /** The app that you asked about. */
  app?: string
  /** Whether the user owns that app. */
  is_owner?: boolean
}

/** A purchase of wallet credits. The fields are those of the vendor's sample; which are required is inferred. */
export type CreditCheckoutRequest = {
  /** The pack of credits to buy. */
  slug: 'credits-500' | 'credits-5000' | (string & {})
  /** Where the user lands after paying. */
  success_url?: string
  /** Where the user lands after backing out. */
  cancel_url?: string
}

/** A checkout that waits for payment. */
export type CreditCheckout = {
  /** The page on which the user pays. */
  url?: string
  /** The pack being bought. */
  slug?: string
  /** The credits that the wallet gains once it is paid. */
  credits?: number
}

/** A user's right to something that a product sells. */
export type Entitlement = {
  /** The entitlement's id. */
  id?: string
  /** The holder's btelo id. */
  user_id?: string
  /** The id of the integration that sold it. */
  product?: string
  /** That product's name for it. */
  sku?: string
  /** Its label. */
  name?: string
  /** How long it lasts. */
  kind?: 'lifetime' | (string & {})
  /** The price that the product set, in cents. */
  price_cents?: number
  /** The credits that it cost. */
  cost_credits?: number
  /** When it was granted. */
  created_at?: string
}

/** A user's active entitlements. */
export type EntitlementList = {
  /** The user's btelo id. */
  user_id?: string
  /** Those that match the query. */
  entitlements?: Entitlement[]
  /** Whether the user holds the pair that you asked about. Present when you sent both `product` and `sku`. */
  active?: boolean
}

/** A price to convert. */
export type QuoteRequest = {
  /** The price in cents of a dollar. */
  price_cents: number
}

/** A price in credits. */
export type Quote = {
  /** The price that you sent, in cents. */
  price_cents?: number
  /** The credits that redeeming at that price takes from a wallet. */
  cost_credits: number
}

/** A purchase to be paid from a user's wallet. */
export type RedemptionRequest = {
  /** Your price in cents, converted as in `quoteEntitlement`. */
  price_cents: number
  /** The id of the signing integration, which is the default. No other is allowed. */
  product?: string
  /**
   * Your own name for what is sold.
   * @default lifetime
   */
  sku?: string
  /** A label for audits and support staff. */
  name?: string
  /**
   * How long the entitlement lasts.
   * @default lifetime
   * @enum {string}
   */
  kind?: 'lifetime'
  /** Names one intended purchase. Without it, btelo joins the user's id, product, SKU and kind with colons. */
  idempotency_key?: string
}

/** The outcome of a purchase with credits. */
export type Redemption = {
  /** A user's right to something that a product sells. */
  entitlement?: Entitlement
  /** True when the user held it before and paid nothing now. */
  already_owned?: boolean
  /** The credits that this call took. */
  cost_credits?: number
  /** The credits left in the wallet. */
  wallet_balance?: number
}

/** An app that sells through btelo. */
export type BillingAppRequest = {
  /** The slug by which products and purchases name the app. */
  id: string
  /** The name to show. */
  name: string
  /** The bundle that an App Store purchase has to come from. */
  ios_bundle_id?: string
  /** True switches the app's billing off. */
  disabled?: boolean
}

/** A billing app as stored, presumably with the fields that were sent. */
export type BillingApp = {
  /** The slug by which products and purchases name the app. */
  id?: string
  /** The name to show. */
  name?: string
  /** The bundle that an App Store purchase has to come from. */
  ios_bundle_id?: string
  /** True switches the app's billing off. */
  disabled?: boolean
}

/** The store that sells a product. */
export type StorePlatform = 'apple' | 'stripe'

/**
 * What a store's product buys. A subscription, which is the default kind, needs `tier` and `plan`. Wallet credits
 * need `credits`, or a `credit_slug` that btelo knows.
 */
export type BillingProductRequest = {
  /** The id of a billing app that exists. */
  app_id: string
  /** The store that sells a product. */
  platform: StorePlatform
  /** The product's id at Apple or the price's id at Stripe. */
  store_product_id: string
  /**
   * Whether it buys a tier or, once, some credits.
   * @default subscription
   * @enum {string}
   */
  kind?: 'subscription' | 'wallet_credits'
  /** The slug of the tier that a subscription gives. */
  tier?: string
  /**
   * How often a subscription is billed.
   * @enum {string}
   */
  plan?: 'month' | 'year'
  /** One of btelo's credit packs. */
  credit_slug?: 'credits-500' | 'credits-5000' | (string & {})
  /** How many credits one purchase adds. */
  credits?: number
  /** What the store charges, in cents. It is kept only for records and display. */
  cents?: number
}

/** A store's product and what it buys, presumably with the fields that were sent. */
export type BillingProduct = {
  /** The app that sells it. */
  app_id?: string
  /** The store that sells a product. */
  platform?: StorePlatform
  /** The product's id at Apple or the price's id at Stripe. */
  store_product_id?: string
  /** What it buys. */
  kind?: 'subscription' | 'wallet_credits' | (string & {})
  /** The tier that a subscription gives. */
  tier?: string | null
  /** How often a subscription is billed. */
  plan?: 'month' | 'year' | (string & {}) | null
  /** The credit pack that it stands for. */
  credit_slug?: string | null
  /** How many credits one purchase adds. */
  credits?: number | null
  /** What the store charges, in cents. */
  cents?: number | null
}

/** What an app sells in one store. */
export type BillingConfig = {
  /** The app's id. */
  app_id?: string
  /** The store that sells a product. */
  platform?: StorePlatform
  /** The products. */
  products?: BillingProduct[]
}

/** A StoreKit purchase. The fields are those of the vendor's sample; that `app_id` is required is inferred. */
export type AppleTransactionRequest = {
  /** The billing app in which the purchase was made. */
  app_id: string
  /** The id that StoreKit gave the transaction. */
  transaction_id: string
}

/** A purchase that btelo has confirmed and recorded. */
export type AppleTransaction = {
  /** Marks the success. */
  ok?: boolean
  /** The transaction's id at Apple. */
  transaction_id?: string
  /** The product that was bought. */
  store_product_id?: string
  /** What it bought. */
  kind?: 'subscription' | 'wallet_credits' | (string & {})
  /** The user's subscription after buying one. */
  subscription?: Subscription
  /** The credits that a purchase of credits added. */
  credits?: number
  /** The credits in the wallet afterwards. */
  wallet_balance?: number
}

/** An App Store server notification of version 2. */
export type AppleNotification = {
  /** The notification, as a JWS that Apple signed. */
  signedPayload: string
}

/** An object with any fields. */
export type JsonObject = {
  [key: string]: unknown
}

/** The AI proxy's description of itself. */
export type AiReadme = {
  /** What the proxy is. */
  description?: string
  /** One entry for each route. */
  endpoints?: JsonObject[]
} & {
  [key: string]: unknown
}

/** A language model's rates, in credits for 1,000 tokens. */
export type ChatPrice = {
  /** The model's id. */
  model?: string
  /** The credits for 1,000 tokens sent. */
  input_per_1k?: number
  /** The credits for 1,000 tokens generated. */
  output_per_1k?: number
  /** The credits for 1,000 tokens read from the prompt cache. */
  cache_read_per_1k?: number
  /** The credits for 1,000 tokens written to the prompt cache. */
  cache_write_per_1k?: number
}

/** The price of one image of a given model, size and quality. */
export type ImagePrice = {
  /** The model's id. */
  model?: string
  /** The width and height in pixels. */
  size?: string
  /** The quality setting. */
  quality?: string
  /** What one image costs, in credits. */
  credits?: number
}

/** A speech model's rate. */
export type SpeechPrice = {
  /** The model's id. */
  model?: string
  /** What 1,000 characters cost, in credits. */
  credits_per_1k_chars?: number
}

/** The price of one video of a given model, resolution and length. */
export type VideoPrice = {
  /** The model's id. */
  model?: string
  /** The picture's height. */
  resolution?: string
  /** The length in seconds. */
  duration?: number
  /** What one video costs, in credits. */
  credits?: number
}

/** The price of one song, or of its lyrics. */
export type MusicPrice = {
  /** The model's id. */
  model?: string
  /** What one song costs, in credits. */
  credits?: number
}

/** What each enabled model costs, in credits. */
export type AiPricing = {
  /** The language models. */
  chat?: ChatPrice[]
  /** The image models. */
  image?: ImagePrice[]
  /** The speech models. */
  tts?: SpeechPrice[]
  /** The combinations that `generateVideo` accepts. */
  video?: VideoPrice[]
  /** The music models and `lyrics-gen`. */
  music?: MusicPrice[]
}

/** The credits that a user can spend on AI. */
export type AiQuota = {
  /** The tier that sets the allowance. */
  tier?: string
  /** The current month, as `YYYY-MM`. */
  month?: string
  /** The allowance for the month, in credits. */
  monthly_credits?: number
  /** The credits of the month's allowance that are spent. */
  monthly_used?: number
  /** The credits of the month's allowance that are left. */
  monthly_remaining?: number
  /** The bought credits in the wallet. */
  wallet_balance?: number
}

/** One metered call. */
export type AiUsage = {
  /** The row's id. */
  id?: string
  /** The product that made the call. */
  product?: string | null
  /** The path that was called. */
  endpoint?: string
  /** The model that did the work. */
  model?: string | null
  /** The tokens sent to a language model. */
  input_tokens?: number
  /** The tokens that it generated. */
  output_tokens?: number
  /** What the call cost, in credits. */
  credits?: number
  /** When it was made. */
  created_at?: string
}

/** A user's metered calls. */
export type AiUsageList = {
  /** The month shown, as `YYYY-MM`. */
  month?: string
  /** The calls. */
  usage?: AiUsage[]
}

/** The id of a language model. `getAiPricing` lists those that are enabled. */
export type TextModel = 'MiniMax-M2.7' | (string & {})

/** One piece of a turn. Its content is in the field that its type names. */
export type ChatContentPart = {
  /** The kind of piece. */
  type: 'text' | 'image_url' | 'input_audio' | 'file' | 'refusal' | (string & {})
  /** The words of a `text` part. */
  text?: string
  /** Holds the `url` of an image. */
  image_url?: JsonObject
} & {
  [key: string]: unknown
}

/** A call that the model wants made. */
export type ChatToolCall = {
  /** The `tool_call_id` for your answer. */
  id: string
  /** The kind of tool. */
  type: 'function' | (string & {})
  /** The function and what to pass it. */
  function?: {
    /** The function's name. */
    name: string
    /** The arguments as JSON text, which a model can get wrong. */
    arguments: string
  }
}

/** One turn of a conversation. */
export type ChatInputMessage = {
  /**
   * Who speaks.
   * @enum {string}
   */
  role: 'system' | 'developer' | 'user' | 'assistant' | 'tool' | 'function'
  /** A text or a list of parts. An assistant's turn that only calls tools can do without. */
  content?: (string | null) | ChatContentPart[]
  /** Tells speakers with the same role apart. */
  name?: string
  /** The calls that the assistant made. */
  tool_calls?: ChatToolCall[] | null
  /** The call that a `tool` turn answers. */
  tool_call_id?: string
} & {
  [key: string]: unknown
}

/** Something that the model may call. */
export type ChatTool = {
  /** The kind of tool. */
  type: 'function' | (string & {})
  /** The function on offer. */
  function?: {
    /** The name by which the model calls it. */
    name: string
    /** Tells the model when to use it. */
    description?: string
    /** The JSON Schema of its arguments. */
    parameters?: JsonObject
  } & {
    [key: string]: unknown
  }
} & {
  [key: string]: unknown
}

/** Whether the model may or must call a tool, or an object that names the tool. */
export type OpenAiToolChoice = ('none' | 'auto' | 'required') | JsonObject

/** A request in OpenAI's Chat Completions format. Its other fields are allowed too. */
export type ChatCompletionRequest = {
  /** The MiniMax model to ask. Without it, btelo takes the one that it is configured with. */
  model?: TextModel
  /** The turns so far, oldest first. */
  messages: ChatInputMessage[]
  /** True asks for server-sent events. */
  stream?: boolean | null
  /** Settings for a stream. */
  stream_options?:
    | ({
        /** Asks for a last chunk with the token counts and no choices. */
        include_usage?: boolean
      } & {
        [key: string]: unknown
      })
    | null
  /** The most tokens to generate. */
  max_completion_tokens?: number | null
  /** The older name of that limit. */
  max_tokens?: number | null
  /** How freely tokens are picked. */
  temperature?: number | null
  /** The share of probability to pick from. */
  top_p?: number | null
  /** How many choices to generate. */
  n?: number | null
  /** One text or several at which generation ends. */
  stop?: (string | null) | string[]
  /** What the model may call. */
  tools?: ChatTool[]
  /** Whether the model may or must call a tool, or an object that names the tool. */
  tool_choice?: OpenAiToolChoice
  /** Asks for JSON, with or without a schema. */
  response_format?: JsonObject
} & {
  [key: string]: unknown
}

/** The assistant's turn. */
export type ChatOutputMessage = {
  /**
   * Who speaks.
   * @constant
   */
  role: 'assistant'
  /** The text, unless the turn only calls tools. */
  content?: string | null
  /** Why the model declined, if it did. */
  refusal?: string | null
  /** The model's reasoning. OpenAI's format has no field for it, and this is the one that many hosts add. */
  reasoning_content?: string | null
  /** The calls to make. */
  tool_calls?: ChatToolCall[] | null
}

/** Why the model stopped, or null while it goes on. */
export type ChatFinishReason = 'stop' | 'length' | 'tool_calls' | 'content_filter' | (string & {}) | null

/** One answer. */
export type ChatChoice = {
  /** Its place among the choices. */
  index: number
  /** The assistant's turn. */
  message: ChatOutputMessage
  /** Why the model stopped, or null while it goes on. */
  finish_reason: ChatFinishReason
  /** How likely each token was, or null. */
  logprobs?: {
    [key: string]: unknown
  } | null
}

/** The tokens of one completion. In a stream it is null or absent before the end. */
export type ChatUsage = {
  /** The tokens sent. */
  prompt_tokens?: number
  /** The tokens generated. */
  completion_tokens?: number
  /** The sum of the two. */
  total_tokens?: number
} | null

/** A model's whole answer. */
export type ChatCompletion = {
  /** The completion's id. */
  id: string
  /**
   * Names this shape.
   * @constant
   */
  object: 'chat.completion'
  /** When it was made, in Unix seconds. */
  created: number
  /** The model that answered. */
  model: string
  /** The answers, one unless `n` asked for more. */
  choices: ChatChoice[]
  /** The tokens of one completion. In a stream it is null or absent before the end. */
  usage?: ChatUsage
}

/** A piece of a tool call. The first piece has its id and name. */
export type ChatToolCallDelta = {
  /** The call that the piece belongs to. */
  index: number
  /** The call's id. */
  id?: string
  /** The kind of tool. */
  type?: 'function' | (string & {})
  /** The function and what to pass it. */
  function?: {
    /** The function's name. */
    name?: string
    /** More of the arguments' JSON text. */
    arguments?: string
  }
}

/** What to add to the assistant's turn. */
export type ChatDelta = {
  /** Who speaks. The first chunk has it. */
  role?: 'assistant' | (string & {})
  /** More text. */
  content?: string | null
  /** More of the model's reasoning. */
  reasoning_content?: string | null
  /** More of the calls. */
  tool_calls?: ChatToolCallDelta[] | null
}

/** One step of one answer. */
export type ChatChunkChoice = {
  /** The answer's place among the choices. */
  index: number
  /** What to add to the assistant's turn. */
  delta: ChatDelta
  /** Why the model stopped, or null while it goes on. */
  finish_reason?: ChatFinishReason
}

/** One step of a streamed completion. */
export type ChatCompletionChunk = {
  /** The completion's id, the same in every chunk. */
  id: string
  /**
   * Names this shape.
   * @constant
   */
  object: 'chat.completion.chunk'
  /** When the completion began, in Unix seconds. */
  created: number
  /** The model that answers. */
  model: string
  /** What each answer gains. */
  choices: ChatChunkChoice[]
  /** The tokens of one completion. In a stream it is null or absent before the end. */
  usage?: ChatUsage
}

/** One failure, as OpenAI reports it. */
export type OpenAiErrorDetail = {
  /** The failure in words. */
  message?: string
  /** The class of the failure. */
  type?:
    | 'invalid_request_error'
    | 'authentication_error'
    | 'insufficient_quota'
    | 'rate_limit_error'
    | 'server_error'
    | (string & {})
  /** A more exact name for it. */
  code?: string | null
  /** The field at fault. */
  param?: string | null
}

/** A failure on a route in OpenAI's format. btelo's gateway may answer in a form of its own. */
export type OpenAiErrorResponse = {
  /** OpenAI's error object, or the gateway's message. */
  error?: OpenAiErrorDetail | string
} & {
  [key: string]: unknown
}

/** Any JSON value, be it an object, an array, a string, a number, a boolean or null. */
export type JsonValue = unknown

/** One piece of a turn. Which fields it has depends on its type; a block from a reply can be sent back as it is. */
export type InputBlock = {
  /** The kind of piece. */
  type: 'text' | 'image' | 'document' | 'tool_use' | 'tool_result' | 'thinking' | 'redacted_thinking' | (string & {})
  /** The words of a `text` block. */
  text?: string
  /** The id of a `tool_use`. */
  id?: string
  /** The tool that a `tool_use` calls. */
  name?: string
  /** The arguments of a `tool_use`. */
  input?: JsonValue
  /** The call that a `tool_result` answers. */
  tool_use_id?: string
  /** What the tool gave, usually a text or a list of blocks. */
  content?: JsonValue
  /** Marks a `tool_result` as a failure. */
  is_error?: boolean
  /** The reasoning in a `thinking` block. */
  thinking?: string
  /** The seal that came with that reasoning. */
  signature?: string
} & {
  [key: string]: unknown
}

/** A text, or a list of blocks. */
export type InputContent = string | InputBlock[]

/** One turn of a conversation. */
export type InputMessage = {
  /**
   * Who speaks.
   * @enum {string}
   */
  role: 'user' | 'assistant' | 'system'
  /** A text, or a list of blocks. */
  content: InputContent
} & {
  [key: string]: unknown
}

/** Something that the model may call. A tool of your own needs `name` and `input_schema`. */
export type MessageTool = {
  /** The name by which the model calls it. */
  name?: string
  /** Tells the model when to use it. */
  description?: string
  /** The JSON Schema of its arguments. */
  input_schema?: JsonObject
} & {
  [key: string]: unknown
}

/** A request in Anthropic's Messages format. Its other fields are allowed too. */
export type MessageRequest = {
  /** The id of a language model. `getAiPricing` lists those that are enabled. */
  model: TextModel
  /** The most tokens to generate. */
  max_tokens: number
  /** The turns so far, oldest first. */
  messages: InputMessage[]
  /** Standing instructions for the model. */
  system?: InputContent
  /** True asks for server-sent events. */
  stream?: boolean
  /** Texts at which generation ends. */
  stop_sequences?: string[]
  /** How freely tokens are picked. */
  temperature?: number
  /** The share of probability to pick from. */
  top_p?: number
  /** The number of likeliest tokens to pick from. */
  top_k?: number
  /** What the model may call. */
  tools?: MessageTool[]
  /** Whether the model may or must call a tool. */
  tool_choice?: {
    /** The rule. */
    type: 'auto' | 'any' | 'tool' | 'none' | (string & {})
    /** With `tool`, the one to call. */
    name?: string
  } & {
    [key: string]: unknown
  }
  /** Whether the model reasons before it answers. */
  thinking?: {
    /** The mode. */
    type: 'enabled' | 'disabled' | 'adaptive' | (string & {})
    /** With `enabled`, the most tokens to reason with. */
    budget_tokens?: number
  } & {
    [key: string]: unknown
  }
  /** Its `format` asks for JSON that meets a schema. */
  output_config?: JsonObject
  /** Facts about the request, such as your `user_id`. */
  metadata?: JsonObject
} & {
  [key: string]: unknown
}

/** Words for the reader. */
export type TextBlock = {
  /**
   * The kind of block.
   * @constant
   */
  type: 'text'
  /** The words. */
  text: string
  /** The sources that they cite, or null. */
  citations?: JsonObject[] | null
}

/** The model's reasoning. Send it back unchanged with the rest of the turn. */
export type ThinkingBlock = {
  /**
   * The kind of block.
   * @constant
   */
  type: 'thinking'
  /** The reasoning. */
  thinking: string
  /** A seal over it. In a stream it comes last. */
  signature?: string
}

/** A call that the model wants made. */
export type ToolUseBlock = {
  /**
   * The kind of block.
   * @constant
   */
  type: 'tool_use'
  /** The `tool_use_id` for your answer. */
  id: string
  /** The tool's name. */
  name: string
  /** Its `type` is `direct` when the model itself calls. */
  caller?: JsonObject
  /** The arguments. */
  input: JsonObject
}

/** One piece of an answer. */
export type ContentBlock = TextBlock | ThinkingBlock | ToolUseBlock

/** Why the model stopped, or null while it goes on. */
export type StopReason =
  'end_turn' | 'max_tokens' | 'stop_sequence' | 'tool_use' | 'pause_turn' | 'refusal' | (string & {}) | null

/** The tokens of one message. In a stream, each count is the total so far. */
export type MessageUsage = {
  /** The tokens sent, apart from cached ones. */
  input_tokens?: number | null
  /** The tokens generated. */
  output_tokens: number
  /** The tokens written to the prompt cache. */
  cache_creation_input_tokens?: number | null
  /** The tokens read from the prompt cache. */
  cache_read_input_tokens?: number | null
  /** The cache writes by lifetime, or null. */
  cache_creation?: {
    [key: string]: unknown
  } | null
  /** The generated tokens by kind, or null. */
  output_tokens_details?: {
    [key: string]: unknown
  } | null
  /** How often each hosted tool ran, or null. */
  server_tool_use?: {
    [key: string]: unknown
  } | null
  /** The class of service that answered, or null. */
  service_tier?: string | null
  /** The speed setting that applied, or null. */
  speed?: string | null
  /** The region in which the model ran, or null. */
  inference_geo?: string | null
}

/** The assistant's turn. */
export type Message = {
  /** The message's id. */
  id: string
  /**
   * Names this shape.
   * @constant
   */
  type: 'message'
  /**
   * Who speaks.
   * @constant
   */
  role: 'assistant'
  /** The model that answered. */
  model: string
  /** The pieces of the answer in order. */
  content: ContentBlock[]
  /** Why the model stopped, or null while it goes on. */
  stop_reason?: StopReason
  /** The stop text that was met, if one was. */
  stop_sequence?: string | null
  /** More about a refusal, or null. */
  stop_details?: {
    [key: string]: unknown
  } | null
  /** Where a hosted tool ran code, or null. */
  container?: {
    [key: string]: unknown
  } | null
  /** Notes on how the request was served, or null. */
  diagnostics?: {
    [key: string]: unknown
  } | null
  /** The tokens of one message. In a stream, each count is the total so far. */
  usage: MessageUsage
}

/** Opens the stream. */
export type MessageStartEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'message_start'
  /** The message, still without content. */
  message: Message
}

/** Opens a block. */
export type ContentBlockStartEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'content_block_start'
  /** The block's place in the message. */
  index: number
  /** The block, still empty. */
  content_block: ContentBlock
}

/** More of a text block. */
export type TextDelta = {
  /**
   * The kind of addition.
   * @constant
   */
  type: 'text_delta'
  /** The next words. */
  text: string
}

/** More of a thinking block. */
export type ThinkingDelta = {
  /**
   * The kind of addition.
   * @constant
   */
  type: 'thinking_delta'
  /** The next reasoning. */
  thinking: string
}

/** The seal of a thinking block. */
export type SignatureDelta = {
  /**
   * The kind of addition.
   * @constant
   */
  type: 'signature_delta'
  /** The seal. */
  signature: string
}

/** More of a tool call's arguments. */
export type InputJsonDelta = {
  /**
   * The kind of addition.
   * @constant
   */
  type: 'input_json_delta'
  /** A piece of JSON text. Join all pieces before parsing. */
  partial_json: string
}

/** What to add to a block. */
export type ContentBlockDelta = TextDelta | ThinkingDelta | SignatureDelta | InputJsonDelta

/** Adds to a block. */
export type ContentBlockDeltaEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'content_block_delta'
  /** The block's place in the message. */
  index: number
  /** What to add to a block. */
  delta: ContentBlockDelta
}

/** Closes a block. */
export type ContentBlockStopEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'content_block_stop'
  /** The block's place in the message. */
  index: number
}

/** Says how the message ended. */
export type MessageDeltaEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'message_delta'
  /** The fields of the message that are now known. */
  delta: {
    /** Why the model stopped, or null while it goes on. */
    stop_reason?: StopReason
    /** The stop text that was met, if one was. */
    stop_sequence?: string | null
    /** More about a refusal, or null. */
    stop_details?: {
      [key: string]: unknown
    } | null
    /** Where a hosted tool ran code, or null. */
    container?: {
      [key: string]: unknown
    } | null
  }
  /** The tokens of one message. In a stream, each count is the total so far. */
  usage: MessageUsage
}

/** Closes the stream. */
export type MessageStopEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'message_stop'
}

/** Keeps the connection alive. */
export type MessagePingEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'ping'
}

/** One failure, as Anthropic reports it. */
export type AnthropicErrorDetail = {
  /** The class of the failure. */
  type?:
    | 'invalid_request_error'
    | 'authentication_error'
    | 'billing_error'
    | 'rate_limit_error'
    | 'api_error'
    | 'overloaded_error'
    | (string & {})
  /** The failure in words. */
  message?: string
  /** More for a program to read, such as an `error_code`. */
  details?: JsonObject
}

/** Ends the stream with a failure. */
export type MessageErrorEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'error'
  /** One failure, as Anthropic reports it. */
  error: AnthropicErrorDetail
}

/** The data of one event in a streamed message. */
export type MessageStreamEvent =
  | MessageStartEvent
  | ContentBlockStartEvent
  | ContentBlockDeltaEvent
  | ContentBlockStopEvent
  | MessageDeltaEvent
  | MessageStopEvent
  | MessagePingEvent
  | MessageErrorEvent

/** A failure on the route in Anthropic's format. btelo's gateway may answer in a form of its own. */
export type AnthropicErrorResponse = {
  /** Marks the body as a failure. */
  type?: 'error' | (string & {})
  /** Anthropic's error object, or the gateway's message. */
  error?: AnthropicErrorDetail | string
  /** Identifies the exchange. */
  request_id?: string | null
} & {
  [key: string]: unknown
}

/** One piece of a message. */
export type ResponseInputPart = {
  /** The kind of piece. */
  type: 'input_text' | 'output_text' | 'input_image' | (string & {})
  /** The words of a text part. */
  text?: string
} & {
  [key: string]: unknown
}

/** A message, a call that the model made, or that call's result. Which fields it has depends on its type. */
export type ResponseInputItem = {
  /** The kind of item. A message can leave it out. */
  type?: 'message' | 'function_call' | 'function_call_output' | (string & {}) | null
  /** Who speaks a message. */
  role?: 'user' | 'assistant' | 'system' | 'developer' | (string & {})
  /** A message's text, or a list of its parts. */
  content?: (string | null) | ResponseInputPart[]
  /** Ties a call to its result. */
  call_id?: string | null
  /** The function that was called. */
  name?: string
  /** The call's arguments, as JSON text for a function. */
  arguments?: JsonValue
  /** What the call gave, usually a text. */
  output?: JsonValue
} & {
  [key: string]: unknown
}

/** Something that the model may call. Unlike in a chat completion, a function's fields are not nested. */
export type ResponseTool = {
  /** The kind of tool. */
  type: 'function' | (string & {})
  /** The name by which the model calls it. */
  name?: string
  /** Tells the model when to use it. */
  description?: string | null
  /** The JSON Schema of its arguments. OpenAI's format fixes its type only for a function. */
  parameters?: { [key: string]: unknown } | ((string | number | boolean | object) & { type?: unknown }) | null
} & {
  [key: string]: unknown
}

/** A request in OpenAI's Responses format. Its other fields are allowed too. */
export type ResponseRequest = {
  /** The id of a language model. `getAiPricing` lists those that are enabled. */
  model?: TextModel
  /** Standing instructions for the model. */
  instructions?: string | null
  /** The items so far, oldest first. OpenAI also takes one user text, which btelo does not mention. */
  input: string | ResponseInputItem[]
  /** The reply is a stream whatever this says. */
  stream?: boolean | null
  /** What the model may call. */
  tools?: ResponseTool[]
  /** Whether the model may or must call a tool, or an object that names the tool. */
  tool_choice?: OpenAiToolChoice
  /** Whether one turn may hold several calls. */
  parallel_tool_calls?: boolean | null
  /** Its `format` asks for JSON, with or without a schema. */
  text?: JsonObject
  /** The most tokens to generate. */
  max_output_tokens?: number | null
  /** How freely tokens are picked. */
  temperature?: number | null
  /** The share of probability to pick from. */
  top_p?: number | null
} & {
  [key: string]: unknown
}

/** One piece of the assistant's message. */
export type ResponseOutputPart = {
  /** The kind of piece. */
  type: 'output_text' | 'refusal' | (string & {})
  /** The words of an `output_text`. */
  text?: string
  /** The sources that it cites. */
  annotations?: JsonObject[]
  /** Why the model declined. */
  refusal?: string
}

/** Words from the assistant. */
export type ResponseOutputMessage = {
  /**
   * The kind of item.
   * @constant
   */
  type: 'message'
  /** The item's id. */
  id?: string
  /** How far the item has come. */
  status?: 'in_progress' | 'completed' | 'incomplete' | (string & {})
  /**
   * Who speaks.
   * @constant
   */
  role: 'assistant'
  /** The message's parts. */
  content: ResponseOutputPart[]
}

/** A call that the model wants made. */
export type ResponseFunctionCall = {
  /**
   * The kind of item.
   * @constant
   */
  type: 'function_call'
  /** The item's id. */
  id?: string
  /** How far the item has come. */
  status?: 'in_progress' | 'completed' | 'incomplete' | (string & {})
  /** The `call_id` for your `function_call_output`. */
  call_id: string
  /** The function's name. */
  name: string
  /** The arguments as JSON text. */
  arguments: string
}

/** One thing that the model produced. */
export type ResponseOutputItem = ResponseOutputMessage | ResponseFunctionCall

/** The tokens of one response, or null before its end. */
export type ResponseUsage = {
  /** The tokens sent. */
  input_tokens?: number
  /** The tokens generated. */
  output_tokens?: number
  /** The sum of the two. */
  total_tokens?: number
  /** Holds `cached_tokens` and `cache_write_tokens`. */
  input_tokens_details?: {
    [key: string]: unknown
  } | null
  /** Holds `reasoning_tokens`. */
  output_tokens_details?: {
    [key: string]: unknown
  } | null
} | null

/** A model's answer. btelo builds it from a chat completion, so it may lack fields that OpenAI always sends. */
export type ModelResponse = {
  /** The response's id. */
  id: string
  /**
   * Names this shape.
   * @constant
   */
  object?: 'response'
  /** When it began, in Unix seconds. */
  created_at?: number
  /** The model that answers. */
  model?: string
  /** How far it has come. */
  status?: 'in_progress' | 'completed' | 'incomplete' | 'failed' | (string & {})
  /** The items so far. */
  output?: ResponseOutputItem[]
  /** The text of its messages, joined. */
  output_text?: string
  /** The request's instructions. */
  instructions?: JsonValue
  /** The request's tools. */
  tools?: JsonObject[]
  /** Whether the model may or must call a tool, or an object that names the tool. */
  tool_choice?: OpenAiToolChoice
  /** Whether one turn could hold several calls. */
  parallel_tool_calls?: boolean | null
  /** The request's `temperature`. */
  temperature?: number | null
  /** The request's `top_p`. */
  top_p?: number | null
  /** The request's own labels. */
  metadata?: {
    [key: string]: unknown
  } | null
  /** The tokens of one response, or null before its end. */
  usage?: ResponseUsage
  /** Why it failed, or null. */
  error?: OpenAiErrorDetail | null
  /** Holds the `reason` for an early end. */
  incomplete_details?: {
    [key: string]: unknown
  } | null
}

/** Opens the stream. */
export type ResponseCreatedEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'response.created'
  /** The event's place in the stream. */
  sequence_number?: number
  /** A model's answer. btelo builds it from a chat completion, so it may lack fields that OpenAI always sends. */
  response: ModelResponse
}

/** Opens an item. */
export type ResponseOutputItemAddedEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'response.output_item.added'
  /** The event's place in the stream. */
  sequence_number?: number
  /** The item's place in the output. */
  output_index?: number
  /** One thing that the model produced. */
  item: ResponseOutputItem
}

/** Adds text to a message. */
export type ResponseTextDeltaEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'response.output_text.delta'
  /** The event's place in the stream. */
  sequence_number?: number
  /** The item's id. */
  item_id?: string
  /** The item's place in the output. */
  output_index?: number
  /** The part's place in the message. */
  content_index?: number
  /** The next words. */
  delta: string
  /** How likely each token was, if asked. */
  logprobs?: JsonObject[]
}

/** Closes an item, and gives it whole. */
export type ResponseOutputItemDoneEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'response.output_item.done'
  /** The event's place in the stream. */
  sequence_number?: number
  /** The item's place in the output. */
  output_index?: number
  /** One thing that the model produced. */
  item: ResponseOutputItem
}

/** Closes the stream with the finished response. */
export type ResponseCompletedEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'response.completed'
  /** The event's place in the stream. */
  sequence_number?: number
  /** A model's answer. btelo builds it from a chat completion, so it may lack fields that OpenAI always sends. */
  response: ModelResponse
}

/** Opens a part of a message. */
export type ResponseContentPartAddedEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'response.content_part.added'
  /** The event's place in the stream. */
  sequence_number?: number
  /** The item's id. */
  item_id?: string
  /** The item's place in the output. */
  output_index?: number
  /** The part's place in the message. */
  content_index?: number
  /** One piece of the assistant's message. */
  part: ResponseOutputPart
}

/** Adds to a function call's arguments. */
export type ResponseArgumentsDeltaEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'response.function_call_arguments.delta'
  /** The event's place in the stream. */
  sequence_number?: number
  /** The item's id. */
  item_id?: string
  /** The item's place in the output. */
  output_index?: number
  /** A piece of JSON text. */
  delta: string
}

/** Closes the stream with a response that was cut short, as by the token limit. */
export type ResponseIncompleteEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'response.incomplete'
  /** The event's place in the stream. */
  sequence_number?: number
  /** A model's answer. btelo builds it from a chat completion, so it may lack fields that OpenAI always sends. */
  response: ModelResponse
}

/** Closes the stream with a response whose `error` says why it failed. */
export type ResponseFailedEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'response.failed'
  /** The event's place in the stream. */
  sequence_number?: number
  /** A model's answer. btelo builds it from a chat completion, so it may lack fields that OpenAI always sends. */
  response: ModelResponse
}

/** Ends the stream with a failure. */
export type ResponseErrorEvent = {
  /**
   * The kind of event.
   * @constant
   */
  type: 'error'
  /** The event's place in the stream. */
  sequence_number?: number
  /** The name of the failure. */
  code?: string | null
  /** The failure in words. */
  message: string
  /** The field at fault. */
  param?: string | null
  /** The same failure in the form on which the openai package throws. */
  error?: OpenAiErrorDetail
}

/**
 * The data of one event in a streamed response. btelo names the first five kinds below; the rest belong to the format
 * and may never come.
 */
export type ResponseStreamEvent =
  | ResponseCreatedEvent
  | ResponseOutputItemAddedEvent
  | ResponseTextDeltaEvent
  | ResponseOutputItemDoneEvent
  | ResponseCompletedEvent
  | ResponseContentPartAddedEvent
  | ResponseArgumentsDeltaEvent
  | ResponseIncompleteEvent
  | ResponseFailedEvent
  | ResponseErrorEvent

/** An image request in OpenAI's format. Its other fields are allowed too, but btelo describes no streaming. */
export type ImageRequest = {
  /** What the image should show. */
  prompt: string
  /** One of the image models in `getAiPricing`. */
  model?: string | null
  /** How many images to make. */
  n?: number | null
  /** The width and height in pixels. */
  size?:
    | 'auto'
    | '256x256'
    | '512x512'
    | '1024x1024'
    | '1536x1024'
    | '1024x1536'
    | '1792x1024'
    | '1024x1792'
    | (string & {})
    | null
  /** How much care to spend. The values depend on the model. */
  quality?: 'auto' | 'low' | 'medium' | 'high' | 'standard' | 'hd' | (string & {}) | null
  /** Whether the background is see-through. */
  background?: 'auto' | 'opaque' | 'transparent' | (string & {}) | null
  /** The file format. */
  output_format?: 'png' | 'jpeg' | 'webp' | (string & {}) | null
  /** Whether an image comes as an address or inline, for the models that offer both. */
  response_format?: 'url' | 'b64_json' | (string & {}) | null
  /** Your own id for the end user. */
  user?: string
} & {
  [key: string]: unknown
}

/** One image, inline or by address. */
export type GeneratedImage = {
  /** The file in base64. */
  b64_json?: string
  /** Where the file can be fetched for a while. */
  url?: string
  /** The prompt as the model rewrote it, if it did. */
  revised_prompt?: string
}

/** The images of one request. */
export type ImageGeneration = {
  /** When they were made, in Unix seconds. */
  created: number
  /** The images. */
  data?: GeneratedImage[]
  /** The tokens used, for the models that count them. */
  usage?: JsonObject
}

/** The source of an icon pack. */
export type IconPackRequest = {
  /**
   * A PNG or JPEG of any size and shape. btelo centres it and scales it to a square of 1024 pixels.
   * Format: binary
   */
  image: Blob | ArrayBuffer | ArrayBufferView
}

/** A speech request in OpenAI's format. Its other fields are allowed too, but btelo describes no streaming. */
export type SpeechRequest = {
  /** One of the speech models in `getAiPricing`. */
  model: string
  /** The text to speak. */
  input: string
  /** The name of a built-in voice, or an object with the `id` of a custom one. */
  voice:
    | ('alloy' | 'ash' | 'ballad' | 'cedar' | 'coral' | 'echo' | 'marin' | 'sage' | 'shimmer' | 'verse' | (string & {}))
    | JsonObject
  /** How to say it, for the models that take direction. */
  instructions?: string
  /**
   * The audio's encoding.
   * @default mp3
   * @enum {string}
   */
  response_format?: 'mp3' | 'opus' | 'aac' | 'flac' | 'wav' | 'pcm'
  /**
   * The pace as a multiple of the normal one.
   * @default 1
   */
  speed?: number
} & {
  [key: string]: unknown
}

/** A clip to make. */
export type VideoRequest = {
  /** One of MiniMax's video models. */
  model: 'MiniMax-Hailuo-02' | 'MiniMax-Hailuo-2.3' | 'MiniMax-Hailuo-2.3-Fast' | (string & {})
  /** What the clip should show. */
  prompt: string
  /**
   * The picture's height.
   * @enum {string}
   */
  resolution: '512P' | '768P' | '1080P'
  /**
   * The length in seconds.
   * @enum {integer}
   */
  duration: 6 | 10
}

/** A finished clip. */
export type Video = {
  /** Where the file can be fetched. */
  download_url?: string
  /** MiniMax's id for the job. */
  task_id?: string
  /** MiniMax's id for the file. */
  file_id?: string
  /** The model that made it. */
  model?: string
  /** The picture's height. */
  resolution?: string
  /** The length in seconds. */
  duration?: number
}

/** How MiniMax should encode a song. btelo leaves the fields to MiniMax's documentation. */
export type AudioSetting = {
  /** Samples a second. */
  sample_rate?: number
  /** Bits a second. */
  bitrate?: number
  /** The file format. */
  format?: 'mp3' | 'wav' | 'pcm' | (string & {})
} & {
  [key: string]: unknown
}

/** A song to make. */
export type MusicRequest = {
  /** One of the `music-` models that `getAiPricing` lists. */
  model: 'music-2.6' | 'music-2.5+' | 'music-2.5' | 'music-2.0' | (string & {})
  /** The words, in MiniMax's notation. */
  lyrics?: string
  /** The genre and the feeling. */
  prompt?: string
  /** How MiniMax should encode a song. btelo leaves the fields to MiniMax's documentation. */
  audio_setting?: AudioSetting
} & {
  [key: string]: unknown
}

/** The sound of a song. */
export type MusicTrack = {
  /** The audio file in hex. */
  audio?: string
  /** 2 when the track is complete. */
  status?: number
}

/** MiniMax's own verdict, which can report a failure inside a 200. */
export type MiniMaxStatus = {
  /** Zero for success. */
  status_code?: number
  /** The verdict in words. */
  status_msg?: string
}

/** A finished song, as MiniMax reports it. */
export type Music = {
  /** The track, or null after a failure. */
  data?: MusicTrack | null
  /** The track's length and encoding. */
  extra_info?: {
    [key: string]: unknown
  } | null
  /** MiniMax's id for the exchange. */
  trace_id?: string
  /** MiniMax's own verdict, which can report a failure inside a 200. */
  base_resp?: MiniMaxStatus
}

/** Lyrics to write. The fields are our guess at MiniMax's, and others are allowed. */
export type LyricsRequest = {
  /** Whether to start afresh or to revise. */
  mode?: 'write_full_song' | 'edit' | (string & {})
  /** The song's subject and style. */
  prompt?: string
  /** The words to revise. */
  lyrics?: string
  /** A title to keep. */
  title?: string
} & {
  [key: string]: unknown
}

/** The words of a song. */
export type Lyrics = {
  /** The title. */
  song_title?: string
  /** Styles that suit it, with commas between them. */
  style_tags?: string
  /** The words. */
  lyrics?: string
  /** MiniMax's own verdict, which can report a failure inside a 200. */
  base_resp?: MiniMaxStatus
}

/** A search. */
export type WebSearchRequest = {
  /** Ideally three to five keywords, and a date where the answer changes with time. */
  query: string
}

/** One page that was found. */
export type WebSearchResult = {
  /** The page's title. */
  title?: string
  /** Its address. */
  link?: string
  /** An excerpt from it. */
  snippet?: string
}

/** What a search found. */
export type WebSearch = {
  /** The results that are not adverts. */
  organic?: WebSearchResult[]
  /** MiniMax's own verdict, which can report a failure inside a 200. */
  base_resp?: MiniMaxStatus
}

/** A question about one image. */
export type ImageAnalysisRequest = {
  /** What the model should tell you or do. */
  prompt: string
  /** A JPEG, PNG, GIF or WebP of at most 20 MB, given by URL, by absolute path or inline as a base64 `data:` URI. */
  image: string
}

/** What a model made of an image. */
export type ImageAnalysis = {
  /** The answer. */
  content?: string
  /** MiniMax's own verdict, which can report a failure inside a 200. */
  base_resp?: MiniMaxStatus
}

/** One value that is stored for a user. */
export type MetaEntry = {
  /** The name under which it is kept. */
  kind: string
  /** The value exactly as it was sent. */
  data: JsonValue
  /** When it was last written. The vendor does not give the format. */
  updated_at: string
}

/** All that is stored for a user. */
export type MetaList = {
  /** The entries. */
  items?: MetaEntry[]
}

/** `all` for anyone who is logged in, `paid` for those whom your app knows to be paying. */
export type Audience = 'all' | 'paid' | (string & {})

/** A text keyed by lower-case locale tags, such as `ja` or `zh-hans`. */
export type LocalizedText = {
  /** The English text, to show when the locale that you want is absent. */
  en: string
} & {
  [key: string]: string
}

/** A notice for the users of one or more apps. */
export type Announcement = {
  /** Never changes. Remember it for each user who has seen the notice. */
  id: string
  /** The lower-case slugs of the apps that it is for, among them the one that you asked about. */
  apps: string[]
  /**
   * The first of `audiences`, kept for older apps.
   * @deprecated
   */
  audience: Audience
  /** Who should see it. There is one value today, but be ready for more. */
  audiences: Audience[]
  /** The headline in each language. */
  titles: LocalizedText
  /** The plain text of the notice in each language. */
  bodies: LocalizedText
  /**
   * True, because the others are not listed.
   * @constant
   */
  enabled: true
  /**
   * The last day on which it is listed, by UTC, if any.
   * Format: date
   */
  expires_at?: string | null
}

/** What an app should show now. */
export type AnnouncementList = {
  /** The announcements. */
  announcements: Announcement[]
}

/** One message in a thread. */
export type FeedbackMessage = {
  /** The message's id. */
  id?: string
  /** The side that wrote it. */
  author?: 'user' | 'admin' | (string & {})
  /** Its text. */
  content?: string
  /** When it was written. */
  created_at?: string
}

/** A conversation between a user and the admins. Of its fields the vendor names only `messages`. */
export type FeedbackThread = {
  /** The thread's id. */
  id?: string
  /** The product that it is about. */
  product_name?: string
  /** The user's id in that product. */
  user_id?: string
  /** The name of the user, if one was sent. */
  user_name?: string | null
  /** How far the admins have come with it. */
  status?: string
  /** When it was opened. */
  created_at?: string
  /** When it last changed. */
  updated_at?: string
  /** The messages of both sides, oldest first. */
  messages: FeedbackMessage[]
}

/** One user's threads about one product. */
export type FeedbackList = {
  /** The threads. */
  feedback: FeedbackThread[]
}

/**
 * Whatever your app can gather that helps support: the account and its subscription, the build, the device or browser,
 * the locale, the current screen, feature flags, recent errors. Only admins see it, and no operation returns it.
 * Leave out credentials, card data and the content of the user's documents.
 */
export type SystemInfo = {
  [key: string]: unknown
}

/** The start of a thread. */
export type FeedbackRequest = {
  /** What the user has to say. */
  content: string
  /** The product's name or slug. It wins over `Btelo-Product`. */
  product_name?: string
  /** The user's id in your own product. */
  user_id?: string
  /** The name under which admins see the user. */
  user_name?: string
  /**
   * Whatever your app can gather that helps support: the account and its subscription, the build, the device or browser,
   *     the locale, the current screen, feature flags, recent errors. Only admins see it, and no operation returns it.
   *     Leave out credentials, card data and the content of the user's documents.
   */
  system_info?: SystemInfo
  /** Another name for `system_info`, under which a string is accepted too. */
  metadata?: SystemInfo | string
}

/** The reply to opening a thread. */
export type CreatedFeedback = {
  /** A conversation between a user and the admins. Of its fields the vendor names only `messages`. */
  feedback?: FeedbackThread
}

/** A further message from the user. */
export type FeedbackMessageRequest = {
  /** What the user has to add. */
  content: string
  /** A product to check against the thread's. */
  product_name?: string
  /** The id under which the user opened the thread. */
  user_id?: string
  /** The name under which admins see the user. */
  user_name?: string
}

/** The reply to a follow-up. */
export type UpdatedFeedback = {
  /** A conversation between a user and the admins. Of its fields the vendor names only `messages`. */
  feedback: FeedbackThread
}

/** The key that signs an integration's calls, and its OAuth client secret. It belongs on a server. */
export type IntegrationSecret = string

/** A product that is registered with btelo. */
export type Integration = {
  /** Its slug, which is also its `Btelo-Key-Id` and its OAuth client id. */
  id: string
  /** The product's name to show. */
  name: string
  /** The key that signs an integration's calls, and its OAuth client secret. It belongs on a server. */
  secret: IntegrationSecret
  /** Where its logins may return to. */
  redirect_uris: string[]
  /** Whether it may call the admin operations. */
  is_admin: boolean
  /** Whether it is switched off. */
  disabled: boolean
  /** When it was registered, as `YYYY-MM-DD HH:MM:SS`. The vendor does not name the zone. */
  created_at: string
}

/** Every integration. */
export type IntegrationList = Integration[]

/** A new integration. */
export type IntegrationRequest = {
  /** A slug of your choice that no other integration has. The pattern is our reading of "URL-safe". */
  id: string
  /** The product's name to show. */
  name: string
  /** Where its logins may return to, besides `*.btelo.com`. One that only signs calls needs none. */
  redirect_uris?: string[]
  /**
   * Whether it may call the admin operations.
   * @default false
   */
  is_admin?: boolean
}

/** New settings for an integration. */
export type IntegrationUpdate = {
  /** The product's name to show. */
  name: string
  /** Takes the place of the whole stored list; an empty one clears it. `*.btelo.com` stays allowed. */
  redirect_uris?: string[]
  /** Whether it may call the admin operations. */
  is_admin?: boolean
}

/** An integration's new secret. */
export type RotatedSecret = {
  /** The integration's id. */
  id: string
  /** The key that signs an integration's calls, and its OAuth client secret. It belongs on a server. */
  secret: IntegrationSecret
}

/** Whether an integration is in use. */
export type IntegrationDisabledRequest = {
  /** True switches it off and false switches it on. */
  disabled: boolean
}
