Timestamp:
  description: A date and time in RFC 3339 form.
  type: string
  format: date-time

NullableTimestamp:
  description: A date and time in RFC 3339 form, or null where there is none.
  type: [string, 'null']
  format: date-time

DateOrTimestamp:
  description: A date in RFC 3339 form, with or without a time.
  type: string
  anyOf:
    - { type: string, format: date-time }
    - { type: string, format: date }

FreeForm:
  description: Any JSON object.
  type: object
  additionalProperties: true

NullableFreeForm:
  description: Any JSON object, or null where none was given.
  type: [object, 'null']
  additionalProperties: true

WebhookUrl:
  description: Where an agent's events are posted. Only HTTPS is accepted.
  type: string
  format: uri
  pattern: '^https://'

ActivityStatus:
  description: Whether an agent or a mailbox is in service.
  type: string
  enum: [active, inactive]

KeyStatus:
  description: Whether a key still works. The vendor names `active` and `revoked`; `expired` is inferred.
  type: string
  x-known-values: [active, revoked, expired]

Carrier:
  description: A carrier's name in lower case.
  type: string
  x-known-values: [fedex, ups, dhl, amazon, ontrac, lasership, gso, speedee]

Pagination:
  description: Where a page lies in the whole list.
  type: object
  required: [total, limit, offset, has_more]
  properties:
    total: { type: integer, description: 'How many items match, on all pages.' }
    limit: { type: integer, description: The page size that was applied. }
    offset: { type: integer, description: How many items come before this page. }
    has_more: { type: boolean, description: Whether another page follows. }

Confirmation:
  description: Confirms that something was removed or switched off. The vendor shows no such reply.
  type: object
  properties:
    success: { type: boolean, description: True when the request took effect. }
    id: { type: string, description: The id of what it affected. }
    status: { type: string, description: 'The state that it is left in, if it still exists.' }
    message: { type: string, description: The outcome in words. }
