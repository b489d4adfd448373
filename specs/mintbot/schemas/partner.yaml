Partner:
  description: The partner that a key belongs to.
  type: object
  required: [id, email, pricing_currency, balance_unpaid_cents, webhook_url, api_key_prefix]
  properties:
    id: { type: integer, description: The partner's number. }
    email: { type: string, format: email, description: The account's email address. }
    pricing_currency: { $ref: 'common.yaml#/Currency', description: The currency that your prices are in. }
    balance_unpaid_cents: { type: integer, description: 'Earnings that have not been paid out, in cents.' }
    webhook_url: { type: [string, 'null'], description: 'Where events go, if you set a URL.' }
    api_key_prefix: { type: string, description: 'The start of the current key, to tell keys apart.' }
