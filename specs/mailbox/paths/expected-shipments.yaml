expectedShipments:
  post:
    operationId: createExpectedShipment
    tags: [Expected shipments]
    summary: Announce a package
    description: |
      Tells the facility what is coming. A package that arrives with this tracking number sets off `auto_action` with no
      further request, so this call can lead to a charge or to the package's destruction.
    x-effect: destroy
    security: &write [{ memberKey: [package.write] }, { agentKey: [package.write] }]
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
    requestBody:
      description: The package, and what to do when it comes.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/expected-shipments.yaml#/ExpectedShipmentRequest' }
          example:
            mailbox_id: MB-4Q8D6T2W
            tracking_number: '4829105736'
            carrier: dhl
            description: Countersigned contracts from Lisbon.
            auto_action: hold
    responses:
      '201':
        description: The shipment, now awaited.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/expected-shipments.yaml#/ExpectedShipmentReply' }
            example:
              expected_shipment: &shipment
                id: &shipmentId 0ac5d871-f3e6-4925-b1d9-68f2a4c07e35
                agent_id: 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
                mailbox_id: MB-4Q8D6T2W
                tracking_number: '4829105736'
                carrier: dhl
                description: Countersigned contracts from Lisbon.
                expected_by: null
                auto_action: hold
                auto_action_params: null
                status: expected
                matched_package_id: null
                created_at: '2026-09-24T13:37:26Z'
        links:
          listExpectedShipments:
            operationId: listExpectedShipments
            description: Follow the shipment among its agent's.
            parameters: { agent_id: $request.path.agent_id }
          cancelExpectedShipment:
            operationId: cancelExpectedShipment
            description: Stop waiting for it.
            parameters: { agent_id: $request.path.agent_id, shipment_id: '$response.body#/expected_shipment/id' }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listExpectedShipments
    tags: [Expected shipments]
    summary: List announced packages
    description: Lists what an agent has announced, in one reply.
    x-effect: read
    security: [{ memberKey: [package.read] }, { agentKey: [package.read] }]
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
      - name: status
        in: query
        description: Keeps only the shipments in this state.
        x-filter: { evidence: documented }
        schema: { type: string, enum: [expected, matched, cancelled] }
    responses:
      '200':
        description: The shipments.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/expected-shipments.yaml#/ExpectedShipmentList' }
            example: { expected_shipments: [*shipment] }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: cancelExpectedShipment
    tags: [Expected shipments]
    summary: Withdraw an announcement
    description: Stops waiting for a package, so that its arrival sets nothing off.
    x-effect: destroy
    security: *write
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
      - name: shipment_id
        in: query
        required: true
        description: The expected shipment's id.
        x-guessed-required: true
        schema: { type: string }
        example: *shipmentId
    responses:
      '200':
        description: The shipment is cancelled.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/common.yaml#/Confirmation' }
            example: { success: true, id: *shipmentId, status: cancelled }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/ShipmentSettled' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
