UsageType:
  description: A kind of billable work. These names are not those of the webhooks.
  type: string
  x-known-values: [package.forwarded, package.scan, package.photograph]

Usage:
  description: The charges of a period, as totals and as one page of single events.
  type: object
  required: [period, summary, events, pagination]
  properties:
    period:
      description: The span that is covered.
      type: object
      required: [start, end]
      properties:
        start: { $ref: 'common.yaml#/Timestamp', description: Its first moment. }
        end: { $ref: 'common.yaml#/Timestamp', description: Its last moment. }
    summary: { $ref: '#/UsageSummary' }
    events:
      description: The charges on this page.
      type: array
      items: { $ref: '#/UsageEvent' }
    pagination: { $ref: 'common.yaml#/Pagination' }

UsageSummary:
  description: The totals of a period.
  type: object
  required: [total_events, total_cents, billed_cents, unbilled_cents, by_type]
  properties:
    total_events: { type: integer, description: How many charges there are. }
    total_cents: { type: integer, description: 'Their sum, in US cents.' }
    billed_cents: { type: integer, description: 'The part that has been invoiced, in US cents.' }
    unbilled_cents: { type: integer, description: 'The part that has not been invoiced, in US cents.' }
    by_type:
      description: The totals for each kind of work, keyed by its name.
      type: object
      additionalProperties: { $ref: '#/UsageTotal' }

UsageTotal:
  description: The totals of one kind of work.
  type: object
  required: [count, total_cents]
  properties:
    count: { type: integer, description: How many charges there are. }
    total_cents: { type: integer, description: 'Their sum, in US cents.' }

UsageEvent:
  description: One charge. The vendor shows none, so its fields follow the filters and totals.
  type: object
  x-evidence: inferred
  properties:
    id: { type: string, description: The charge's id. }
    agent_id: { type: [string, 'null'], description: The agent that incurred it. }
    package_id: { type: [string, 'null'], description: 'The package that was worked on, if any.' }
    event_type: { $ref: '#/UsageType' }
    total_cents: { type: integer, description: 'The amount, in US cents.' }
    billed: { type: boolean, description: Whether it has been invoiced. }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was incurred. }
