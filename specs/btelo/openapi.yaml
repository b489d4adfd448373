openapi: 3.1.0
info:
  title: btelo API
  version: 1.0.0
  summary: Login, billing, storage and a metered AI proxy for the apps built on btelo.
  description: |
    An unofficial contract for btelo.com. A btelo admin registers your product as an _integration_ and hands you its id
    and secret. That one pair signs server-to-server calls and serves as the OAuth client credentials.

    ## Authentication

    | Caller                | Sends                                                  |
    | --------------------- | ------------------------------------------------------ |
    | An app, for its user  | `Authorization: Bearer` and the user's access token    |
    | Your server           | `Btelo-Key-Id`, `Btelo-Ts` and `Btelo-Sign`, all three |
    | A browser on btelo.com | The `btelo_session` cookie                            |

    A signature covers the integration's id and the time, but neither the path nor the body. Whoever sees the three
    headers can reuse them for any request until they are five minutes old.

    ## What is known

    The vendor publishes no error format and leaves out many replies. Those are marked `inferred`: their field names
    are a guess, and none is required. Expect an error of any shape, plain text included. OAuth errors follow RFC 6749.
    No rate limits are published, no list has documented paging, and btelo sends no webhooks.
  license: { name: MIT, identifier: MIT }
servers:
  - url: https://btelo.com
    description: The live host. The vendor names no test host.
security:
  - userToken: []
  - oauth2: []
  - { hmacKeyId: [], hmacTimestamp: [], hmacSignature: [] }
tags:
  - { name: OAuth, description: Log users in with their btelo account. }
  - { name: Account, description: "A user's profile, inviter and account." }
  - { name: Email, description: 'Email to a user, now or later.' }
  - { name: Subscriptions, description: "Tiers, a user's subscription and app ownership." }
  - { name: Wallet, description: 'Buy credits, and spend them on lasting entitlements.' }
  - { name: Billing, description: 'Store products, and purchases made through Apple.' }
  - { name: AI account, description: 'What the AI proxy offers and costs, and what a user has spent on it.' }
  - { name: AI text, description: Language models behind three wire formats that cannot be mixed. }
  - { name: AI media, description: 'Images, icons, speech, video and music.' }
  - { name: AI tools, description: Web search and image understanding for coding agents. }
  - { name: Meta, description: JSON values stored for a user under names that you choose. }
  - { name: Announcements, description: Notices that btelo's admins write for an app's users. }
  - { name: Feedback, description: Support threads between an app's users and btelo's admins. }
  - { name: Integrations, description: Register and manage integrations. For admins only. }

x-figures:
  signatureWindowSeconds: 300
  signatureLength: 16
  secretPrefix: bti_
  userIdLength: 32
  autoAllowedRedirectDomain: btelo.com
  iconPackCredits: 50
  iconPackFreeProduct: btelo-up
  iconPackCanvasPixels: 1024
  tokensPerPriceUnit: 1000
  speechCharactersPerPriceUnit: 1000
  videoPollSeconds: 5
  videoMaxWaitSeconds: 300
  musicMaxSeconds: 300
  lyricsModel: lyrics-gen
  analyzedImageMaxMegabytes: 20

