mailboxes:
  post:
    operationId: createMailbox
    tags: [Mailboxes]
    summary: Open a mailbox
    description: |
      Gives an agent one more address, with a reference code of its own, at an active facility. The account's plan caps
      the number of addresses. No operation closes a single mailbox.
    x-effect: spend
    security: [{ memberKey: [mailbox.write] }, { agentKey: [mailbox.write] }]
    requestBody:
      description: The agent, and optionally the facility.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/mailboxes.yaml#/MailboxRequest' }
          example: { agent_id: &agentId 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36 }
    responses:
      '201':
        description: The mailbox and its address.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/mailboxes.yaml#/Mailbox' }
            example: &mailbox
              id: MB-4Q8D6T2W
              agent_id: *agentId
              reference_code: 4Q8D
              status: active
              facility:
                id: 3e70a6d9-52c1-4b8f-a043-96d2f5b8c17e
                name: Reno Depot
                address: { line1: 600 Quarry Road, line2: Ref 4Q8D, city: Reno, state: NV, zip: '89502' }
              carriers: [ups, fedex, ontrac]
              created_at: '2026-09-01T08:00:12Z'
        links:
          listMailboxes:
            operationId: listMailboxes
            description: Find the mailbox among its agent's.
            parameters: { agent_id: '$response.body#/agent_id' }
      '400': { $ref: '../responses.yaml#/InvalidOrOverLimit' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listMailboxes
    tags: [Mailboxes]
    summary: List mailboxes
    description: Pages through the mailboxes that the key can see.
    x-effect: read
    x-paging:
      style: offset
      items: /mailboxes
      parameter: offset
      sizeParameter: limit
      total: /pagination/total
      hasMore: /pagination/has_more
    security: [{ memberKey: [mailbox.read] }, { agentKey: [mailbox.read] }]
    parameters:
      - $ref: '../parameters.yaml#/AgentFilter'
      - name: status
        in: query
        description: Keeps only the mailboxes in this state.
        x-filter: { evidence: documented }
        schema: { $ref: '../schemas/common.yaml#/ActivityStatus' }
      - $ref: '../parameters.yaml#/Limit'
      - $ref: '../parameters.yaml#/Offset'
    responses:
      '200':
        description: One page of mailboxes.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/mailboxes.yaml#/MailboxPage' }
            example:
              mailboxes: [*mailbox]
              pagination: { total: 1, limit: 20, offset: 0, has_more: false }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
