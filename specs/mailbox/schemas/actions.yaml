ActionType:
  description: Something that the facility can do with a package.
  type: string
  enum: [scan, open_and_scan, photograph, record_video, forward, shred, dispose, return_to_sender, hold]

ActionName:
  description: An action type in any mix of upper and lower case.
  type: string
  pattern: '^(([Oo][Pp][Ee][Nn]_[Aa][Nn][Dd]_)?[Ss][Cc][Aa][Nn]|[Pp][Hh][Oo][Tt][Oo][Gg][Rr][Aa][Pp][Hh]|[Rr][Ee][Cc][Oo][Rr][Dd]_[Vv][Ii][Dd][Ee][Oo]|[Ff][Oo][Rr][Ww][Aa][Rr][Dd]|[Ss][Hh][Rr][Ee][Dd]|[Dd][Ii][Ss][Pp][Oo][Ss][Ee]|[Rr][Ee][Tt][Uu][Rr][Nn]_[Tt][Oo]_[Ss][Ee][Nn][Dd][Ee][Rr]|[Hh][Oo][Ll][Dd])$'
  x-known-values: [scan, open_and_scan, photograph, record_video, forward, shred, dispose, return_to_sender, hold]

ActionPriority:
  description: How soon the facility should get to an action.
  type: string
  enum: [low, normal, high, urgent]

ActionStatus:
  description: How far an action has come.
  type: string
  x-known-values: [pending, approved, in_progress, completed, failed, cancelled]

ActionRequest:
  description: Work to order on a package. Name it in `action` or in its alias.
  type: object
  anyOf:
    - required: [action]
    - required: [action_type]
  properties:
    action: { $ref: '#/ActionName', description: What to do. Letter case does not matter. }
    action_type: { $ref: '#/ActionName', description: An alias of `action`. }
    parameters: { $ref: 'common.yaml#/FreeForm', description: 'Details for this type of action, such as `scan_type`.' }
    priority: { $ref: '#/ActionPriority', default: normal }

ActionUpdate:
  description: Changes to an action. The vendor names no field, so these mirror the action's own.
  type: object
  properties:
    status: { $ref: '#/ActionStatus', description: 'The state to move it to, such as `approved` or `cancelled`.' }
    priority: { $ref: '#/ActionPriority' }
    parameters: { $ref: 'common.yaml#/FreeForm', description: Replaces the action's details. }

Action:
  description: One piece of work on a package.
  type: object
  required: [id, package_id, action_type, status, priority, parameters, cost_cents, triggered_by, created_at]
  properties:
    id: { type: string, description: The action's id. }
    package_id: { type: string, description: The package that it is for. }
    action_type: { $ref: '#/ActionType' }
    status: { $ref: '#/ActionStatus' }
    priority: { $ref: '#/ActionPriority' }
    parameters: { $ref: 'common.yaml#/NullableFreeForm', description: The details that it was ordered with. }
    cost_cents: { type: integer, description: 'What it is billed at, in US cents.' }
    triggered_by:
      description: Who or what ordered it. The vendor shows only `agent`; the other values are inferred.
      type: string
      x-known-values: [agent, member, rule, expected_shipment]
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was ordered. }
    completed_at: { $ref: 'common.yaml#/NullableTimestamp', x-evidence: inferred, description: When it was done. }
    error_message: { type: [string, 'null'], x-evidence: inferred, description: 'Why it failed, if it did.' }

ActionCreation:
  description: The outcome of ordering an action.
  type: object
  required: [action_request]
  properties:
    action_request: { $ref: '#/Action' }

ActionReply:
  description: One action. The wrapper is inferred from the reply to an order.
  type: object
  properties:
    action_request: { $ref: '#/Action' }

ActionList:
  description: A package's actions. The wrapper is inferred.
  type: object
  properties:
    actions:
      description: The actions.
      type: array
      items: { $ref: '#/Action' }
