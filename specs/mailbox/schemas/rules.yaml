RuleConditions:
  description: What an arriving package is tested for. At least one is needed; presumably all must hold.
  type: object
  minProperties: 1
  properties:
    carrier: { $ref: 'common.yaml#/Carrier', description: It came with this carrier. }
    weight_oz_gt: { type: number, description: It weighs more than this many ounces. }
    weight_oz_lt: { type: number, description: It weighs less than this many ounces. }
    sender_contains: { type: string, description: Its sender's name has this text in it. }
    tracking_prefix: { type: string, description: Its tracking number starts with this text. }

RuleRequest:
  description: A new rule.
  type: object
  required: [name, conditions, action_type]
  properties:
    name: &name { type: string, description: A label to tell the rule by. }
    description: &purpose { type: string, description: What the rule is for. }
    conditions: { $ref: '#/RuleConditions' }
    action_type: { $ref: 'actions.yaml#/ActionType', x-conditional: [forward] }
    action_params: &params { $ref: 'common.yaml#/FreeForm', description: The `parameters` of the action. }
    requires_approval: { type: boolean, default: false, description: &approval Whether the action waits for approval. }
    priority: { type: integer, default: 0, description: &rank Its rank among the agent's rules. }
    enabled: { type: boolean, default: true, description: &enabled Whether the rule is applied. }

RuleUpdate:
  description: The parts of a rule to replace. Those left out stay as they are.
  type: object
  properties:
    name: *name
    description: *purpose
    conditions: { $ref: '#/RuleConditions' }
    action_type: { $ref: 'actions.yaml#/ActionType', x-conditional: [forward] }
    action_params: *params
    requires_approval: { type: boolean, description: *approval }
    priority: { type: integer, description: *rank }
    enabled: { type: boolean, description: *enabled }

Rule:
  description: An action that matching packages set off. The vendor shows no stored rule, so its fields mirror the request.
  type: object
  properties:
    id: { type: string, description: The rule's id. }
    agent_id: { type: string, description: The agent whose packages it tests. }
    name: *name
    description: { type: [string, 'null'], description: What the rule is for. }
    conditions: { $ref: '#/RuleConditions' }
    action_type: { $ref: 'actions.yaml#/ActionType' }
    action_params: { $ref: 'common.yaml#/NullableFreeForm', description: The `parameters` of the action. }
    requires_approval: { type: boolean, description: *approval }
    priority: { type: integer, description: *rank }
    enabled: { type: boolean, description: *enabled }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was made. }

RuleReply:
  description: One rule. The wrapper is inferred.
  type: object
  properties:
    rule: { $ref: '#/Rule' }

RuleList:
  description: An agent's rules. The wrapper is inferred.
  type: object
  properties:
    rules:
      description: The rules.
      type: array
      items: { $ref: '#/Rule' }
