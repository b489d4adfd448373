credentials:
  post:
    operationId: createAgentCredential
    tags: [Credentials]
    summary: Create an agent key
    description: Makes a key for an active agent, which can have five active at a time. Only this reply shows it.
    x-effect: write
    security: &write [{ memberKey: [agent.write] }]
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
    requestBody:
      description: The key's scopes and lifetime.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/credentials.yaml#/CredentialRequest' }
          example: { scopes: [mailbox.read, package.read], expires_in_days: 14 }
    responses:
      '201':
        description: The key, with its secret.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/credentials.yaml#/CredentialCreation' }
            example:
              credential:
                id: &credentialId 95e3c8a1-47f2-4d0b-a6c4-1b8d3f7e2a59
                key: sk_agent_J6vb3-example-only
                key_prefix: sk_agent_J6vb3
                credential_type: api_key
                scopes: [mailbox.read, package.read]
                status: active
                expires_at: '2026-10-05T09:24:08Z'
                created_at: '2026-09-21T09:24:08Z'
              agent_id: &agentId 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
              agent_name: records-clerk
              warning: Save the key now, as no later reply has it.
        links:
          getAgentCredential:
            operationId: getAgentCredential
            description: Read the key back.
            parameters: &created { agent_id: $request.path.agent_id, credential_id: '$response.body#/credential/id' }
          revokeAgentCredential: { operationId: revokeAgentCredential, description: End the key., parameters: *created }
      '400': { $ref: '../responses.yaml#/InvalidOrOverLimit' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listAgentCredentials
    tags: [Credentials]
    summary: List an agent's keys
    description: Lists an agent's keys in one reply, each by its prefix alone.
    x-effect: read
    security: &read [{ memberKey: [agent.read] }]
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
    responses:
      '200':
        description: The keys.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/credentials.yaml#/CredentialList' }
            example:
              agent_id: *agentId
              agent_name: records-clerk
              credentials:
                - &credential
                  id: *credentialId
                  key_prefix: sk_agent_J6vb3
                  credential_type: api_key
                  scopes: [mailbox.read, package.read]
                  status: active
                  expires_at: '2026-10-05T09:24:08Z'
                  created_at: '2026-09-21T09:24:08Z'
        links:
          getAgentCredential:
            operationId: getAgentCredential
            description: Read a listed key.
            parameters: { agent_id: $request.path.agent_id, credential_id: '$response.body#/credentials/0/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

credential:
  get:
    operationId: getAgentCredential
    tags: [Credentials]
    summary: Get an agent key
    description: Reads one key's scopes, state and expiry.
    x-effect: read
    security: *read
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
      - $ref: '../parameters.yaml#/CredentialId'
    responses:
      '200':
        description: The key, without its secret.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/credentials.yaml#/CredentialReply' }
            example: { credential: *credential, agent_id: *agentId, agent_name: records-clerk }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: revokeAgentCredential
    tags: [Credentials]
    summary: Revoke an agent key
    description: Ends one of an agent's keys. Requests made with it then get a 401.
    x-effect: destroy
    security: *write
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
      - $ref: '../parameters.yaml#/CredentialId'
    responses:
      '200':
        description: The key no longer works.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/common.yaml#/Confirmation' }
            example: { success: true, id: *credentialId, status: revoked }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
