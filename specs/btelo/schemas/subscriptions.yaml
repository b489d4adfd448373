Tier:
  description: One level of subscription.
  type: object
  properties:
    slug: { type: string, x-known-values: [pro], description: The name by which other operations refer to the tier. }
    name: { type: string, description: The name to show. }
    level: { type: integer, description: Its rank. A tier gives access to those below it. }
    monthly_credits: { type: number, description: The AI credits that it includes each month. }
    monthly_cents: { type: integer, description: 'The price of a month, in cents.' }
    yearly_cents: { type: integer, description: 'The price of a year, in cents.' }

TierList:
  description: The tiers on offer.
  type: object
  properties:
    tiers:
      description: The tiers.
      type: array
      items: { $ref: '#/Tier' }

Subscription:
  description: What a user is subscribed to.
  type: object
  properties:
    user_id: { type: string, description: The user's btelo id. }
    tier: { type: [string, 'null'], x-known-values: [pro], description: The slug of the user's tier. }
    status: { type: string, x-known-values: [active], description: The subscription's state. }
    plan: { type: [string, 'null'], x-known-values: [month, year], description: How often it is billed. }
    source: { type: [string, 'null'], x-known-values: [apple, stripe], description: The store that bills it. }
    current_period_end: { type: [string, 'null'], description: When the paid time ends. }
    has_access:
      description: Whether the user reaches the tier that you asked about. Present when you sent `tier`.
      type: boolean
      x-evidence: documented

Ownership:
  description: The apps that a user owns.
  type: object
  properties:
    user_id: { type: string, description: The user's btelo id. }
    owner_apps: { $ref: 'common.yaml#/OwnedApps', x-evidence: documented }
    app: { type: string, description: The app that you asked about. }
    is_owner: { type: boolean, description: Whether the user owns that app. }
