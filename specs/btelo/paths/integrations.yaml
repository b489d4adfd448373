integrations:
  post:
    operationId: createIntegration
    tags: [Integrations]
    summary: Register an integration
    description: Gives a product an id and a secret. An integration can be disabled later, but not deleted.
    x-effect: write
    security: &admin
      - { hmacKeyId: [admin], hmacTimestamp: [], hmacSignature: [] }
      - session: [admin]
    requestBody:
      description: The integration to register.
      required: true
      x-evidence: documented
      x-trial-values: { id: '{name}', name: '{name}' }
      content:
        application/json:
          schema: { $ref: '../schemas/integrations.yaml#/IntegrationRequest' }
          example:
            id: trailnotes-web
            name: Trailnotes for the web
            redirect_uris: [https://web.example.com/oauth/return]
    responses:
      2XX:
        description: The integration with its secret. Which 2xx status it has is not known.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/integrations.yaml#/Integration' }
            example: &integration
              id: trailnotes-web
              name: Trailnotes for the web
              secret: bti_00112233445566778899aabbccddeeff
              redirect_uris: [https://web.example.com/oauth/return]
              is_admin: false
              disabled: false
              created_at: '2026-09-21 14:03:27'
        links:
          updateIntegration:
            operationId: updateIntegration
            description: Change the integration.
            parameters: { id: '$response.body#/id' }
          rotateIntegrationSecret:
            operationId: rotateIntegrationSecret
            description: Replace its secret.
            parameters: { id: '$response.body#/id' }
          setIntegrationDisabled:
            operationId: setIntegrationDisabled
            description: Take it out of use.
            parameters: { id: '$response.body#/id' }
            requestBody: { disabled: true }
            x-retires: true
      '400': { $ref: '../responses.yaml#/IntegrationInvalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/NotAdmin' }
      '409': { $ref: '../responses.yaml#/IntegrationExists' }
  get:
    operationId: listIntegrations
    tags: [Integrations]
    summary: List integrations
    description: Reads every integration. The reply holds each one's secret in the clear, so keep it out of logs.
    x-effect: read
    security: *admin
    responses:
      '200':
        description: The integrations.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/integrations.yaml#/IntegrationList' }
            example: [*integration]
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/NotAdmin' }

integration:
  patch:
    operationId: updateIntegration
    tags: [Integrations]
    summary: Update an integration
    description: |
      Sets an integration's name, redirect URIs and admin right; its secret stays. The vendor does not say whether an
      optional field that you leave out is kept or reset, so send all three.
    x-effect: destroy
    x-repeatable: true
    security: *admin
    parameters:
      - $ref: '../parameters.yaml#/IntegrationId'
    requestBody:
      description: The new settings.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/integrations.yaml#/IntegrationUpdate' }
          example:
            name: Trailnotes Online
            redirect_uris: [https://online.example.com/oauth/return]
            is_admin: false
    responses:
      '200':
        description: The integration after the change.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/integrations.yaml#/Integration' }
            example:
              id: trailnotes-web
              name: Trailnotes Online
              secret: bti_00112233445566778899aabbccddeeff
              redirect_uris: [https://online.example.com/oauth/return]
              is_admin: false
              disabled: false
              created_at: '2026-09-21 14:03:27'
      '400': { $ref: '../responses.yaml#/IntegrationInvalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/NotAdmin' }
      '404': { $ref: '../responses.yaml#/IntegrationToUpdateNotFound' }

rotation:
  post:
    operationId: rotateIntegrationSecret
    tags: [Integrations]
    summary: Rotate an integration's secret
    description: Makes a new secret. The old one stops working at once, with no overlap.
    x-effect: destroy
    security: *admin
    parameters:
      - $ref: '../parameters.yaml#/IntegrationId'
    responses:
      '200':
        description: The new secret.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/integrations.yaml#/RotatedSecret' }
            example: { id: trailnotes-web, secret: bti_ffeeddccbbaa99887766554433221100 }
        links:
          setIntegrationDisabled:
            operationId: setIntegrationDisabled
            description: Take the new secret out of use, with its integration.
            parameters: { id: '$response.body#/id' }
            requestBody: { disabled: true }
            x-retires: true
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/NotAdmin' }
      '404': { $ref: '../responses.yaml#/IntegrationNotFound' }

disabling:
  post:
    operationId: setIntegrationDisabled
    tags: [Integrations]
    summary: Disable or enable an integration
    description: Switches an integration off, or on again. While it is off, its signed calls and its logins get a 401.
    x-effect: destroy
    x-repeatable: true
    security: *admin
    parameters:
      - $ref: '../parameters.yaml#/IntegrationId'
    requestBody:
      description: The state to put it in.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/integrations.yaml#/IntegrationDisabledRequest' }
          example: { disabled: true }
    responses:
      '204': { description: The integration is in that state., x-evidence: documented }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/NotAdmin' }
      '404': { $ref: '../responses.yaml#/IntegrationNotFound' }
