// Generated from specs/btelo/ by `npm run generate`. Do not edit.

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
     * @description The address to which you send a user's browser. btelo has the user log in, then returns the browser to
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
     * @description Trades an authorization code, or a refresh token, for an access token. A login that began with a PKCE challenge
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
     * @description Says whose access token this is, in OpenID Connect's claim names.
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
     * @description Publishes the RSA keys with which you can check an access token without asking btelo.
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
     * @description Says whose browser session this is. Only the cookie is accepted.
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
     * @description Reads the caller's profile or, on a signed request, that of `user_id`.
     */
    get: operations['getProfile']
    /**
     * Update a profile
     * @description Changes the fields that you send and keeps the rest, although the method is PUT. The vendor names the cookie and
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
     * @description Records who invited a user who signed up without an invite. It works once and cannot be undone. From then on, the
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
     * @description Erases the account with its logins and app data; past orders stay on file for the books. It takes a browser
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
     * @description Writes to a btelo user at their account's address, at once or at `send_at`.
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
     * @description Shows the emails that were scheduled, and whether each has been sent or cancelled.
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
     * @description Keeps an email that is still waiting from going out.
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
     * @description Lists the levels at which a user can subscribe.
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
     * @description Says what a user is subscribed to now and, if you name a tier, whether that reaches it.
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
     * @description Lists the apps that a user owns, and can test for one of them. Only btelo's admins can grant ownership.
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
     * @description Gives the address of a page on which the user can buy a pack of wallet credits. The reference has nothing on this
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
     * @description Lists what a user is entitled to now. With both `product` and `sku`, it also answers for that one pair.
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
     * @description Says how many credits a dollar price comes to, on the curve by which credits are sold. Nothing is charged, and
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
     * @description Takes credits from a user's wallet and grants lifetime access to something of yours. You set the SKU and the price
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
     * @description Registers an app that sells through btelo, or overwrites the one with this id. For admin integrations.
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
     * @description Tells btelo what a product at Apple or Stripe buys, be it a tier or wallet credits. An earlier mapping of that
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
     * @description Lists what an app sells in one store, so that the app need not ship with its StoreKit ids built in.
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
     * @description Call this from the app after a StoreKit purchase. btelo confirms it with Apple, compares its bundle and product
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
     * @description Apple calls this; your app does not. In App Store Connect, enter this address for version 2 server notifications,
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
     * @description The vendor's own account of the AI routes, their credentials and their formats, as JSON.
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
     * @description Lists the enabled models with their prices in credits. Admins can change both, so fetch it each time your app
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
     * @description Says what is left of this month's credits and what the wallet holds. A signed request is not accepted.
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
     * @description Shows the latest metered calls of the token's user.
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
     * @description Continues a conversation in OpenAI's Chat Completions format, whole or as a stream. The models are MiniMax's.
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
     * @description Continues a conversation in Anthropic's Messages format, whole or as a stream. The models are MiniMax's. With a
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
     * @description Continues a conversation in OpenAI's Responses format, and always answers with a stream. Codex uses it from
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
     * @description Passes a request to OpenAI's image generation, with resizing done by btelo. With a bearer token, the user pays for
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
     * @description Renders one picture at every icon size that macOS and iOS ask for. No model is involved. A call costs 50 credits,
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
     * @description Passes a request to OpenAI's speech models. With a bearer token, the user pays by the character.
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
     * @description Has MiniMax make a clip, and keeps the connection open until it is done: btelo checks every five seconds, for up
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
     * @description Has MiniMax make a track of at most five minutes, and waits for it. The price does not depend on the length.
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
     * @description Has MiniMax write the words of a song. Its fixed price is that of `lyrics-gen` under `music` in `getAiPricing`.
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
     * @description Runs the `web_search` tool of MiniMax's coding-plan MCP server. An agent gets short structured results where a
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
     * @description Runs the `understand_image` tool of MiniMax's coding-plan MCP server. It is metered like the other AI routes.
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
     * @description Reads everything that is stored for the token's user.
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
     * @description Reads what the user has stored under one kind.
     */
    get: operations['getMeta']
    /**
     * Store a value
     * @description Keeps a JSON value for the user. Each kind holds one value, so an earlier one is replaced.
     */
    put: operations['putMeta']
    post?: never
    /**
     * Delete a stored value
     * @description Forgets what the user has stored under one kind.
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
     * @description Gives the notices that are switched on for an app and have not expired. btelo does not filter by audience or track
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
     * @description Reads one user's threads about one product, with the admins' answers. Name the product with `product_name` or
     *     `Btelo-Product`, and the user with `user_id`, a header or a bearer token. As no credentials are needed, anyone who
     *     can guess a user's id can read their threads.
     */
    get: operations['listFeedback']
    put?: never
    /**
     * Open a feedback thread
     * @description Sends a user's message to btelo's admins. No credentials are needed, and the user need not have a btelo account.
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
     * @description Adds a message from the user who opened the thread. Name that user in the body, the query or a header, or else by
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
     * @description Reads every integration. The reply holds each one's secret in the clear, so keep it out of logs.
     */
    get: operations['listIntegrations']
    put?: never
    /**
     * Register an integration
     * @description Gives a product an id and a secret. An integration can be disabled later, but not deleted.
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
     * @description Sets an integration's name, redirect URIs and admin right; its secret stays. The vendor does not say whether an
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
     * @description Makes a new secret. The old one stops working at once, with no overlap.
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
     * @description Switches an integration off, or on again. While it is off, its signed calls and its logins get a 401.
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
    /** @description A failure in the form of RFC 6749. */
    OAuthErrorResponse: {
      /** @description The name of the failure. */
      error:
        | 'invalid_request'
        | 'invalid_client'
        | 'invalid_grant'
        | 'unauthorized_client'
        | 'unsupported_grant_type'
        | 'invalid_scope'
        | (string & {})
      /** @description A hint for the developer. */
      error_description?: string
      /** @description A page about the failure. */
      error_uri?: string
    }
    /** @description A failure in plain words. */
    ErrorText: string
    /**
     * @description One of the two grants. `authorization_code` needs `code` and either `client_secret` or `code_verifier`;
     *     `refresh_token` needs the field of that name.
     */
    TokenRequest: {
      /**
       * @description What is being traded in.
       * @enum {string}
       */
      grant_type: 'authorization_code' | 'refresh_token'
      /** @description Your integration's id. */
      client_id: string
      /** @description Your integration's secret. A client that uses PKCE can leave it out, and an app on a user's device should. */
      client_secret?: string
      /** @description The code that the browser brought back. */
      code?: string
      /**
       * Format: uri
       * @description The same address as in `authorizeUser`.
       */
      redirect_uri?: string
      /** @description The value from which `code_challenge` was made. Its length and alphabet are those of RFC 7636. */
      code_verifier?: string
      /** @description The refresh token from an earlier reply. */
      refresh_token?: string
    }
    /** @description The tokens of one login. */
    Token: {
      /** @description The RS256 JWT to send as a bearer token. */
      access_token: string
      /**
       * @description How the access token is sent.
       * @constant
       */
      token_type: 'Bearer'
      /** @description The access token's lifetime in seconds. */
      expires_in: number
      /** @description Buys the next access token. It has no readable structure. */
      refresh_token: string
      /** @description The scopes that were granted, with spaces between them. */
      scope: string
    }
    /** @description Who a user is. */
    UserInfo: {
      /** @description The user's btelo id. */
      sub: string
      /** @description The user's email address. */
      email: string
      /** @description The name to show. */
      name: string
      /** @description The address of the avatar, if there is one. */
      picture: string | null
    }
    /** @description The body of a failed request. The vendor publishes no format, so any field may be absent. */
    ErrorResponse: {
      /** @description What went wrong. */
      error?: string
    } & {
      [key: string]: unknown
    }
    /** @description One RSA public key. */
    Jwk: {
      /**
       * @description The key's family.
       * @constant
       */
      kty: 'RSA'
      /** @description The modulus in base64url. */
      n: string
      /** @description The exponent in base64url. */
      e: string
      /** @description Matches the `kid` in the header of a token signed with this key. */
      kid?: string
      /** @description What the key is for. */
      use?: 'sig' | (string & {})
      /** @description The algorithm that the key is used with. */
      alg?: 'RS256' | (string & {})
    }
    /** @description A key set as RFC 7517 defines it. */
    Jwks: {
      /** @description The public keys. */
      keys: components['schemas']['Jwk'][]
    }
    /** @description The slugs of the apps that a btelo admin has marked the user as owning. */
    OwnedApps: string[]
    /** @description A btelo user. */
    Profile: {
      /** @description The user's btelo id. */
      id: string
      /** @description The user's email address. */
      email: string
      /** @description The name to show. */
      name: string
      /** @description The address of the avatar, if there is one. */
      avatar_url: string | null
      /** @description What the user says about themselves, if anything. */
      bio: string | null
      /** @description How the user logs in. */
      provider: 'google' | 'email' | (string & {})
      owner_apps: components['schemas']['OwnedApps']
    }
    /** @description Changes to a profile. A field that is left out keeps its value. */
    ProfileUpdate: {
      /** @description The name to show. */
      name?: string
      /** @description The address of an avatar image. */
      avatar_url?: string
      /** @description A few words about the user. */
      bio?: string
    }
    /** @description An invite code, under either of its two names. */
    InviterRequest: {
      /** @description The code that the inviter gave out. */
      invite_code?: string
      /** @description Another name for `invite_code`. */
      code?: string
    } & (
      | {
          /** @description The code that the inviter gave out. */
          invite_code: string
        }
      | {
          /** @description Another name for `invite_code`. */
          code: string
        }
    )
    /** @description The lasting tie between a user and their inviter. */
    InviterBinding: {
      /**
       * @description Marks the success.
       * @constant
       */
      ok: true
      /** @description The inviter's btelo id. */
      inviter_id: string
      /** @description The code as btelo normalized it at the time. */
      invite_code: string
      /**
       * @description The programme that the inviter was in at the time. It does not change afterwards.
       * @enum {string}
       */
      source: 'regular' | 'affiliate'
    }
    /** @description Proof that the user means it. */
    AccountDeletionRequest: {
      /** @description The user's whole btelo id. Have them type it; do not fill it in for them. */
      user_id_confirm: string
    }
    /** @description Confirms that an account was deleted. */
    AccountDeletion: {
      /** @description Marks the success. */
      ok: boolean
      /** @description True once the account is gone. */
      deleted: boolean
    }
    /** @description An email to one user. */
    EmailRequest: {
      /** @description The recipient's btelo id. */
      user_id: string
      /** @description The subject. */
      subject: string
      /** @description The content, as HTML. */
      html: string
      /**
       * Format: date-time
       * @description When to send it. Without this, it goes out at once.
       */
      send_at?: string
    }
    /** @description An email that btelo has accepted. */
    Email: {
      /** @description The id with which the email can be cancelled. */
      id: string
      /** @description The recipient's btelo id. */
      user_id: string
      /** @description The address that it goes to. */
      email: string
      /** @description The subject. */
      subject: string
      /**
       * Format: date-time
       * @description When it is due.
       */
      send_at: string | null
      /**
       * @description `sending` when it goes out at once, `scheduled` when it waits.
       * @enum {string}
       */
      status: 'sending' | 'scheduled'
    }
    /** @description An email in the schedule. The vendor names the fields but not their types. */
    ScheduledEmail: {
      /** @description The email's id. */
      id: string
      /** @description The recipient's btelo id. */
      user_id: string
      /** @description The subject. */
      subject: string
      /** @description When it is due, presumably in RFC 3339. */
      send_at: string
      /** @description When it went out, if it has. */
      sent_at: string | null
      /** @description Whether it was cancelled. */
      canceled: boolean
    }
    /** @description The schedule. */
    ScheduledEmailList: {
      /** @description The emails. */
      emails: components['schemas']['ScheduledEmail'][]
    }
    /** @description One level of subscription. */
    Tier: {
      /** @description The name by which other operations refer to the tier. */
      slug?: 'pro' | (string & {})
      /** @description The name to show. */
      name?: string
      /** @description Its rank. A tier gives access to those below it. */
      level?: number
      /** @description The AI credits that it includes each month. */
      monthly_credits?: number
      /** @description The price of a month. */
      monthly_cents?: number
      /** @description The price of a year. */
      yearly_cents?: number
    }
    /** @description The tiers on offer. */
    TierList: {
      /** @description The tiers. */
      tiers?: components['schemas']['Tier'][]
    }
    /** @description What a user is subscribed to. */
    Subscription: {
      /** @description The user's btelo id. */
      user_id?: string
      /** @description The slug of the user's tier. */
      tier?: 'pro' | (string & {}) | null
      /** @description The subscription's state. */
      status?: 'active' | (string & {})
      /** @description How often it is billed. */
      plan?: 'month' | 'year' | (string & {}) | null
      /** @description The store that bills it. */
      source?: 'apple' | 'stripe' | (string & {}) | null
      /** @description When the paid time ends. */
      current_period_end?: string | null
      /** @description Whether the user reaches the tier that you asked about. Present when you sent `tier`. */
      has_access?: boolean
    }
    /** @description The apps that a user owns. */
    Ownership: {
      /** @description The user's btelo id. */
      user_id?: string
      owner_apps?: components['schemas']['OwnedApps']
      /** @description The app that you asked about. */
      app?: string
      /** @description Whether the user owns that app. */
      is_owner?: boolean
    }
    /** @description A purchase of wallet credits. The fields are those of the vendor's sample; which are required is inferred. */
    CreditCheckoutRequest: {
      /** @description The pack of credits to buy. */
      slug: 'credits-500' | 'credits-5000' | (string & {})
      /** @description Where the user lands after paying. */
      success_url?: string
      /** @description Where the user lands after backing out. */
      cancel_url?: string
    }
    /** @description A checkout that waits for payment. */
    CreditCheckout: {
      /** @description The page on which the user pays. */
      url?: string
      /** @description The pack being bought. */
      slug?: string
      /** @description What the wallet gains once it is paid. */
      credits?: number
    }
    /** @description A user's right to something that a product sells. */
    Entitlement: {
      /** @description The entitlement's id. */
      id?: string
      /** @description The holder's btelo id. */
      user_id?: string
      /** @description The id of the integration that sold it. */
      product?: string
      /** @description That product's name for it. */
      sku?: string
      /** @description Its label. */
      name?: string
      /** @description How long it lasts. */
      kind?: 'lifetime' | (string & {})
      /** @description The price that the product set. */
      price_cents?: number
      /** @description The credits that it cost. */
      cost_credits?: number
      /** @description When it was granted. */
      created_at?: string
    }
    /** @description A user's active entitlements. */
    EntitlementList: {
      /** @description The user's btelo id. */
      user_id?: string
      /** @description Those that match the query. */
      entitlements?: components['schemas']['Entitlement'][]
      /** @description Whether the user holds the pair that you asked about. Present when you sent both `product` and `sku`. */
      active?: boolean
    }
    /** @description A price to convert. */
    QuoteRequest: {
      /** @description The price in cents of a dollar. */
      price_cents: number
    }
    /** @description A price in credits. */
    Quote: {
      /** @description The price that you sent. */
      price_cents?: number
      /** @description What redeeming at that price takes from a wallet. */
      cost_credits: number
    }
    /** @description A purchase to be paid from a user's wallet. */
    RedemptionRequest: {
      /** @description Your price in cents, converted as in `quoteEntitlement`. */
      price_cents: number
      /** @description The id of the signing integration, which is the default. No other is allowed. */
      product?: string
      /**
       * @description Your own name for what is sold.
       * @default lifetime
       */
      sku?: string
      /** @description A label for audits and support staff. */
      name?: string
      /**
       * @description How long the entitlement lasts.
       * @default lifetime
       * @enum {string}
       */
      kind?: 'lifetime'
      /** @description Names one intended purchase. Without it, btelo joins the user's id, product, SKU and kind with colons. */
      idempotency_key?: string
    }
    /** @description The outcome of a purchase with credits. */
    Redemption: {
      entitlement?: components['schemas']['Entitlement']
      /** @description True when the user held it before and paid nothing now. */
      already_owned?: boolean
      /** @description The credits that this call took. */
      cost_credits?: number
      /** @description The credits left in the wallet. */
      wallet_balance?: number
    }
    /** @description An app that sells through btelo. */
    BillingAppRequest: {
      /** @description The slug by which products and purchases name the app. */
      id: string
      /** @description The name to show. */
      name: string
      /** @description The bundle that an App Store purchase has to come from. */
      ios_bundle_id?: string
      /** @description True switches the app's billing off. */
      disabled?: boolean
    }
    /** @description A billing app as stored, presumably with the fields that were sent. */
    BillingApp: {
      /** @description The slug by which products and purchases name the app. */
      id?: string
      /** @description The name to show. */
      name?: string
      /** @description The bundle that an App Store purchase has to come from. */
      ios_bundle_id?: string
      /** @description True switches the app's billing off. */
      disabled?: boolean
    }
    /**
     * @description The store that sells a product.
     * @enum {string}
     */
    StorePlatform: 'apple' | 'stripe'
    /**
     * @description What a store's product buys. A subscription, which is the default kind, needs `tier` and `plan`. Wallet credits
     *     need `credits`, or a `credit_slug` that btelo knows.
     */
    BillingProductRequest: {
      /** @description The id of a billing app that exists. */
      app_id: string
      platform: components['schemas']['StorePlatform']
      /** @description The product's id at Apple or the price's id at Stripe. */
      store_product_id: string
      /**
       * @description Whether it buys a tier or, once, some credits.
       * @default subscription
       * @enum {string}
       */
      kind?: 'subscription' | 'wallet_credits'
      /** @description The slug of the tier that a subscription gives. */
      tier?: string
      /**
       * @description How often a subscription is billed.
       * @enum {string}
       */
      plan?: 'month' | 'year'
      /** @description One of btelo's credit packs. */
      credit_slug?: 'credits-500' | 'credits-5000' | (string & {})
      /** @description How many credits one purchase adds. */
      credits?: number
      /** @description What the store charges, kept only for records and display. */
      cents?: number
    }
    /** @description A store's product and what it buys, presumably with the fields that were sent. */
    BillingProduct: {
      /** @description The app that sells it. */
      app_id?: string
      platform?: components['schemas']['StorePlatform']
      /** @description The product's id at Apple or the price's id at Stripe. */
      store_product_id?: string
      /** @description What it buys. */
      kind?: 'subscription' | 'wallet_credits' | (string & {})
      /** @description The tier that a subscription gives. */
      tier?: string | null
      /** @description How often a subscription is billed. */
      plan?: 'month' | 'year' | (string & {}) | null
      /** @description The credit pack that it stands for. */
      credit_slug?: string | null
      /** @description How many credits one purchase adds. */
      credits?: number | null
      /** @description What the store charges. */
      cents?: number | null
    }
    /** @description What an app sells in one store. */
    BillingConfig: {
      /** @description The app's id. */
      app_id?: string
      platform?: components['schemas']['StorePlatform']
      /** @description The products. */
      products?: components['schemas']['BillingProduct'][]
    }
    /** @description A StoreKit purchase. The fields are those of the vendor's sample; that `app_id` is required is inferred. */
    AppleTransactionRequest: {
      /** @description The billing app in which the purchase was made. */
      app_id: string
      /** @description The id that StoreKit gave the transaction. */
      transaction_id: string
    }
    /** @description A purchase that btelo has confirmed and recorded. */
    AppleTransaction: {
      /** @description Marks the success. */
      ok?: boolean
      /** @description The transaction's id at Apple. */
      transaction_id?: string
      /** @description The product that was bought. */
      store_product_id?: string
      /** @description What it bought. */
      kind?: 'subscription' | 'wallet_credits' | (string & {})
      /** @description The user's subscription after buying one. */
      subscription?: components['schemas']['Subscription']
      /** @description The credits that a purchase of credits added. */
      credits?: number
      /** @description The credits in the wallet afterwards. */
      wallet_balance?: number
    }
    /** @description An App Store server notification of version 2. */
    AppleNotification: {
      /** @description The notification, as a JWS that Apple signed. */
      signedPayload: string
    }
    /** @description An object with any fields. */
    JsonObject: {
      [key: string]: unknown
    }
    /** @description The AI proxy's description of itself. */
    AiReadme: {
      /** @description What the proxy is. */
      description?: string
      /** @description One entry for each route. */
      endpoints?: components['schemas']['JsonObject'][]
    } & {
      [key: string]: unknown
    }
    /** @description A language model's rates, in credits for 1,000 tokens. */
    ChatPrice: {
      /** @description The model's id. */
      model?: string
      /** @description For tokens sent. */
      input_per_1k?: number
      /** @description For tokens generated. */
      output_per_1k?: number
      /** @description For tokens read from the prompt cache. */
      cache_read_per_1k?: number
      /** @description For tokens written to the prompt cache. */
      cache_write_per_1k?: number
    }
    /** @description The price of one image of a given model, size and quality. */
    ImagePrice: {
      /** @description The model's id. */
      model?: string
      /** @description The width and height in pixels. */
      size?: string
      /** @description The quality setting. */
      quality?: string
      /** @description What one image costs. */
      credits?: number
    }
    /** @description A speech model's rate. */
    SpeechPrice: {
      /** @description The model's id. */
      model?: string
      /** @description What 1,000 characters cost. */
      credits_per_1k_chars?: number
    }
    /** @description The price of one video of a given model, resolution and length. */
    VideoPrice: {
      /** @description The model's id. */
      model?: string
      /** @description The picture's height. */
      resolution?: string
      /** @description The length in seconds. */
      duration?: number
      /** @description What one video costs. */
      credits?: number
    }
    /** @description The price of one song, or of its lyrics. */
    MusicPrice: {
      /** @description The model's id. */
      model?: string
      /** @description What one song costs. */
      credits?: number
    }
    /** @description What each enabled model costs, in credits. */
    AiPricing: {
      /** @description The language models. */
      chat?: components['schemas']['ChatPrice'][]
      /** @description The image models. */
      image?: components['schemas']['ImagePrice'][]
      /** @description The speech models. */
      tts?: components['schemas']['SpeechPrice'][]
      /** @description The combinations that `generateVideo` accepts. */
      video?: components['schemas']['VideoPrice'][]
      /** @description The music models and `lyrics-gen`. */
      music?: components['schemas']['MusicPrice'][]
    }
    /** @description The credits that a user can spend on AI. */
    AiQuota: {
      /** @description The tier that sets the allowance. */
      tier?: string
      /** @description The current month, as `YYYY-MM`. */
      month?: string
      /** @description The allowance for the month. */
      monthly_credits?: number
      /** @description The part of it that is spent. */
      monthly_used?: number
      /** @description The part of it that is left. */
      monthly_remaining?: number
      /** @description The bought credits in the wallet. */
      wallet_balance?: number
    }
    /** @description One metered call. */
    AiUsage: {
      /** @description The row's id. */
      id?: string
      /** @description The product that made the call. */
      product?: string | null
      /** @description The path that was called. */
      endpoint?: string
      /** @description The model that did the work. */
      model?: string | null
      /** @description The tokens sent to a language model. */
      input_tokens?: number
      /** @description The tokens that it generated. */
      output_tokens?: number
      /** @description What the call cost. */
      credits?: number
      /** @description When it was made. */
      created_at?: string
    }
    /** @description A user's metered calls. */
    AiUsageList: {
      /** @description The month shown, as `YYYY-MM`. */
      month?: string
      /** @description The calls. */
      usage?: components['schemas']['AiUsage'][]
    }
    /** @description The id of a language model. `getAiPricing` lists those that are enabled. */
    TextModel: 'MiniMax-M2.7' | (string & {})
    /** @description One piece of a turn. Its content is in the field that its type names. */
    ChatContentPart: {
      /** @description The kind of piece. */
      type: 'text' | 'image_url' | 'input_audio' | 'file' | 'refusal' | (string & {})
      /** @description The words of a `text` part. */
      text?: string
      /** @description Holds the `url` of an image. */
      image_url?: components['schemas']['JsonObject']
    } & {
      [key: string]: unknown
    }
    /** @description A call that the model wants made. */
    ChatToolCall: {
      /** @description The `tool_call_id` for your answer. */
      id: string
      /** @description The kind of tool. */
      type: 'function' | (string & {})
      /** @description The function and what to pass it. */
      function?: {
        /** @description The function's name. */
        name: string
        /** @description The arguments as JSON text, which a model can get wrong. */
        arguments: string
      }
    }
    /** @description One turn of a conversation. */
    ChatInputMessage: {
      /**
       * @description Who speaks.
       * @enum {string}
       */
      role: 'system' | 'developer' | 'user' | 'assistant' | 'tool' | 'function'
      /** @description A text or a list of parts. An assistant's turn that only calls tools can do without. */
      content?: (string | null) | components['schemas']['ChatContentPart'][]
      /** @description Tells speakers with the same role apart. */
      name?: string
      /** @description The calls that the assistant made. */
      tool_calls?: components['schemas']['ChatToolCall'][] | null
      /** @description The call that a `tool` turn answers. */
      tool_call_id?: string
    } & {
      [key: string]: unknown
    }
    /** @description Something that the model may call. */
    ChatTool: {
      /** @description The kind of tool. */
      type: 'function' | (string & {})
      /** @description The function on offer. */
      function?: {
        /** @description The name by which the model calls it. */
        name: string
        /** @description Tells the model when to use it. */
        description?: string
        /** @description The JSON Schema of its arguments. */
        parameters?: components['schemas']['JsonObject']
      } & {
        [key: string]: unknown
      }
    } & {
      [key: string]: unknown
    }
    /** @description Whether the model may or must call a tool, or an object that names the tool. */
    OpenAiToolChoice: ('none' | 'auto' | 'required') | components['schemas']['JsonObject']
    /** @description A request in OpenAI's Chat Completions format. Its other fields are allowed too. */
    ChatCompletionRequest: {
      /** @description The MiniMax model to ask. Without it, btelo takes the one that it is configured with. */
      model?: components['schemas']['TextModel']
      /** @description The turns so far, oldest first. */
      messages: components['schemas']['ChatInputMessage'][]
      /** @description True asks for server-sent events. */
      stream?: boolean | null
      /** @description Settings for a stream. */
      stream_options?:
        | ({
            /** @description Asks for a last chunk with the token counts and no choices. */
            include_usage?: boolean
          } & {
            [key: string]: unknown
          })
        | null
      /** @description The most tokens to generate. */
      max_completion_tokens?: number | null
      /** @description The older name of that limit. */
      max_tokens?: number | null
      /** @description How freely tokens are picked. */
      temperature?: number | null
      /** @description The share of probability to pick from. */
      top_p?: number | null
      /** @description How many choices to generate. */
      n?: number | null
      /** @description One text or several at which generation ends. */
      stop?: (string | null) | string[]
      /** @description What the model may call. */
      tools?: components['schemas']['ChatTool'][]
      tool_choice?: components['schemas']['OpenAiToolChoice']
      /** @description Asks for JSON, with or without a schema. */
      response_format?: components['schemas']['JsonObject']
    } & {
      [key: string]: unknown
    }
    /** @description The assistant's turn. */
    ChatOutputMessage: {
      /**
       * @description Who speaks.
       * @constant
       */
      role: 'assistant'
      /** @description The text, unless the turn only calls tools. */
      content?: string | null
      /** @description Why the model declined, if it did. */
      refusal?: string | null
      /** @description The calls to make. */
      tool_calls?: components['schemas']['ChatToolCall'][] | null
    }
    /** @description Why the model stopped, or null while it goes on. */
    ChatFinishReason: 'stop' | 'length' | 'tool_calls' | 'content_filter' | (string & {}) | null
    /** @description One answer. */
    ChatChoice: {
      /** @description Its place among the choices. */
      index: number
      message: components['schemas']['ChatOutputMessage']
      finish_reason: components['schemas']['ChatFinishReason']
    }
    /** @description The tokens of one completion. In a stream it is null or absent before the end. */
    ChatUsage: {
      /** @description The tokens sent. */
      prompt_tokens?: number
      /** @description The tokens generated. */
      completion_tokens?: number
      /** @description The sum of the two. */
      total_tokens?: number
    } | null
    /** @description A model's whole answer. */
    ChatCompletion: {
      /** @description The completion's id. */
      id: string
      /**
       * @description Names this shape.
       * @constant
       */
      object: 'chat.completion'
      /** @description When it was made, in Unix seconds. */
      created: number
      /** @description The model that answered. */
      model: string
      /** @description The answers, one unless `n` asked for more. */
      choices: components['schemas']['ChatChoice'][]
      usage?: components['schemas']['ChatUsage']
    }
    /** @description A piece of a tool call. The first piece has its id and name. */
    ChatToolCallDelta: {
      /** @description The call that the piece belongs to. */
      index: number
      /** @description The call's id. */
      id?: string
      /** @description The kind of tool. */
      type?: 'function' | (string & {})
      /** @description The function and what to pass it. */
      function?: {
        /** @description The function's name. */
        name?: string
        /** @description More of the arguments' JSON text. */
        arguments?: string
      }
    }
    /** @description What to add to the assistant's turn. */
    ChatDelta: {
      /** @description Who speaks. The first chunk has it. */
      role?: 'assistant' | (string & {})
      /** @description More text. */
      content?: string | null
      /** @description More of the calls. */
      tool_calls?: components['schemas']['ChatToolCallDelta'][] | null
    }
    /** @description One step of one answer. */
    ChatChunkChoice: {
      /** @description The answer's place among the choices. */
      index: number
      delta: components['schemas']['ChatDelta']
      finish_reason?: components['schemas']['ChatFinishReason']
    }
    /** @description One step of a streamed completion. */
    ChatCompletionChunk: {
      /** @description The completion's id, the same in every chunk. */
      id: string
      /**
       * @description Names this shape.
       * @constant
       */
      object: 'chat.completion.chunk'
      /** @description When the completion began, in Unix seconds. */
      created: number
      /** @description The model that answers. */
      model: string
      /** @description What each answer gains. */
      choices: components['schemas']['ChatChunkChoice'][]
      usage?: components['schemas']['ChatUsage']
    }
    /** @description One failure, as OpenAI reports it. */
    OpenAiErrorDetail: {
      /** @description The failure in words. */
      message?: string
      /** @description The class of the failure. */
      type?:
        | 'invalid_request_error'
        | 'authentication_error'
        | 'insufficient_quota'
        | 'rate_limit_error'
        | 'server_error'
        | (string & {})
      /** @description A more exact name for it. */
      code?: string | null
      /** @description The field at fault. */
      param?: string | null
    }
    /** @description A failure on a route in OpenAI's format. btelo's gateway may answer in a form of its own. */
    OpenAiErrorResponse: {
      /** @description OpenAI's error object, or the gateway's message. */
      error?: components['schemas']['OpenAiErrorDetail'] | string
    } & {
      [key: string]: unknown
    }
    /** @description Any JSON value, be it an object, an array, a string, a number, a boolean or null. */
    JsonValue: unknown
    /** @description One piece of a turn. Which fields it has depends on its type; a block from a reply can be sent back as it is. */
    InputBlock: {
      /** @description The kind of piece. */
      type:
        'text' | 'image' | 'document' | 'tool_use' | 'tool_result' | 'thinking' | 'redacted_thinking' | (string & {})
      /** @description The words of a `text` block. */
      text?: string
      /** @description The id of a `tool_use`. */
      id?: string
      /** @description The tool that a `tool_use` calls. */
      name?: string
      /** @description The arguments of a `tool_use`. */
      input?: components['schemas']['JsonValue']
      /** @description The call that a `tool_result` answers. */
      tool_use_id?: string
      /** @description What the tool gave, usually a text or a list of blocks. */
      content?: components['schemas']['JsonValue']
      /** @description Marks a `tool_result` as a failure. */
      is_error?: boolean
      /** @description The reasoning in a `thinking` block. */
      thinking?: string
      /** @description The seal that came with that reasoning. */
      signature?: string
    } & {
      [key: string]: unknown
    }
    /** @description A text, or a list of blocks. */
    InputContent: string | components['schemas']['InputBlock'][]
    /** @description One turn of a conversation. */
    InputMessage: {
      /**
       * @description Who speaks.
       * @enum {string}
       */
      role: 'user' | 'assistant' | 'system'
      content: components['schemas']['InputContent']
    } & {
      [key: string]: unknown
    }
    /** @description Something that the model may call. A tool of your own needs `name` and `input_schema`. */
    MessageTool: {
      /** @description The name by which the model calls it. */
      name?: string
      /** @description Tells the model when to use it. */
      description?: string
      /** @description The JSON Schema of its arguments. */
      input_schema?: components['schemas']['JsonObject']
    } & {
      [key: string]: unknown
    }
    /** @description A request in Anthropic's Messages format. Its other fields are allowed too. */
    MessageRequest: {
      model: components['schemas']['TextModel']
      /** @description The most tokens to generate. */
      max_tokens: number
      /** @description The turns so far, oldest first. */
      messages: components['schemas']['InputMessage'][]
      /** @description Standing instructions for the model. */
      system?: components['schemas']['InputContent']
      /** @description True asks for server-sent events. */
      stream?: boolean
      /** @description Texts at which generation ends. */
      stop_sequences?: string[]
      /** @description How freely tokens are picked. */
      temperature?: number
      /** @description The share of probability to pick from. */
      top_p?: number
      /** @description The number of likeliest tokens to pick from. */
      top_k?: number
      /** @description What the model may call. */
      tools?: components['schemas']['MessageTool'][]
      /** @description Whether the model may or must call a tool. */
      tool_choice?: {
        /** @description The rule. */
        type: 'auto' | 'any' | 'tool' | 'none' | (string & {})
        /** @description With `tool`, the one to call. */
        name?: string
      } & {
        [key: string]: unknown
      }
      /** @description Whether the model reasons before it answers. */
      thinking?: {
        /** @description The mode. */
        type: 'enabled' | 'disabled' | 'adaptive' | (string & {})
        /** @description With `enabled`, the most tokens to reason with. */
        budget_tokens?: number
      } & {
        [key: string]: unknown
      }
      /** @description Facts about the request, such as your `user_id`. */
      metadata?: components['schemas']['JsonObject']
    } & {
      [key: string]: unknown
    }
    /** @description Words for the reader. */
    TextBlock: {
      /**
       * @description The kind of block.
       * @constant
       */
      type: 'text'
      /** @description The words. */
      text: string
    }
    /** @description The model's reasoning. Send it back unchanged with the rest of the turn. */
    ThinkingBlock: {
      /**
       * @description The kind of block.
       * @constant
       */
      type: 'thinking'
      /** @description The reasoning. */
      thinking: string
      /** @description A seal over it. In a stream it comes last. */
      signature?: string
    }
    /** @description A call that the model wants made. */
    ToolUseBlock: {
      /**
       * @description The kind of block.
       * @constant
       */
      type: 'tool_use'
      /** @description The `tool_use_id` for your answer. */
      id: string
      /** @description The tool's name. */
      name: string
      /** @description The arguments. */
      input: components['schemas']['JsonObject']
    }
    /** @description One piece of an answer. */
    ContentBlock:
      | components['schemas']['TextBlock']
      | components['schemas']['ThinkingBlock']
      | components['schemas']['ToolUseBlock']
    /** @description Why the model stopped, or null while it goes on. */
    StopReason:
      'end_turn' | 'max_tokens' | 'stop_sequence' | 'tool_use' | 'pause_turn' | 'refusal' | (string & {}) | null
    /** @description The tokens of one message. In a stream, each count is the total so far. */
    MessageUsage: {
      /** @description The tokens sent, apart from cached ones. */
      input_tokens?: number | null
      /** @description The tokens generated. */
      output_tokens: number
      /** @description The tokens written to the prompt cache. */
      cache_creation_input_tokens?: number | null
      /** @description The tokens read from the prompt cache. */
      cache_read_input_tokens?: number | null
    }
    /** @description The assistant's turn. */
    Message: {
      /** @description The message's id. */
      id: string
      /**
       * @description Names this shape.
       * @constant
       */
      type: 'message'
      /**
       * @description Who speaks.
       * @constant
       */
      role: 'assistant'
      /** @description The model that answered. */
      model: string
      /** @description The pieces of the answer in order. */
      content: components['schemas']['ContentBlock'][]
      stop_reason?: components['schemas']['StopReason']
      /** @description The stop text that was met, if one was. */
      stop_sequence?: string | null
      usage: components['schemas']['MessageUsage']
    }
    /** @description Opens the stream. */
    MessageStartEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'message_start'
      /** @description The message, still without content. */
      message: components['schemas']['Message']
    }
    /** @description Opens a block. */
    ContentBlockStartEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'content_block_start'
      /** @description The block's place in the message. */
      index: number
      /** @description The block, still empty. */
      content_block: components['schemas']['ContentBlock']
    }
    /** @description More of a text block. */
    TextDelta: {
      /**
       * @description The kind of addition.
       * @constant
       */
      type: 'text_delta'
      /** @description The next words. */
      text: string
    }
    /** @description More of a thinking block. */
    ThinkingDelta: {
      /**
       * @description The kind of addition.
       * @constant
       */
      type: 'thinking_delta'
      /** @description The next reasoning. */
      thinking: string
    }
    /** @description The seal of a thinking block. */
    SignatureDelta: {
      /**
       * @description The kind of addition.
       * @constant
       */
      type: 'signature_delta'
      /** @description The seal. */
      signature: string
    }
    /** @description More of a tool call's arguments. */
    InputJsonDelta: {
      /**
       * @description The kind of addition.
       * @constant
       */
      type: 'input_json_delta'
      /** @description A piece of JSON text. Join all pieces before parsing. */
      partial_json: string
    }
    /** @description What to add to a block. */
    ContentBlockDelta:
      | components['schemas']['TextDelta']
      | components['schemas']['ThinkingDelta']
      | components['schemas']['SignatureDelta']
      | components['schemas']['InputJsonDelta']
    /** @description Adds to a block. */
    ContentBlockDeltaEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'content_block_delta'
      /** @description The block's place in the message. */
      index: number
      delta: components['schemas']['ContentBlockDelta']
    }
    /** @description Closes a block. */
    ContentBlockStopEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'content_block_stop'
      /** @description The block's place in the message. */
      index: number
    }
    /** @description Says how the message ended. */
    MessageDeltaEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'message_delta'
      /** @description The fields of the message that are now known. */
      delta: {
        stop_reason?: components['schemas']['StopReason']
        /** @description The stop text that was met, if one was. */
        stop_sequence?: string | null
      }
      usage: components['schemas']['MessageUsage']
    }
    /** @description Closes the stream. */
    MessageStopEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'message_stop'
    }
    /** @description Keeps the connection alive. */
    MessagePingEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'ping'
    }
    /** @description One failure, as Anthropic reports it. */
    AnthropicErrorDetail: {
      /** @description The class of the failure. */
      type?:
        | 'invalid_request_error'
        | 'authentication_error'
        | 'billing_error'
        | 'rate_limit_error'
        | 'api_error'
        | 'overloaded_error'
        | (string & {})
      /** @description The failure in words. */
      message?: string
    }
    /** @description Ends the stream with a failure. */
    MessageErrorEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'error'
      error: components['schemas']['AnthropicErrorDetail']
    }
    /** @description The data of one event in a streamed message. */
    MessageStreamEvent:
      | components['schemas']['MessageStartEvent']
      | components['schemas']['ContentBlockStartEvent']
      | components['schemas']['ContentBlockDeltaEvent']
      | components['schemas']['ContentBlockStopEvent']
      | components['schemas']['MessageDeltaEvent']
      | components['schemas']['MessageStopEvent']
      | components['schemas']['MessagePingEvent']
      | components['schemas']['MessageErrorEvent']
    /** @description A failure on the route in Anthropic's format. btelo's gateway may answer in a form of its own. */
    AnthropicErrorResponse: {
      /** @description Marks the body as a failure. */
      type?: 'error' | (string & {})
      /** @description Anthropic's error object, or the gateway's message. */
      error?: components['schemas']['AnthropicErrorDetail'] | string
      /** @description Identifies the exchange. */
      request_id?: string | null
    } & {
      [key: string]: unknown
    }
    /** @description One piece of a message. */
    ResponseInputPart: {
      /** @description The kind of piece. */
      type: 'input_text' | 'output_text' | 'input_image' | (string & {})
      /** @description The words of a text part. */
      text?: string
    } & {
      [key: string]: unknown
    }
    /** @description A message, a call that the model made, or that call's result. Which fields it has depends on its type. */
    ResponseInputItem: {
      /** @description The kind of item. A message can leave it out. */
      type?: 'message' | 'function_call' | 'function_call_output' | (string & {}) | null
      /** @description Who speaks a message. */
      role?: 'user' | 'assistant' | 'system' | 'developer' | (string & {})
      /** @description A message's text, or a list of its parts. */
      content?: (string | null) | components['schemas']['ResponseInputPart'][]
      /** @description Ties a call to its result. */
      call_id?: string | null
      /** @description The function that was called. */
      name?: string
      /** @description The call's arguments, as JSON text for a function. */
      arguments?: components['schemas']['JsonValue']
      /** @description What the call gave, usually a text. */
      output?: components['schemas']['JsonValue']
    } & {
      [key: string]: unknown
    }
    /** @description Something that the model may call. Unlike in a chat completion, a function's fields are not nested. */
    ResponseTool: {
      /** @description The kind of tool. */
      type: 'function' | (string & {})
      /** @description The name by which the model calls it. */
      name?: string
      /** @description Tells the model when to use it. */
      description?: string | null
      /** @description The JSON Schema of its arguments. */
      parameters?: {
        [key: string]: unknown
      } | null
    } & {
      [key: string]: unknown
    }
    /** @description A request in OpenAI's Responses format. Its other fields are allowed too. */
    ResponseRequest: {
      model?: components['schemas']['TextModel']
      /** @description Standing instructions for the model. */
      instructions?: string | null
      /** @description The items so far, oldest first. OpenAI also takes one user text, which btelo does not mention. */
      input: string | components['schemas']['ResponseInputItem'][]
      /** @description The reply is a stream whatever this says. */
      stream?: boolean | null
      /** @description What the model may call. */
      tools?: components['schemas']['ResponseTool'][]
      tool_choice?: components['schemas']['OpenAiToolChoice']
      /** @description Whether one turn may hold several calls. */
      parallel_tool_calls?: boolean | null
      /** @description The most tokens to generate. */
      max_output_tokens?: number | null
      /** @description How freely tokens are picked. */
      temperature?: number | null
      /** @description The share of probability to pick from. */
      top_p?: number | null
    } & {
      [key: string]: unknown
    }
    /** @description One piece of the assistant's message. */
    ResponseOutputPart: {
      /** @description The kind of piece. */
      type: 'output_text' | 'refusal' | (string & {})
      /** @description The words of an `output_text`. */
      text?: string
      /** @description The sources that it cites. */
      annotations?: components['schemas']['JsonObject'][]
      /** @description Why the model declined. */
      refusal?: string
    }
    /** @description Words from the assistant. */
    ResponseOutputMessage: {
      /**
       * @description The kind of item.
       * @constant
       */
      type: 'message'
      /** @description The item's id. */
      id?: string
      /** @description How far the item has come. */
      status?: 'in_progress' | 'completed' | 'incomplete' | (string & {})
      /**
       * @description Who speaks.
       * @constant
       */
      role: 'assistant'
      /** @description The message's parts. */
      content: components['schemas']['ResponseOutputPart'][]
    }
    /** @description A call that the model wants made. */
    ResponseFunctionCall: {
      /**
       * @description The kind of item.
       * @constant
       */
      type: 'function_call'
      /** @description The item's id. */
      id?: string
      /** @description How far the item has come. */
      status?: 'in_progress' | 'completed' | 'incomplete' | (string & {})
      /** @description The `call_id` for your `function_call_output`. */
      call_id: string
      /** @description The function's name. */
      name: string
      /** @description The arguments as JSON text. */
      arguments: string
    }
    /** @description One thing that the model produced. */
    ResponseOutputItem: components['schemas']['ResponseOutputMessage'] | components['schemas']['ResponseFunctionCall']
    /** @description The tokens of one response, or null before its end. */
    ResponseUsage: {
      /** @description The tokens sent. */
      input_tokens?: number
      /** @description The tokens generated. */
      output_tokens?: number
      /** @description The sum of the two. */
      total_tokens?: number
    } | null
    /** @description A model's answer. btelo builds it from a chat completion, so it may lack fields that OpenAI always sends. */
    ModelResponse: {
      /** @description The response's id. */
      id: string
      /**
       * @description Names this shape.
       * @constant
       */
      object?: 'response'
      /** @description When it began, in Unix seconds. */
      created_at?: number
      /** @description The model that answers. */
      model?: string
      /** @description How far it has come. */
      status?: 'in_progress' | 'completed' | 'incomplete' | 'failed' | (string & {})
      /** @description The items so far. */
      output?: components['schemas']['ResponseOutputItem'][]
      usage?: components['schemas']['ResponseUsage']
      /** @description Why it failed, or null. */
      error?: components['schemas']['OpenAiErrorDetail'] | null
      /** @description Holds the `reason` for an early end. */
      incomplete_details?: {
        [key: string]: unknown
      } | null
    }
    /** @description Opens the stream. */
    ResponseCreatedEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'response.created'
      /** @description The event's place in the stream. */
      sequence_number?: number
      response: components['schemas']['ModelResponse']
    }
    /** @description Opens an item. */
    ResponseOutputItemAddedEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'response.output_item.added'
      /** @description The event's place in the stream. */
      sequence_number?: number
      /** @description The item's place in the output. */
      output_index?: number
      item: components['schemas']['ResponseOutputItem']
    }
    /** @description Adds text to a message. */
    ResponseTextDeltaEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'response.output_text.delta'
      /** @description The event's place in the stream. */
      sequence_number?: number
      /** @description The item's id. */
      item_id?: string
      /** @description The item's place in the output. */
      output_index?: number
      /** @description The part's place in the message. */
      content_index?: number
      /** @description The next words. */
      delta: string
    }
    /** @description Closes an item, and gives it whole. */
    ResponseOutputItemDoneEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'response.output_item.done'
      /** @description The event's place in the stream. */
      sequence_number?: number
      /** @description The item's place in the output. */
      output_index?: number
      item: components['schemas']['ResponseOutputItem']
    }
    /** @description Closes the stream with the finished response. */
    ResponseCompletedEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'response.completed'
      /** @description The event's place in the stream. */
      sequence_number?: number
      response: components['schemas']['ModelResponse']
    }
    /** @description Opens a part of a message. */
    ResponseContentPartAddedEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'response.content_part.added'
      /** @description The event's place in the stream. */
      sequence_number?: number
      /** @description The item's id. */
      item_id?: string
      /** @description The item's place in the output. */
      output_index?: number
      /** @description The part's place in the message. */
      content_index?: number
      part: components['schemas']['ResponseOutputPart']
    }
    /** @description Adds to a function call's arguments. */
    ResponseArgumentsDeltaEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'response.function_call_arguments.delta'
      /** @description The event's place in the stream. */
      sequence_number?: number
      /** @description The item's id. */
      item_id?: string
      /** @description The item's place in the output. */
      output_index?: number
      /** @description A piece of JSON text. */
      delta: string
    }
    /** @description Closes the stream with a response that was cut short, as by the token limit. */
    ResponseIncompleteEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'response.incomplete'
      /** @description The event's place in the stream. */
      sequence_number?: number
      response: components['schemas']['ModelResponse']
    }
    /** @description Closes the stream with a response whose `error` says why it failed. */
    ResponseFailedEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'response.failed'
      /** @description The event's place in the stream. */
      sequence_number?: number
      response: components['schemas']['ModelResponse']
    }
    /** @description Ends the stream with a failure. */
    ResponseErrorEvent: {
      /**
       * @description The kind of event.
       * @constant
       */
      type: 'error'
      /** @description The event's place in the stream. */
      sequence_number?: number
      /** @description The name of the failure. */
      code?: string | null
      /** @description The failure in words. */
      message: string
      /** @description The field at fault. */
      param?: string | null
    }
    /**
     * @description The data of one event in a streamed response. btelo names the first five kinds below; the rest belong to the format
     *     and may never come.
     */
    ResponseStreamEvent:
      | components['schemas']['ResponseCreatedEvent']
      | components['schemas']['ResponseOutputItemAddedEvent']
      | components['schemas']['ResponseTextDeltaEvent']
      | components['schemas']['ResponseOutputItemDoneEvent']
      | components['schemas']['ResponseCompletedEvent']
      | components['schemas']['ResponseContentPartAddedEvent']
      | components['schemas']['ResponseArgumentsDeltaEvent']
      | components['schemas']['ResponseIncompleteEvent']
      | components['schemas']['ResponseFailedEvent']
      | components['schemas']['ResponseErrorEvent']
    /** @description An image request in OpenAI's format. Its other fields are allowed too, but btelo describes no streaming. */
    ImageRequest: {
      /** @description What the image should show. */
      prompt: string
      /** @description One of the image models in `getAiPricing`. */
      model?: string | null
      /** @description How many images to make. */
      n?: number | null
      /** @description The width and height in pixels. */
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
      /** @description How much care to spend. The values depend on the model. */
      quality?: 'auto' | 'low' | 'medium' | 'high' | 'standard' | 'hd' | (string & {}) | null
      /** @description Whether the background is see-through. */
      background?: 'auto' | 'opaque' | 'transparent' | (string & {}) | null
      /** @description The file format. */
      output_format?: 'png' | 'jpeg' | 'webp' | (string & {}) | null
      /** @description Whether an image comes as an address or inline, for the models that offer both. */
      response_format?: 'url' | 'b64_json' | (string & {}) | null
      /** @description Your own id for the end user. */
      user?: string
    } & {
      [key: string]: unknown
    }
    /** @description One image, inline or by address. */
    GeneratedImage: {
      /** @description The file in base64. */
      b64_json?: string
      /** @description Where the file can be fetched for a while. */
      url?: string
      /** @description The prompt as the model rewrote it, if it did. */
      revised_prompt?: string
    }
    /** @description The images of one request. */
    ImageGeneration: {
      /** @description When they were made, in Unix seconds. */
      created: number
      /** @description The images. */
      data?: components['schemas']['GeneratedImage'][]
      /** @description The tokens used, for the models that count them. */
      usage?: components['schemas']['JsonObject']
    }
    /** @description The source of an icon pack. */
    IconPackRequest: {
      /**
       * Format: upload
       * @description A PNG or JPEG of any size and shape. btelo centres it and scales it to a square of 1024 pixels.
       */
      image: Blob | ArrayBuffer | ArrayBufferView
    }
    /** @description A speech request in OpenAI's format. Its other fields are allowed too, but btelo describes no streaming. */
    SpeechRequest: {
      /** @description One of the speech models in `getAiPricing`. */
      model: string
      /** @description The text to speak. */
      input: string
      /** @description The name of a built-in voice, or an object with the `id` of a custom one. */
      voice:
        | (
            | 'alloy'
            | 'ash'
            | 'ballad'
            | 'cedar'
            | 'coral'
            | 'echo'
            | 'marin'
            | 'sage'
            | 'shimmer'
            | 'verse'
            | (string & {})
          )
        | components['schemas']['JsonObject']
      /** @description How to say it, for the models that take direction. */
      instructions?: string
      /**
       * @description The audio's encoding.
       * @default mp3
       * @enum {string}
       */
      response_format?: 'mp3' | 'opus' | 'aac' | 'flac' | 'wav' | 'pcm'
      /**
       * @description The pace as a multiple of the normal one.
       * @default 1
       */
      speed?: number
    } & {
      [key: string]: unknown
    }
    /** @description A clip to make. */
    VideoRequest: {
      /** @description One of MiniMax's video models. */
      model: 'MiniMax-Hailuo-02' | 'MiniMax-Hailuo-2.3' | 'MiniMax-Hailuo-2.3-Fast' | (string & {})
      /** @description What the clip should show. */
      prompt: string
      /**
       * @description The picture's height.
       * @enum {string}
       */
      resolution: '512P' | '768P' | '1080P'
      /**
       * @description The length in seconds.
       * @enum {integer}
       */
      duration: 6 | 10
    }
    /** @description A finished clip. */
    Video: {
      /** @description Where the file can be fetched. */
      download_url?: string
      /** @description MiniMax's id for the job. */
      task_id?: string
      /** @description MiniMax's id for the file. */
      file_id?: string
      /** @description The model that made it. */
      model?: string
      /** @description The picture's height. */
      resolution?: string
      /** @description The length in seconds. */
      duration?: number
    }
    /** @description How MiniMax should encode a song. btelo leaves the fields to MiniMax's documentation. */
    AudioSetting: {
      /** @description Samples a second. */
      sample_rate?: number
      /** @description Bits a second. */
      bitrate?: number
      /** @description The file format. */
      format?: 'mp3' | 'wav' | 'pcm' | (string & {})
    } & {
      [key: string]: unknown
    }
    /** @description A song to make. */
    MusicRequest: {
      /** @description One of the `music-` models that `getAiPricing` lists. */
      model: 'music-2.6' | 'music-2.5+' | 'music-2.5' | 'music-2.0' | (string & {})
      /** @description The words, in MiniMax's notation. */
      lyrics?: string
      /** @description The genre and the feeling. */
      prompt?: string
      audio_setting?: components['schemas']['AudioSetting']
    } & {
      [key: string]: unknown
    }
    /** @description The sound of a song. */
    MusicTrack: {
      /** @description The audio file in hex. */
      audio?: string
      /** @description 2 when the track is complete. */
      status?: number
    }
    /** @description MiniMax's own verdict, which can report a failure inside a 200. */
    MiniMaxStatus: {
      /** @description Zero for success. */
      status_code?: number
      /** @description The verdict in words. */
      status_msg?: string
    }
    /** @description A finished song, as MiniMax reports it. */
    Music: {
      /** @description The track, or null after a failure. */
      data?: components['schemas']['MusicTrack'] | null
      /** @description The track's length and encoding. */
      extra_info?: {
        [key: string]: unknown
      } | null
      /** @description MiniMax's id for the exchange. */
      trace_id?: string
      base_resp?: components['schemas']['MiniMaxStatus']
    }
    /** @description Lyrics to write. The fields are our guess at MiniMax's, and others are allowed. */
    LyricsRequest: {
      /** @description Whether to start afresh or to revise. */
      mode?: 'write_full_song' | 'edit' | (string & {})
      /** @description The song's subject and style. */
      prompt?: string
      /** @description The words to revise. */
      lyrics?: string
      /** @description A title to keep. */
      title?: string
    } & {
      [key: string]: unknown
    }
    /** @description The words of a song. */
    Lyrics: {
      /** @description The title. */
      song_title?: string
      /** @description Styles that suit it, with commas between them. */
      style_tags?: string
      /** @description The words. */
      lyrics?: string
      base_resp?: components['schemas']['MiniMaxStatus']
    }
    /** @description A search. */
    WebSearchRequest: {
      /** @description Ideally three to five keywords, and a date where the answer changes with time. */
      query: string
    }
    /** @description One page that was found. */
    WebSearchResult: {
      /** @description The page's title. */
      title?: string
      /** @description Its address. */
      link?: string
      /** @description An excerpt from it. */
      snippet?: string
    }
    /** @description What a search found. */
    WebSearch: {
      /** @description The results that are not adverts. */
      organic?: components['schemas']['WebSearchResult'][]
      base_resp?: components['schemas']['MiniMaxStatus']
    }
    /** @description A question about one image. */
    ImageAnalysisRequest: {
      /** @description What the model should tell you or do. */
      prompt: string
      /** @description A JPEG, PNG, GIF or WebP of at most 20 MB, given by URL, by absolute path or inline as a base64 `data:` URI. */
      image: string
    }
    /** @description What a model made of an image. */
    ImageAnalysis: {
      /** @description The answer. */
      content?: string
      base_resp?: components['schemas']['MiniMaxStatus']
    }
    /** @description One value that is stored for a user. */
    MetaEntry: {
      /** @description The name under which it is kept. */
      kind: string
      /** @description The value exactly as it was sent. */
      data: components['schemas']['JsonValue']
      /** @description When it was last written. The vendor does not give the format. */
      updated_at: string
    }
    /** @description All that is stored for a user. */
    MetaList: {
      /** @description The entries. */
      items?: components['schemas']['MetaEntry'][]
    }
    /** @description `all` for anyone who is logged in, `paid` for those whom your app knows to be paying. */
    Audience: 'all' | 'paid' | (string & {})
    /** @description A text keyed by lower-case locale tags, such as `ja` or `zh-hans`. */
    LocalizedText: {
      /** @description The English text, to show when the locale that you want is absent. */
      en: string
    } & {
      [key: string]: string
    }
    /** @description A notice for the users of one or more apps. */
    Announcement: {
      /** @description Never changes. Remember it for each user who has seen the notice. */
      id: string
      /** @description The lower-case slugs of the apps that it is for, among them the one that you asked about. */
      apps: string[]
      /**
       * @deprecated
       * @description The first of `audiences`, kept for older apps.
       */
      audience: components['schemas']['Audience']
      /** @description Who should see it. There is one value today, but be ready for more. */
      audiences: components['schemas']['Audience'][]
      /** @description The headline in each language. */
      titles: components['schemas']['LocalizedText']
      /** @description The plain text of the notice in each language. */
      bodies: components['schemas']['LocalizedText']
      /**
       * @description True, because the others are not listed.
       * @constant
       */
      enabled: true
      /**
       * Format: date
       * @description The last day on which it is listed, by UTC, if any.
       */
      expires_at?: string | null
    }
    /** @description What an app should show now. */
    AnnouncementList: {
      /** @description The announcements. */
      announcements: components['schemas']['Announcement'][]
    }
    /** @description One message in a thread. */
    FeedbackMessage: {
      /** @description The message's id. */
      id?: string
      /** @description The side that wrote it. */
      author?: 'user' | 'admin' | (string & {})
      /** @description Its text. */
      content?: string
      /** @description When it was written. */
      created_at?: string
    }
    /** @description A conversation between a user and the admins. Of its fields the vendor names only `messages`. */
    FeedbackThread: {
      /** @description The thread's id. */
      id?: string
      /** @description The product that it is about. */
      product_name?: string
      /** @description The user's id in that product. */
      user_id?: string
      /** @description The name of the user, if one was sent. */
      user_name?: string | null
      /** @description How far the admins have come with it. */
      status?: string
      /** @description When it was opened. */
      created_at?: string
      /** @description When it last changed. */
      updated_at?: string
      /** @description The messages of both sides, oldest first. */
      messages: components['schemas']['FeedbackMessage'][]
    }
    /** @description One user's threads about one product. */
    FeedbackList: {
      /** @description The threads. */
      feedback: components['schemas']['FeedbackThread'][]
    }
    /**
     * @description Whatever your app can gather that helps support: the account and its subscription, the build, the device or browser,
     *     the locale, the current screen, feature flags, recent errors. Only admins see it, and no operation returns it.
     *     Leave out credentials, card data and the content of the user's documents.
     */
    SystemInfo: {
      [key: string]: unknown
    }
    /** @description The start of a thread. */
    FeedbackRequest: {
      /** @description What the user has to say. */
      content: string
      /** @description The product's name or slug. It wins over `Btelo-Product`. */
      product_name?: string
      /** @description The user's id in your own product. */
      user_id?: string
      /** @description The name under which admins see the user. */
      user_name?: string
      system_info?: components['schemas']['SystemInfo']
      /** @description Another name for `system_info`, under which a string is accepted too. */
      metadata?: components['schemas']['SystemInfo'] | string
    }
    /** @description The reply to opening a thread. */
    CreatedFeedback: {
      feedback?: components['schemas']['FeedbackThread']
    }
    /** @description A further message from the user. */
    FeedbackMessageRequest: {
      /** @description What the user has to add. */
      content: string
      /** @description A product to check against the thread's. */
      product_name?: string
      /** @description The id under which the user opened the thread. */
      user_id?: string
      /** @description The name under which admins see the user. */
      user_name?: string
    }
    /** @description The reply to a follow-up. */
    UpdatedFeedback: {
      feedback: components['schemas']['FeedbackThread']
    }
    /** @description The key that signs an integration's calls, and its OAuth client secret. It belongs on a server. */
    IntegrationSecret: string
    /** @description A product that is registered with btelo. */
    Integration: {
      /** @description Its slug, which is also its `Btelo-Key-Id` and its OAuth client id. */
      id: string
      /** @description The product's name to show. */
      name: string
      secret: components['schemas']['IntegrationSecret']
      /** @description Where its logins may return to. */
      redirect_uris: string[]
      /** @description Whether it may call the admin operations. */
      is_admin: boolean
      /** @description Whether it is switched off. */
      disabled: boolean
      /** @description When it was registered, as `YYYY-MM-DD HH:MM:SS`. The vendor does not name the zone. */
      created_at: string
    }
    /** @description Every integration. */
    IntegrationList: components['schemas']['Integration'][]
    /** @description A new integration. */
    IntegrationRequest: {
      /** @description A slug of your choice that no other integration has. The pattern is our reading of "URL-safe". */
      id: string
      /** @description The product's name to show. */
      name: string
      /** @description Where its logins may return to, besides `*.btelo.com`. One that only signs calls needs none. */
      redirect_uris?: string[]
      /**
       * @description Whether it may call the admin operations.
       * @default false
       */
      is_admin?: boolean
    }
    /** @description New settings for an integration. */
    IntegrationUpdate: {
      /** @description The product's name to show. */
      name: string
      /** @description Takes the place of the whole stored list; an empty one clears it. `*.btelo.com` stays allowed. */
      redirect_uris?: string[]
      /** @description Whether it may call the admin operations. */
      is_admin?: boolean
    }
    /** @description An integration's new secret. */
    RotatedSecret: {
      /** @description The integration's id. */
      id: string
      secret: components['schemas']['IntegrationSecret']
    }
    /** @description Whether an integration is in use. */
    IntegrationDisabledRequest: {
      /** @description True switches it off and false switches it on. */
      disabled: boolean
    }
  }
  responses: {
    /** @description The client is unknown or `redirect_uri` is not one of its own, so the browser cannot be sent back. */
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
        'application/json': components['schemas']['OAuthErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The integration is disabled. The vendor gives this status for OAuth as a whole, not for this step. */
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
        'application/json': components['schemas']['OAuthErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The request is malformed, or its code, verifier, redirect URI or refresh token does not hold. */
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
        'application/json': components['schemas']['OAuthErrorResponse']
      }
    }
    /** @description The integration is unknown or disabled, or its secret is wrong. */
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
        'application/json': components['schemas']['OAuthErrorResponse']
      }
    }
    /** @description The access token is absent, expired or not btelo's. */
    TokenRefused: {
      headers: {
        /**
         * @description The bearer challenge of RFC 6750.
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description There is no valid session cookie. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description A parameter or the body is missing or not valid. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The credentials are absent, wrong, expired or of a kind not accepted here, or the integration is disabled. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description No btelo user has this `user_id`. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The code is malformed, belongs to nobody, or is the user's own. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description An inviter was bound before, and that is final. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description `user_id_confirm` is absent, or differs from the id of the logged-in user. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description There is no such email, or it has gone out. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description No credit pack has this slug. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The provider behind btelo failed or could not be reached. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The signature headers are absent or wrong. A bearer token does not count here. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The user has too few credits left. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description `product` is not the id of the signing integration. The vendor states the rule but not the status. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description This `idempotency_key` was first used for another purchase. The vendor does not say what happens then. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The caller is known, but is no admin. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description No billing app has this `app_id`, or it is disabled. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The purchase is already recorded for another user. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The update failed in a way that another attempt may get past. */
    NotificationNotApplied: {
      headers: {
        [name: string]: unknown
      }
      content: {
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The body is not valid, the model is not enabled, or `Btelo-Product` is missing or unregistered. */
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
        'application/json': components['schemas']['OpenAiErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The credentials are absent, wrong or expired, or the integration is disabled. */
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
        'application/json': components['schemas']['OpenAiErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The user's monthly allowance and wallet do not cover the call. */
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
        'application/json': components['schemas']['OpenAiErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description btelo or the provider behind it is limiting requests. */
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
        'application/json': components['schemas']['OpenAiErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The model's provider failed or could not be reached. */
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
        'application/json': components['schemas']['OpenAiErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The body is not valid, the model is not enabled, or `Btelo-Product` is missing or unregistered. */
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
        'application/json': components['schemas']['AnthropicErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The credentials are absent, wrong or expired, or the integration is disabled. */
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
        'application/json': components['schemas']['AnthropicErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The user's monthly allowance and wallet do not cover the call. */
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
        'application/json': components['schemas']['AnthropicErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description btelo or the provider behind it is limiting requests. */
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
        'application/json': components['schemas']['AnthropicErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The model's provider failed or could not be reached. */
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
        'application/json': components['schemas']['AnthropicErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The body, or the image in it, is larger than btelo accepts. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description btelo or the provider behind it is limiting requests. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The video was not ready after five minutes. The vendor promises a refund but names no status. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description Nothing is stored under this kind. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The thread belongs to another product or user. The vendor states the rule but not the status. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description No thread has this id. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description The body is not valid, as when an update has an empty name. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description Another integration has this id. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description No integration has this id. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
    /** @description No integration has this id. */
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
        'application/json': components['schemas']['ErrorResponse']
        /** @example The request was refused. */
        'text/plain': components['schemas']['ErrorText']
      }
    }
  }
  parameters: {
    /**
     * @description The btelo user for whom a signed request acts. The vendor does not say where it goes; elsewhere it is the query.
     * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
     */
    ProfileUserId: string
    /**
     * @description The btelo user whom a signed request is about. A bearer token names its own user, and this is then ignored.
     * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
     */
    UserId: string
    /**
     * @description The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
     *     demand it with a bearer token, so send it if you have one.
     * @example trailnotes
     */
    OptionalProduct: string
    /**
     * @description The slug of the registered product that makes the call. A call with a bearer token has to send it.
     * @example trailnotes
     */
    Product: string
    /**
     * @description The name under which the value is kept, of 1 to 64 lower-case letters, digits, `_`, `.` or `-`.
     * @example map.layers
     */
    MetaKind: string
    /**
     * @description The product's name or slug. `Btelo-Product` can take its place.
     * @example trailnotes
     */
    FeedbackProductName: string
    /**
     * @description The product's name or slug, for a request without `product_name`.
     * @example trailnotes
     */
    FeedbackProduct: string
    /**
     * @description The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used.
     * @example member-4471
     */
    FeedbackUserId: string
    /** @description Another place for `user_id`. The vendor allows a header without naming it; this is the one that redeeming takes. */
    FeedbackUserIdHeader: string
    /**
     * @description The integration's id.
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
         * @description Your integration's id.
         * @example trailnotes
         */
        client_id: string
        /**
         * @description Where the browser returns. It has to be among the integration's `redirect_uris`, or under `*.btelo.com`.
         * @example https://app.example.com/oauth/return
         */
        redirect_uri: string
        /**
         * @description Asks for an authorization code, the only flow on offer.
         * @example code
         */
        response_type: 'code'
        /**
         * @description Comes back unchanged, so that you can tell your own logins from forged ones.
         * @example n4Kq8vTz1c
         */
        state?: string
        /**
         * @description The scopes wanted, with spaces between them. The vendor shows `openid`, `profile` and `email`.
         * @example openid email
         */
        scope?: string
        /**
         * @description The SHA-256 of your PKCE verifier in base64url, without padding. The code can then be exchanged only with that
         *     verifier, and without the secret.
         * @example sbgtjSWgXCzye95fp63KwKcTxuhNq7-FGfeaygrCcls
         */
        code_challenge?: string
        /** @description How the challenge was made. btelo refuses `plain`, and assumes `S256` when a challenge comes alone. */
        code_challenge_method?: 'S256'
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The login page, if btelo shows it here instead of redirecting to it. */
      200: {
        headers: {
          [name: string]: unknown
        }
        content: {
          /** @example <!doctype html><title>Log in</title><form method="post"></form> */
          'text/html': string
        }
      }
      /** @description Sends the browser on to the login page, or back to you with the outcome. */
      302: {
        headers: {
          /**
           * @description The login page, or `redirect_uri` with `code` and `state` after a success and `error` after a failure.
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
    /** @description The grant, and the proof of who is asking. */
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
        'application/x-www-form-urlencoded': components['schemas']['TokenRequest']
      }
    }
    responses: {
      /** @description The user's tokens. */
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
          'application/json': components['schemas']['Token']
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
      /** @description The user's claims. */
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
          'application/json': components['schemas']['UserInfo']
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
      /** @description The key set. */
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
          'application/json': components['schemas']['Jwks']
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
      /** @description The user's profile. */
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
          'application/json': components['schemas']['Profile']
        }
      }
      401: components['responses']['NotLoggedIn']
    }
  }
  getProfile: {
    parameters: {
      query?: {
        /**
         * @description The btelo user for whom a signed request acts. The vendor does not say where it goes; elsewhere it is the query.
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
      /** @description The profile. */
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
          'application/json': components['schemas']['Profile']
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
         * @description The btelo user for whom a signed request acts. The vendor does not say where it goes; elsewhere it is the query.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: components['parameters']['ProfileUserId']
      }
      header?: never
      path?: never
      cookie?: never
    }
    /** @description The fields to change. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "name": "Example User",
         *       "bio": "Maps footpaths on weekends."
         *     }
         */
        'application/json': components['schemas']['ProfileUpdate']
      }
    }
    responses: {
      /** @description The profile after the change. */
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
          'application/json': components['schemas']['Profile']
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
         * @description The btelo user for whom a signed request acts. The vendor does not say where it goes; elsewhere it is the query.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: components['parameters']['ProfileUserId']
      }
      header?: never
      path?: never
      cookie?: never
    }
    /** @description The inviter's code. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "invite_code": "ridge-runner"
         *     }
         */
        'application/json': components['schemas']['InviterRequest']
        /**
         * @example {
         *       "invite_code": "ridge-runner"
         *     }
         */
        'application/x-www-form-urlencoded': components['schemas']['InviterRequest']
      }
    }
    responses: {
      400: components['responses']['InviteRefused']
      401: components['responses']['Unauthorized']
      404: components['responses']['UserNotFound']
      409: components['responses']['InviterAlreadyBound']
      /** @description The inviter is bound. Which 2xx status it has is not known. */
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
          'application/json': components['schemas']['InviterBinding']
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
    /** @description The user's confirmation. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "user_id_confirm": "7c1e4b9a02d84f6fa3b5c8d17e60f942"
         *     }
         */
        'application/json': components['schemas']['AccountDeletionRequest']
        /**
         * @example {
         *       "user_id_confirm": "7c1e4b9a02d84f6fa3b5c8d17e60f942"
         *     }
         */
        'application/x-www-form-urlencoded': components['schemas']['AccountDeletionRequest']
      }
    }
    responses: {
      /** @description The account is gone. This is the answer to a JSON request. */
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
          'application/json': components['schemas']['AccountDeletion']
        }
      }
      /** @description The account is gone. This is the answer to a form. */
      303: {
        headers: {
          /**
           * @description The page to show next. The vendor does not say which.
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
    /** @description The email and its recipient. */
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
        'application/json': components['schemas']['EmailRequest']
      }
    }
    responses: {
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      404: components['responses']['UserNotFound']
      /** @description The email is on its way, or waits for its time. Which 2xx status it has is not known. */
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
          'application/json': components['schemas']['Email']
        }
      }
    }
  }
  listScheduledEmails: {
    parameters: {
      query?: {
        /** @description Keeps only the emails to this user. */
        user_id?: string
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The emails. */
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
          'application/json': components['schemas']['ScheduledEmailList']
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
         * @description The id that `sendEmail` gave the email.
         * @example 4be1907c6a3d42f8
         */
        id: string
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The email will not be sent. */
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
      /** @description The tiers. The vendor shows no reply. */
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
          'application/json': components['schemas']['TierList']
        }
      }
      401: components['responses']['Unauthorized']
    }
  }
  getSubscription: {
    parameters: {
      query?: {
        /**
         * @description The btelo user whom a signed request is about. A bearer token names its own user, and this is then ignored.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: components['parameters']['UserId']
        /**
         * @description The slug of a tier to test for. The reply then has `has_access`.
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
      /** @description The subscription. Of its fields the vendor names only `has_access`. */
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
          'application/json': components['schemas']['Subscription']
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
         * @description The btelo user whom a signed request is about. A bearer token names its own user, and this is then ignored.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: components['parameters']['UserId']
        /**
         * @description The slug of an app to test for. Without it you get just the list.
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
      /** @description What the user owns. Of its fields the vendor names only `owner_apps`. */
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
          'application/json': components['schemas']['Ownership']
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
    /** @description The pack, and where the user goes afterwards. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "slug": "credits-5000",
         *       "success_url": "https://app.example.com/wallet/thanks",
         *       "cancel_url": "https://app.example.com/wallet"
         *     }
         */
        'application/json': components['schemas']['CreditCheckoutRequest']
      }
    }
    responses: {
      /** @description The checkout. The vendor shows no reply. */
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
          'application/json': components['schemas']['CreditCheckout']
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
         * @description The btelo user whom a signed request is about. A bearer token names its own user, and this is then ignored.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: components['parameters']['UserId']
        /**
         * @description The id of the integration that sold the entitlement.
         * @example trailnotes
         */
        product?: string
        /**
         * @description That product's own name for what it sold.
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
      /** @description The active entitlements. Of the fields the vendor names only `active`. */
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
          'application/json': components['schemas']['EntitlementList']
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
    /** @description The price. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "price_cents": 299
         *     }
         */
        'application/json': components['schemas']['QuoteRequest']
      }
    }
    responses: {
      /** @description The price in credits. Of the fields the vendor names only `cost_credits`. */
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
          'application/json': components['schemas']['Quote']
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
         * @description The btelo user who pays and is entitled. Required unless `X-User-ID` is sent.
         * @example 7c1e4b9a02d84f6fa3b5c8d17e60f942
         */
        user_id?: string
      }
      header?: {
        /** @description The same user, in place of the `user_id` parameter. */
        'X-User-ID'?: string
      }
      path?: never
      cookie?: never
    }
    /** @description What is bought, and for how much. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "sku": "offline-maps",
         *       "name": "Offline maps",
         *       "price_cents": 299
         *     }
         */
        'application/json': components['schemas']['RedemptionRequest']
      }
    }
    responses: {
      /** @description The entitlement, new or held before. The vendor shows no reply. */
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
          'application/json': components['schemas']['Redemption']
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
    /** @description The app as it should be. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "id": "trailnotes",
         *       "name": "Trailnotes",
         *       "ios_bundle_id": "com.example.trailnotes"
         *     }
         */
        'application/json': components['schemas']['BillingAppRequest']
      }
    }
    responses: {
      /** @description The app as stored. The vendor shows no reply. */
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
          'application/json': components['schemas']['BillingApp']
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
    /** @description The mapping as it should be. */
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
        'application/json': components['schemas']['BillingProductRequest']
      }
    }
    responses: {
      /** @description The mapping as stored. The vendor shows no reply. */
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
          'application/json': components['schemas']['BillingProduct']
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
         * @description The billing app's id. The vendor's sample sends it; that it is required is inferred.
         * @example trailnotes
         */
        app_id: string
        /**
         * @description The store. The vendor's sample sends it; whether it can be left out is not known.
         * @example apple
         */
        platform?: components['schemas']['StorePlatform']
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The products. The vendor shows no reply. */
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
          'application/json': components['schemas']['BillingConfig']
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
    /** @description The purchase. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "app_id": "trailnotes",
         *       "transaction_id": "2000000774310586"
         *     }
         */
        'application/json': components['schemas']['AppleTransactionRequest']
      }
    }
    responses: {
      /** @description What the purchase gave the user. The vendor shows no reply. */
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
          'application/json': components['schemas']['AppleTransaction']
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
    /** @description The notification. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "signedPayload": "eyJhbGciOiJFUzI1NiJ9.eyJub3RpZmljYXRpb25UeXBlIjoiVEVTVCJ9.c2FtcGxl"
         *     }
         */
        'application/json': components['schemas']['AppleNotification']
      }
    }
    responses: {
      /** @description The notification was applied, or passed over on purpose. */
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
      /** @description The documentation. The vendor does not show its shape. */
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
          'application/json': components['schemas']['AiReadme']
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
      /** @description The prices. The vendor gives their units, but of the fields it names only `video` and `music`. */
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
          'application/json': components['schemas']['AiPricing']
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
      /** @description The user's credits. The vendor shows no reply. */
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
          'application/json': components['schemas']['AiQuota']
        }
      }
      401: components['responses']['Unauthorized']
    }
  }
  listAiUsage: {
    parameters: {
      query?: {
        /** @description The month to show, as `YYYY-MM`. */
        month?: string
      }
      header?: never
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The calls. The vendor shows no reply. */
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
          'application/json': components['schemas']['AiUsageList']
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
         * @description The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
         *     demand it with a bearer token, so send it if you have one.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['OptionalProduct']
      }
      path?: never
      cookie?: never
    }
    /** @description The conversation so far. */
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
        'application/json': components['schemas']['ChatCompletionRequest']
      }
    }
    responses: {
      /**
       * @description The completion or, with `stream`, its chunks and then `[DONE]`. MiniMax can leave `[DONE]` out, so a stream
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
          'application/json': components['schemas']['ChatCompletion']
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
         * @description The slug of the registered product that makes the call. A call with a bearer token has to send it.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['Product']
        /** @description The edition of the format, which Anthropic's SDKs always send. btelo does not ask for it. */
        'anthropic-version'?: '2023-06-01' | (string & {})
      }
      path?: never
      cookie?: never
    }
    /** @description The conversation so far. */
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
        'application/json': components['schemas']['MessageRequest']
      }
    }
    responses: {
      /** @description The message or, with `stream`, the events that build it. */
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
          'application/json': components['schemas']['Message']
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
         * @description The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
         *     demand it with a bearer token, so send it if you have one.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['OptionalProduct']
      }
      path?: never
      cookie?: never
    }
    /** @description The conversation so far. */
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
        'application/json': components['schemas']['ResponseRequest']
      }
    }
    responses: {
      /** @description The events that build the response. */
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
         * @description The slug of the registered product that makes the call. A call with a bearer token has to send it.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['Product']
      }
      path?: never
      cookie?: never
    }
    /** @description What to draw. */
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
        'application/json': components['schemas']['ImageRequest']
      }
    }
    responses: {
      /** @description The images. */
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
          'application/json': components['schemas']['ImageGeneration']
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
         * @description The slug of the registered product that makes the call. A call with a bearer token has to send it.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['Product']
      }
      path?: never
      cookie?: never
    }
    /** @description The picture. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "image": "compass.png"
         *     }
         */
        'multipart/form-data': components['schemas']['IconPackRequest']
      }
    }
    responses: {
      /**
       * @description A zip archive of these files:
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
         * @description The slug of the registered product that makes the call. A call with a bearer token has to send it.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['Product']
      }
      path?: never
      cookie?: never
    }
    /** @description What to say, and in which voice. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "model": "tts-1",
         *       "voice": "alloy",
         *       "input": "Turn left after the footbridge."
         *     }
         */
        'application/json': components['schemas']['SpeechRequest']
      }
    }
    responses: {
      /** @description The audio, encoded as `response_format` asked. */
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
         * @description The slug of the registered product that makes the call. A call with a bearer token has to send it.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['Product']
      }
      path?: never
      cookie?: never
    }
    /** @description What to film. */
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
        'application/json': components['schemas']['VideoRequest']
      }
    }
    responses: {
      /** @description The finished clip. The vendor promises an address to download it from, but shows no reply. */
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
          'application/json': components['schemas']['Video']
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
         * @description The slug of the registered product that makes the call. A call with a bearer token has to send it.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['Product']
      }
      path?: never
      cookie?: never
    }
    /** @description What to play and sing. */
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
        'application/json': components['schemas']['MusicRequest']
      }
    }
    responses: {
      /** @description MiniMax's reply, which btelo hands on unchanged and does not describe. */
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
          'application/json': components['schemas']['Music']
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
         * @description The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
         *     demand it with a bearer token, so send it if you have one.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['OptionalProduct']
      }
      path?: never
      cookie?: never
    }
    /** @description What the song is about. The vendor lists no fields. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "mode": "write_full_song",
         *       "prompt": "A walking song about outrunning the weather"
         *     }
         */
        'application/json': components['schemas']['LyricsRequest']
      }
    }
    responses: {
      /** @description The lyrics. The vendor shows no reply. */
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
          'application/json': components['schemas']['Lyrics']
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
         * @description The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
         *     demand it with a bearer token, so send it if you have one.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['OptionalProduct']
      }
      path?: never
      cookie?: never
    }
    /** @description What to look for. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "query": "gpx elevation smoothing algorithm"
         *     }
         */
        'application/json': components['schemas']['WebSearchRequest']
      }
    }
    responses: {
      /** @description The results. The vendor names the three fields of a result, but not what holds them. */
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
          'application/json': components['schemas']['WebSearch']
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
         * @description The slug of the registered product that makes the call. The reference does not list it here, but other AI routes
         *     demand it with a bearer token, so send it if you have one.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['OptionalProduct']
      }
      path?: never
      cookie?: never
    }
    /** @description The image and the question. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "prompt": "Read the distances on this signpost.",
         *       "image": "https://images.example.com/signpost.jpg"
         *     }
         */
        'application/json': components['schemas']['ImageAnalysisRequest']
      }
    }
    responses: {
      /** @description The model's answer. The vendor shows no reply. */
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
          'application/json': components['schemas']['ImageAnalysis']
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
      /** @description The entries. The vendor describes an entry, but not what holds them. */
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
          'application/json': components['schemas']['MetaList']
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
         * @description The name under which the value is kept, of 1 to 64 lower-case letters, digits, `_`, `.` or `-`.
         * @example map.layers
         */
        kind: components['parameters']['MetaKind']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The entry. */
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
          'application/json': components['schemas']['MetaEntry']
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
         * @description The name under which the value is kept, of 1 to 64 lower-case letters, digits, `_`, `.` or `-`.
         * @example map.layers
         */
        kind: components['parameters']['MetaKind']
      }
      cookie?: never
    }
    /** @description The value itself, with nothing around it, of at most 256 KiB. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "contours": true,
         *       "units": "metric"
         *     }
         */
        'application/json': components['schemas']['JsonValue']
      }
    }
    responses: {
      /** @description The entry as stored. */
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
          'application/json': components['schemas']['MetaEntry']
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
         * @description The name under which the value is kept, of 1 to 64 lower-case letters, digits, `_`, `.` or `-`.
         * @example map.layers
         */
        kind: components['parameters']['MetaKind']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The kind is empty now, whether or not it held a value. */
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
         * @description The app's slug.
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
      /** @description The current announcements. */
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
          'application/json': components['schemas']['AnnouncementList']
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
         * @description The product's name or slug. `Btelo-Product` can take its place.
         * @example trailnotes
         */
        product_name?: components['parameters']['FeedbackProductName']
        /**
         * @description The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used.
         * @example member-4471
         */
        user_id?: components['parameters']['FeedbackUserId']
      }
      header?: {
        /**
         * @description The product's name or slug, for a request without `product_name`.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['FeedbackProduct']
        /** @description Another place for `user_id`. The vendor allows a header without naming it; this is the one that redeeming takes. */
        'X-User-ID'?: components['parameters']['FeedbackUserIdHeader']
      }
      path?: never
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The threads. */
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
          'application/json': components['schemas']['FeedbackList']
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
         * @description The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used.
         * @example member-4471
         */
        user_id?: components['parameters']['FeedbackUserId']
      }
      header?: {
        /**
         * @description The product's name or slug, for a request without `product_name`.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['FeedbackProduct']
        /** @description Another place for `user_id`. The vendor allows a header without naming it; this is the one that redeeming takes. */
        'X-User-ID'?: components['parameters']['FeedbackUserIdHeader']
      }
      path?: never
      cookie?: never
    }
    /** @description The first message, and what helps to diagnose it. */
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
        'application/json': components['schemas']['FeedbackRequest']
      }
    }
    responses: {
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      /** @description The new thread. The vendor shows no status or body; this follows `addFeedbackMessage`. */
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
          'application/json': components['schemas']['CreatedFeedback']
        }
      }
    }
  }
  addFeedbackMessage: {
    parameters: {
      query?: {
        /**
         * @description The product's name or slug. `Btelo-Product` can take its place.
         * @example trailnotes
         */
        product_name?: components['parameters']['FeedbackProductName']
        /**
         * @description The user's id in your own product. When no id is sent anywhere, the bearer token's subject is used.
         * @example member-4471
         */
        user_id?: components['parameters']['FeedbackUserId']
      }
      header?: {
        /**
         * @description The product's name or slug, for a request without `product_name`.
         * @example trailnotes
         */
        'Btelo-Product'?: components['parameters']['FeedbackProduct']
        /** @description Another place for `user_id`. The vendor allows a header without naming it; this is the one that redeeming takes. */
        'X-User-ID'?: components['parameters']['FeedbackUserIdHeader']
      }
      path: {
        /**
         * @description The thread's id.
         * @example c58f21e7d90a4b63
         */
        id: string
      }
      cookie?: never
    }
    /** @description The message. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "product_name": "trailnotes",
         *       "user_id": "member-4471",
         *       "content": "It happens only on imported routes."
         *     }
         */
        'application/json': components['schemas']['FeedbackMessageRequest']
      }
    }
    responses: {
      400: components['responses']['BadRequest']
      401: components['responses']['Unauthorized']
      403: components['responses']['NotThreadOwner']
      404: components['responses']['ThreadNotFound']
      /** @description The thread with the new message. Which 2xx status it has is not known. */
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
          'application/json': components['schemas']['UpdatedFeedback']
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
      /** @description The integrations. */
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
          'application/json': components['schemas']['IntegrationList']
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
    /** @description The integration to register. */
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
        'application/json': components['schemas']['IntegrationRequest']
      }
    }
    responses: {
      400: components['responses']['IntegrationInvalid']
      401: components['responses']['Unauthorized']
      403: components['responses']['NotAdmin']
      409: components['responses']['IntegrationExists']
      /** @description The integration with its secret. Which 2xx status it has is not known. */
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
          'application/json': components['schemas']['Integration']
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
         * @description The integration's id.
         * @example trailnotes-web
         */
        id: components['parameters']['IntegrationId']
      }
      cookie?: never
    }
    /** @description The new settings. */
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
        'application/json': components['schemas']['IntegrationUpdate']
      }
    }
    responses: {
      /** @description The integration after the change. */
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
          'application/json': components['schemas']['Integration']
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
         * @description The integration's id.
         * @example trailnotes-web
         */
        id: components['parameters']['IntegrationId']
      }
      cookie?: never
    }
    requestBody?: never
    responses: {
      /** @description The new secret. */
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
          'application/json': components['schemas']['RotatedSecret']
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
         * @description The integration's id.
         * @example trailnotes-web
         */
        id: components['parameters']['IntegrationId']
      }
      cookie?: never
    }
    /** @description The state to put it in. */
    requestBody: {
      content: {
        /**
         * @example {
         *       "disabled": true
         *     }
         */
        'application/json': components['schemas']['IntegrationDisabledRequest']
      }
    }
    responses: {
      /** @description The integration is in that state. */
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
