apiKeys:
  post:
    operationId: createApiKey
    tags: [API keys]
    summary: Create a member key
    description: Makes a key with full access to the account. Only this reply shows it. Ten can be active at a time.
    x-effect: write
    security: &write [{ memberKey: [agent.write] }]
    requestBody:
      description: The key's label and lifetime.
      required: true
      x-evidence: documented
      x-trial-values: { name: '{name}', expires_in_days: 1 }
      content:
        application/json:
          schema: { $ref: '../schemas/api-keys.yaml#/ApiKeyRequest' }
          example: { name: nightly-sync, environment: prod, expires_in_days: 30 }
    responses:
      '201':
        description: The key, with its secret.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/api-keys.yaml#/ApiKeyCreation' }
            example:
              api_key:
                id: &keyId d41a7e90-3b6c-4c25-8f19-60b2e7a5c3d8
                key: sk_live_h7Rq-example-only
                key_prefix: sk_live_h7Rq
                name: nightly-sync
                environment: prod
                status: active
                expires_at: '2026-10-21T09:15:00Z'
                created_at: '2026-09-21T09:15:00Z'
              warning: Save the key now, as no later reply has it.
        links:
          getApiKey: &getNewKey
            operationId: getApiKey
            description: Read the new key back.
            parameters: { id: '$response.body#/api_key/id' }
          rotateApiKey:
            operationId: rotateApiKey
            description: Replace the new key.
            parameters: { id: '$response.body#/api_key/id' }
          revokeApiKey: &revokeNewKey
            operationId: revokeApiKey
            description: End the new key.
            parameters: { id: '$response.body#/api_key/id' }
      '400': { $ref: '../responses.yaml#/InvalidOrOverLimit' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listApiKeys
    tags: [API keys]
    summary: List member keys
    description: Lists the account's keys in one reply, each by its prefix alone.
    x-effect: read
    security: &read [{ memberKey: [agent.read] }]
    responses:
      '200':
        description: The keys.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/api-keys.yaml#/ApiKeyList' }
            example:
              api_keys:
                - &key
                  id: *keyId
                  key_prefix: sk_live_h7Rq
                  name: nightly-sync
                  environment: prod
                  status: active
                  expires_at: '2026-10-21T09:15:00Z'
                  created_at: '2026-09-21T09:15:00Z'
        links:
          getApiKey:
            operationId: getApiKey
            description: Read a listed key.
            parameters: { id: '$response.body#/api_keys/0/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

apiKey:
  get:
    operationId: getApiKey
    tags: [API keys]
    summary: Get a member key
    description: Reads one key's label, state and expiry.
    x-effect: read
    security: *read
    parameters:
      - $ref: '../parameters.yaml#/ApiKeyId'
    responses:
      '200':
        description: The key, without its secret.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/api-keys.yaml#/ApiKeyReply' }
            example: { api_key: *key }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: revokeApiKey
    tags: [API keys]
    summary: Revoke a member key
    description: Ends a key, whose status becomes `revoked`. A key cannot revoke itself.
    x-effect: destroy
    x-removed-state: { status: revoked }
    security: *write
    parameters:
      - $ref: '../parameters.yaml#/ApiKeyId'
    responses:
      '200':
        description: The key no longer works.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/common.yaml#/Confirmation' }
            example: { success: true, id: *keyId, status: revoked }
      '400': { $ref: '../responses.yaml#/KeyInUse' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

rotation:
  post:
    operationId: rotateApiKey
    tags: [API keys]
    summary: Rotate a member key
    description: Swaps an active key for a new one that has another id, but keeps its label and settings. The old one ends.
    x-effect: destroy
    security: *write
    parameters:
      - $ref: '../parameters.yaml#/ApiKeyId'
    responses:
      '200':
        description: The new key, with its secret.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/api-keys.yaml#/ApiKeyRotation' }
            example:
              api_key:
                id: 1f85b3c6-a920-47de-b451-8c0d6e2f97a3
                key: sk_live_Wm29-example-only
                key_prefix: sk_live_Wm29
                name: nightly-sync
                environment: prod
                status: active
                created_at: '2026-10-05T11:02:44Z'
              rotated_from: { id: *keyId }
              warning: Save the key now. The old one has stopped working.
        links:
          getApiKey: *getNewKey
          revokeApiKey: *revokeNewKey
      '400': { $ref: '../responses.yaml#/KeyNotActive' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