paths:
  /api/oauth/authorize: { $ref: 'paths/oauth.yaml#/authorize' }
  /api/oauth/token: { $ref: 'paths/oauth.yaml#/token' }
  /api/oauth/userinfo: { $ref: 'paths/oauth.yaml#/userInfo' }
  /api/oauth/jwks.json: { $ref: 'paths/oauth.yaml#/jwks' }
  /api/auth/me: { $ref: 'paths/account.yaml#/currentUser' }
  /api/profile: { $ref: 'paths/account.yaml#/profile' }
  /api/profile/inviter: { $ref: 'paths/account.yaml#/inviter' }
  /api/account/delete: { $ref: 'paths/account.yaml#/deletion' }
  /api/email/send: { $ref: 'paths/email.yaml#/send' }
  /api/email/scheduled: { $ref: 'paths/email.yaml#/scheduledEmails' }
  /api/email/scheduled/{id}: { $ref: 'paths/email.yaml#/scheduledEmail' }
  /api/v1/tiers: { $ref: 'paths/subscriptions.yaml#/tiers' }
  /api/v1/subscription: { $ref: 'paths/subscriptions.yaml#/subscription' }
  /api/v1/ownership: { $ref: 'paths/subscriptions.yaml#/ownership' }
  /api/v1/credits/checkout-url: { $ref: 'paths/wallet.yaml#/checkout' }
  /api/v1/entitlements: { $ref: 'paths/wallet.yaml#/entitlements' }
  /api/v1/entitlements/quote: { $ref: 'paths/wallet.yaml#/quote' }
  /api/v1/entitlements/redeem: { $ref: 'paths/wallet.yaml#/redemption' }
  /api/v1/billing/apps: { $ref: 'paths/billing.yaml#/apps' }
  /api/v1/billing/products: { $ref: 'paths/billing.yaml#/products' }
  /api/v1/billing/config: { $ref: 'paths/billing.yaml#/config' }
  /api/v1/iap/apple/transactions: { $ref: 'paths/billing.yaml#/appleTransactions' }
  /api/iap/apple/notifications: { $ref: 'paths/billing.yaml#/appleNotifications' }
  /api/ai/readme: { $ref: 'paths/ai-account.yaml#/readme' }
  /api/ai/pricing: { $ref: 'paths/ai-account.yaml#/pricing' }
  /api/ai/quota: { $ref: 'paths/ai-account.yaml#/quota' }
  /api/ai/usage: { $ref: 'paths/ai-account.yaml#/usage' }
  /v1/chat/completions: { $ref: 'paths/ai-text.yaml#/chatCompletions' }
  /v1/messages: { $ref: 'paths/ai-text.yaml#/messages' }
  /v1/responses: { $ref: 'paths/ai-text.yaml#/modelResponses' }
  /v1/images/generations: { $ref: 'paths/ai-media.yaml#/images' }
  /v1/images/icon-pack: { $ref: 'paths/ai-media.yaml#/iconPack' }
  /v1/audio/speech: { $ref: 'paths/ai-media.yaml#/speech' }
  /v1/minimax/video/generation: { $ref: 'paths/ai-media.yaml#/video' }
  /v1/minimax/music/generation: { $ref: 'paths/ai-media.yaml#/music' }
  /v1/minimax/music/lyrics: { $ref: 'paths/ai-media.yaml#/lyrics' }
  /v1/coding_plan/search: { $ref: 'paths/ai-tools.yaml#/search' }
  /v1/coding_plan/vlm: { $ref: 'paths/ai-tools.yaml#/vision' }
  /api/meta: { $ref: 'paths/meta.yaml#/entries' }
  /api/meta/{kind}: { $ref: 'paths/meta.yaml#/entry' }
  /api/v1/announcements: { $ref: 'paths/announcements.yaml#/announcements' }
  /api/v1/feedback: { $ref: 'paths/feedback.yaml#/threads' }
  /api/v1/feedback/{id}/messages: { $ref: 'paths/feedback.yaml#/messages' }
  /admin/integrations: { $ref: 'paths/integrations.yaml#/integrations' }
  /admin/integrations/{id}: { $ref: 'paths/integrations.yaml#/integration' }
  /admin/integrations/{id}/rotate: { $ref: 'paths/integrations.yaml#/rotation' }
  /admin/integrations/{id}/disable: { $ref: 'paths/integrations.yaml#/disabling' }

components:
  securitySchemes:
    userToken:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: A user's access token, which is a JWT signed with RS256. `createToken` issues it and `getJwks` has the keys.
    oauth2:
      type: oauth2
      description: |
        The way to obtain a `userToken`. The client id is your integration's id. A server proves itself with the
        integration's secret. A desktop or mobile app has to use PKCE (RFC 7636, `S256` only) and needs no secret.
        The vendor ties no operation to a scope.
      flows:
        authorizationCode:
          authorizationUrl: https://btelo.com/api/oauth/authorize
          tokenUrl: https://btelo.com/api/oauth/token
          refreshUrl: https://btelo.com/api/oauth/token
          scopes:
            openid: Identify the user.
            profile: Read the user's name and picture.
            email: Read the user's email address.
    hmacKeyId:
      type: apiKey
      in: header
      name: Btelo-Key-Id
      description: |
        Your integration's id, which is public. It always travels with `hmacTimestamp` and `hmacSignature`. The role
        `admin` stands for an integration whose `is_admin` is true. A disabled integration gets a 401.
    hmacTimestamp:
      type: apiKey
      in: header
      name: Btelo-Ts
      description: The time of signing in Unix seconds, at most 300 seconds from btelo's clock in either direction.
    hmacSignature:
      type: apiKey
      in: header
      name: Btelo-Sign
      description: |
        Take the HMAC-SHA256 of `<integration id>:<Btelo-Ts>`, keyed with the whole secret, `bti_` included. Send the
        first 16 characters of its lower-case hex form.
    session:
      type: apiKey
      in: cookie
      name: btelo_session
      description: The cookie of a browser that is logged in to btelo.com. The role `admin` stands for an admin's login.
