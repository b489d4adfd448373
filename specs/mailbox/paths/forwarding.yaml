forwarding:
  post:
    operationId: requestForwarding
    tags: [Actions]
    summary: Forward a package
    description: Has a package shipped on within the United States, for a base price plus a rate by the pound.
    x-effect: spend
    security: [{ memberKey: [forward.create] }, { agentKey: [forward.create] }]
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
      - $ref: '../parameters.yaml#/InstructionsVersion'
    requestBody:
      description: The destination and the shipping options.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/forwarding.yaml#/ForwardingRequest' }
          example:
            to_name: Example Annex
            to_line1: 17 Juniper Lane
            to_city: Tacoma
            to_state: WA
            to_zip: '98403'
            carrier_preference: fedex
            signature_required: true
    responses:
      '201':
        description: The forwarding, with an estimate of its price.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/forwarding.yaml#/ForwardingCreation' }
            example:
              forwarding_request: &forwarding
                id: 6d27b9e3-08a5-4f71-92cd-e4b6a1f3075c
                status: pending
                to_name: Example Annex
                to_line1: 17 Juniper Lane
                to_line2: null
                to_city: Tacoma
                to_state: WA
                to_zip: '98403'
                to_country: US
                service_level: ground
                carrier_preference: fedex
                insurance: false
                signature_required: true
                estimated_cost_cents: 900
                created_at: '2026-09-23T10:05:48Z'
        links:
          listForwardingRequests:
            operationId: listForwardingRequests
            description: Follow the forwarding.
            parameters: { package_id: $request.path.package_id }
      '400': { $ref: '../responses.yaml#/InvalidOrUnversioned' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/ActionConflict' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listForwardingRequests
    tags: [Actions]
    summary: List a package's forwardings
    description: Tells how each forwarding of a package stands, who carries it under which number, and what it costs.
    x-effect: read
    security: [{ memberKey: [package.read] }, { agentKey: [package.read] }]
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
    responses:
      '200':
        description: The forwardings.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/forwarding.yaml#/ForwardingList' }
            example: { forwarding_requests: [*forwarding] }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
