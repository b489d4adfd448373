ServiceLevel:
  description: How fast a package should travel. The vendor names only the default.
  type: string
  x-known-values: [ground]

ForwardingRequest:
  description: Where in the United States to ship a package, and how.
  type: object
  required: [to_name, to_line1, to_city, to_state, to_zip]
  properties:
    to_name: &name { type: string, description: The recipient's name. }
    to_line1: &line1 { type: string, description: The street and number. }
    to_line2: { type: string, description: 'A flat, floor or suite.' }
    to_city: &city { type: string, description: The city. }
    to_state: &state { type: string, description: The state. }
    to_zip: &zip { type: string, description: The ZIP code. }
    to_country: { type: string, default: US, description: The country's code. }
    carrier_preference: { $ref: 'common.yaml#/Carrier', description: The carrier to use if possible. }
    service_level: { $ref: '#/ServiceLevel', default: ground }
    insurance: { type: boolean, default: false, description: Whether to insure the shipment. }
    signature_required: { type: boolean, default: false, description: Whether the recipient must sign for it. }

Forwarding:
  description: The onward shipment of a package.
  type: object
  required:
    - id
    - status
    - to_name
    - to_line1
    - to_line2
    - to_city
    - to_state
    - to_zip
    - to_country
    - service_level
    - carrier_preference
    - insurance
    - signature_required
    - estimated_cost_cents
    - created_at
  properties:
    id: { type: string, description: The forwarding's id. }
    status: { type: string, x-known-values: [pending], description: How far it has come. }
    to_name: *name
    to_line1: *line1
    to_line2: { type: [string, 'null'], description: 'A flat, floor or suite.' }
    to_city: *city
    to_state: *state
    to_zip: *zip
    to_country: { type: string, description: The country's code. }
    service_level: { $ref: '#/ServiceLevel' }
    carrier_preference: { type: [string, 'null'], description: The carrier that was asked for. }
    insurance: { type: boolean, description: Whether the shipment is insured. }
    signature_required: { type: boolean, description: Whether the recipient must sign for it. }
    estimated_cost_cents: { type: integer, description: 'The base price plus the charge by weight, in US cents.' }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was ordered. }
    tracking_number:
      { type: [string, 'null'], x-evidence: inferred, description: 'The new number, once it has shipped.' }
    carrier: { type: [string, 'null'], x-evidence: inferred, description: The carrier that took it. }
    cost_cents:
      { type: [integer, 'null'], x-evidence: inferred, description: 'The final price in US cents, once it is known.' }

ForwardingCreation:
  description: The outcome of ordering a forwarding.
  type: object
  required: [forwarding_request]
  properties:
    forwarding_request: { $ref: '#/Forwarding' }

ForwardingList:
  description: A package's forwardings. The wrapper is inferred.
  type: object
  properties:
    forwarding_requests:
      description: The forwardings.
      type: array
      items: { $ref: '#/Forwarding' }
