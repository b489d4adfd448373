MetaEntry:
  description: One value that is stored for a user.
  type: object
  x-evidence: documented
  required: [kind, data, updated_at]
  properties:
    kind: { type: string, description: The name under which it is kept. }
    data: { $ref: 'common.yaml#/JsonValue', description: The value exactly as it was sent. }
    updated_at: { type: string, description: When it was last written. The vendor does not give the format. }

MetaList:
  description: All that is stored for a user.
  type: object
  properties:
    items:
      description: The entries.
      type: array
      items: { $ref: '#/MetaEntry' }
