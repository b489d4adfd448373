authorize:
  get:
    operationId: authorizeUser
    tags: [OAuth]
    summary: Start a login
    description: |
      The address to which you send a user's browser. btelo has the user log in, then returns the browser to
      `redirect_uri` with a code for `createToken`. Desktop and mobile apps have to send `code_challenge`.
    x-effect: write
    security:
      - session: []
      - {}
    parameters:
      - name: client_id
        in: query
        required: true
        description: Your integration's id.
        schema: { type: string }
        example: trailnotes
      - name: redirect_uri
        in: query
        required: true
        description: Where the browser returns. It has to be among the integration's `redirect_uris`, or under `*.btelo.com`.
        schema: { type: string, format: uri }
        example: https://app.example.com/oauth/return
      - name: response_type
        in: query
        required: true
        description: Asks for an authorization code, the only flow on offer.
        schema: { type: string, enum: [code] }
        example: code
      - name: state
        in: query
        description: Comes back unchanged, so that you can tell your own logins from forged ones.
        schema: { type: string }
        example: n4Kq8vTz1c
      - name: scope
        in: query
        description: The scopes wanted, with spaces between them. The vendor shows `openid`, `profile` and `email`.
        schema: { type: string }
        example: openid email
      - name: code_challenge
        in: query
        description: |
          The SHA-256 of your PKCE verifier in base64url, without padding. The code can then be exchanged only with that
          verifier, and without the secret.
        schema: { type: string, pattern: '^[A-Za-z0-9_-]{43}$', x-evidence: protocol }
        example: 'sbgtjSWgXCzye95fp63KwKcTxuhNq7-FGfeaygrCcls'
      - name: code_challenge_method
        in: query
        description: How the challenge was made. btelo refuses `plain`, and assumes `S256` when a challenge comes alone.
        schema: { type: string, enum: [S256], default: S256 }
    responses:
      '200':
        description: The login page, if btelo shows it here instead of redirecting to it.
        x-evidence: inferred
        content:
          text/html:
            schema: { type: string }
            example: <!doctype html><title>Log in</title><form method="post"></form>
      '302':
        description: Sends the browser on to the login page, or back to you with the outcome.
        x-evidence: documented
        headers:
          Location:
            description: The login page, or `redirect_uri` with `code` and `state` after a success and `error` after a failure.
            required: true
            schema: { type: string, format: uri-reference, x-secret: true }
            example: https://app.example.com/oauth/return?code=5d0c83f1a97b4e26&state=n4Kq8vTz1c
      '400': { $ref: '../responses.yaml#/AuthorizationRefused' }
      '401': { $ref: '../responses.yaml#/ClientDisabled' }

token:
  post:
    operationId: createToken
    tags: [OAuth]
    summary: Get an access token
    description: |
      Trades an authorization code, or a refresh token, for an access token. A login that began with a PKCE challenge
      is completed with `code_verifier`; any other with `client_secret`.
    x-effect: write
    security: []
    requestBody:
      description: The grant, and the proof of who is asking.
      required: true
      x-evidence: documented
      content:
        application/x-www-form-urlencoded:
          schema: { $ref: '../schemas/oauth.yaml#/TokenRequest' }
          example:
            grant_type: authorization_code
            client_id: trailnotes
            code: 5d0c83f1a97b4e26
            redirect_uri: https://app.example.com/oauth/return
            code_verifier: sample-verifier-for-trailnotes-0123456789-abcdefghij
    responses:
      '200':
        description: The user's tokens.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/oauth.yaml#/Token' }
            example:
              access_token: eyJhbGciOiJSUzI1NiJ9.eyJzdWIiOiJzYW1wbGUifQ.c2FtcGxl
              token_type: Bearer
              expires_in: 3600
              refresh_token: sample-refresh-token-91c4
              scope: openid email
      '400': { $ref: '../responses.yaml#/GrantRefused' }
      '401': { $ref: '../responses.yaml#/ClientRefused' }

userInfo:
  get:
    operationId: getUserInfo
    tags: [OAuth]
    summary: Identify a token's user
    description: Says whose access token this is, in OpenID Connect's claim names.
    x-effect: read
    security:
      - userToken: []
      - oauth2: []
    responses:
      '200':
        description: The user's claims.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/oauth.yaml#/UserInfo' }
            example:
              sub: 7c1e4b9a02d84f6fa3b5c8d17e60f942
              email: user@example.org
              name: Example User
              picture: https://images.example.com/avatar.png
      '401': { $ref: '../responses.yaml#/TokenRefused' }

jwks:
  get:
    operationId: getJwks
    tags: [OAuth]
    summary: Get the signing keys
    description: Publishes the RSA keys with which you can check an access token without asking btelo.
    x-effect: read
    security: []
    responses:
      '200':
        description: The key set.
        x-evidence: protocol
        content:
          application/json:
            schema: { $ref: '../schemas/oauth.yaml#/Jwks' }
            example:
              keys:
                - { kty: RSA, use: sig, alg: RS256, kid: key-2026-09, n: c2hvcnRlbmVkLXNhbXBsZS1tb2R1bHVz, e: AQAB }
