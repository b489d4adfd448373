currentUser:
  get:
    operationId: getCurrentUser
    tags: [Account]
    summary: Get the logged-in user
    description: Says whose browser session this is. Only the cookie is accepted.
    x-effect: read
    security:
      - session: []
    responses:
      '200':
        description: The user's profile.
        x-evidence: documented
        content: &profile
          application/json:
            schema: { $ref: '../schemas/account.yaml#/Profile' }
            example:
              id: 7c1e4b9a02d84f6fa3b5c8d17e60f942
              email: user@example.org
              name: Example User
              avatar_url: https://images.example.com/avatar.png
              bio: Maps footpaths on weekends.
              provider: email
              owner_apps: [trailnotes]
      '401': { $ref: '../responses.yaml#/NotLoggedIn' }

profile:
  get:
    operationId: getProfile
    tags: [Account]
    summary: Get a profile
    description: Reads the caller's profile or, on a signed request, that of `user_id`.
    x-effect: read
    security: &anyCaller
      - userToken: []
      - oauth2: []
      - { hmacKeyId: [], hmacTimestamp: [], hmacSignature: [] }
      - session: []
    parameters:
      - $ref: '../parameters.yaml#/ProfileUserId'
    responses:
      '200':
        description: The profile.
        x-evidence: documented
        content: *profile
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/UserNotFound' }
  put:
    operationId: updateProfile
    tags: [Account]
    summary: Update a profile
    description: |
      Changes the fields that you send and keeps the rest, although the method is PUT. The vendor names the cookie and
      the signature; that a bearer token works too is inferred from `getProfile`.
    x-effect: destroy
    security: *anyCaller
    parameters:
      - $ref: '../parameters.yaml#/ProfileUserId'
    requestBody:
      description: The fields to change.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/account.yaml#/ProfileUpdate' }
          example: { name: Example User, bio: Maps footpaths on weekends. }
    responses:
      '200':
        description: The profile after the change.
        x-evidence: documented
        content: *profile
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/UserNotFound' }

inviter:
  post:
    operationId: bindInviter
    tags: [Account]
    summary: Name a user's inviter
    description: |
      Records who invited a user who signed up without an invite. It works once and cannot be undone. From then on, the
      user's subscription payments earn the inviter rewards or, for a share partner, commission. The vendor does not
      say which credentials it takes; those of `getProfile` are assumed.
    x-effect: destroy
    security: *anyCaller
    parameters:
      - $ref: '../parameters.yaml#/ProfileUserId'
    requestBody:
      description: The inviter's code.
      required: true
      x-evidence: documented
      content:
        application/json: &invite
          schema: { $ref: '../schemas/account.yaml#/InviterRequest' }
          example: { invite_code: ridge-runner }
        application/x-www-form-urlencoded: *invite
    responses:
      2XX:
        description: The inviter is bound. Which 2xx status it has is not known.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/account.yaml#/InviterBinding' }
            example:
              { ok: true, inviter_id: e83a60d5f1b2479c8d04a7c93b5e12f6, invite_code: ridge-runner, source: regular }
      '400': { $ref: '../responses.yaml#/InviteRefused' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/UserNotFound' }
      '409': { $ref: '../responses.yaml#/InviterAlreadyBound' }

deletion:
  post:
    operationId: deleteAccount
    tags: [Account]
    summary: Delete the logged-in account
    description: |
      Erases the account with its logins and app data; past orders stay on file for the books. It takes a browser
      session and nothing else. Subscriptions at Apple or Stripe keep billing until the user ends them there.
    x-effect: destroy
    x-ends-account: true
    security:
      - session: []
    requestBody:
      description: The user's confirmation.
      required: true
      x-evidence: documented
      content:
        application/json: &confirmation
          schema: { $ref: '../schemas/account.yaml#/AccountDeletionRequest' }
          example: { user_id_confirm: 7c1e4b9a02d84f6fa3b5c8d17e60f942 }
        application/x-www-form-urlencoded: *confirmation
    responses:
      '200':
        description: The account is gone. This is the answer to a JSON request.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/account.yaml#/AccountDeletion' }
            example: { ok: true, deleted: true }
      '303':
        description: The account is gone. This is the answer to a form.
        x-evidence: documented
        headers:
          Location:
            description: The page to show next. The vendor does not say which.
            required: true
            schema: { type: string, format: uri-reference }
            example: /
      '400': { $ref: '../responses.yaml#/ConfirmationMismatch' }
      '401': { $ref: '../responses.yaml#/NotLoggedIn' }
