usage:
  get:
    operationId: getUsage
    tags: [Usage]
    summary: Get usage
    description: Totals the charges of a period, by default this month, and pages through them.
    x-effect: read
    x-paging:
      style: offset
      items: /events
      parameter: offset
      sizeParameter: limit
      total: /pagination/total
      hasMore: /pagination/has_more
    security: [{ memberKey: [billing.read] }, { agentKey: [billing.read] }]
    parameters:
      - $ref: '../parameters.yaml#/AgentFilter'
      - name: event_type
        in: query
        description: Keeps only the charges for this kind of work.
        x-filter: { evidence: documented }
        schema: { $ref: '../schemas/usage.yaml#/UsageType' }
      - name: billed
        in: query
        description: Keeps only the charges that have been invoiced, or only those that have not.
        x-filter: { evidence: documented }
        schema: { type: boolean }
      - name: period_start
        in: query
        description: Where the period begins, as a date with or without a time. If absent, when this month began.
        x-filter: { field: /created_at, match: from, evidence: inferred }
        schema: { $ref: '../schemas/common.yaml#/DateOrTimestamp' }
      - name: period_end
        in: query
        description: |
          Where the period ends. If absent, when this month ends. The vendor describes it like `period_start`, so a date
          without a time is taken too, presumably with all of that day.
        x-filter: { field: /created_at, match: until, evidence: inferred }
        schema: { $ref: '../schemas/common.yaml#/DateOrTimestamp' }
      - name: limit
        in: query
        description: The most charges that a page may hold.
        schema: { type: integer, minimum: 1, maximum: 200, default: 50 }
      - $ref: '../parameters.yaml#/Offset'
    responses:
      '200':
        description: The totals, and one page of charges.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/usage.yaml#/Usage' }
            example:
              period: { start: '2026-09-01T00:00:00Z', end: '2026-09-30T23:59:59Z' }
              summary:
                total_events: 1
                total_cents: 150
                billed_cents: 0
                unbilled_cents: 150
                by_type:
                  package.photograph: { count: 1, total_cents: 150 }
              events:
                - id: 37c1b8f0-6e24-4d9a-85f3-a94d0e72c6b1
                  agent_id: 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
                  package_id: 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
                  event_type: package.photograph
                  total_cents: 150
                  billed: false
                  created_at: '2026-09-22T16:41:17Z'
              pagination: { total: 1, limit: 50, offset: 0, has_more: false }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
