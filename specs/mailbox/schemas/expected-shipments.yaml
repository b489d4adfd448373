ExpectedShipmentRequest:
  description: A package that is on its way.
  type: object
  required: [mailbox_id]
  properties:
    mailbox_id: { type: string, description: The agent's mailbox that it is addressed to. }
    tracking_number: { type: string, description: The number by which an arriving package is matched. }
    carrier: { $ref: 'common.yaml#/Carrier' }
    description: { type: string, description: What it contains. }
    expected_by: { $ref: 'common.yaml#/Timestamp', description: When it should have arrived. }
    auto_action:
      description: What to order when it arrives. Photos and video are not on offer here.
      type: string
      enum: [scan, open_and_scan, forward, shred, dispose, return_to_sender, hold]
      x-conditional: [forward]
    auto_action_params: { $ref: 'common.yaml#/FreeForm', description: The `parameters` of that action. }

ExpectedShipment:
  description: An announced package. The vendor shows none, so its fields mirror the request.
  type: object
  properties:
    id: { type: string, description: The shipment's id. }
    agent_id: { type: string, description: The agent that expects it. }
    mailbox_id: { type: string, description: The mailbox that it is addressed to. }
    tracking_number: { type: [string, 'null'], description: The number by which an arriving package is matched. }
    carrier: { type: [string, 'null'], description: Who brings it. }
    description: { type: [string, 'null'], description: What it contains. }
    expected_by: { $ref: 'common.yaml#/NullableTimestamp', description: When it should have arrived. }
    auto_action: { type: [string, 'null'], description: The action type that its arrival orders. }
    auto_action_params: { $ref: 'common.yaml#/NullableFreeForm', description: The `parameters` of that action. }
    status: { type: string, x-known-values: [expected, matched, cancelled], description: Whether it is still awaited. }
    matched_package_id: { type: [string, 'null'], description: The package that it turned out to be. }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was announced. }

ExpectedShipmentReply:
  description: One announced package. The wrapper is inferred.
  type: object
  properties:
    expected_shipment: { $ref: '#/ExpectedShipment' }

ExpectedShipmentList:
  description: An agent's announced packages. The wrapper is inferred.
  type: object
  properties:
    expected_shipments:
      description: The shipments.
      type: array
      items: { $ref: '#/ExpectedShipment' }
