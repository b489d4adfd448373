rules:
  post:
    operationId: createRule
    tags: [Rules]
    summary: Create a rule
    description: |
      Orders an action on each future package that meets the conditions. No further request is needed, so this call can
      lead to charges or to the destruction of packages.
    x-effect: destroy
    security: &write [{ memberKey: [agent.write] }, { agentKey: [agent.write] }]
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
    requestBody:
      description: The conditions and the action.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/rules.yaml#/RuleRequest' }
          example:
            name: Keep the landlord's letters
            conditions: &conditions { sender_contains: Harlow, weight_oz_lt: 8 }
            action_type: hold
            priority: 2
    responses:
      '201':
        description: The rule as it is stored.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/rules.yaml#/RuleReply' }
            example:
              rule: &rule
                id: &ruleId 48c0f5b7-e219-4a36-bd84-7a3e91c6d025
                agent_id: 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
                name: Keep the landlord's letters
                description: null
                conditions: *conditions
                action_type: hold
                action_params: null
                requires_approval: false
                priority: 2
                enabled: true
                created_at: '2026-09-24T13:45:09Z'
        links:
          listRules:
            operationId: listRules
            description: Find the rule among its agent's.
            parameters: { agent_id: $request.path.agent_id }
          updateRule:
            operationId: updateRule
            description: Change the rule.
            parameters: &created { agent_id: $request.path.agent_id, rule_id: '$response.body#/rule/id' }
          deleteRule: { operationId: deleteRule, description: Remove the rule., parameters: *created }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listRules
    tags: [Rules]
    summary: List rules
    description: Lists an agent's rules in one reply. Disabled ones are left out unless you ask for them.
    x-effect: read
    security: [{ memberKey: [agent.read] }, { agentKey: [agent.read] }]
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
      - name: enabled
        in: query
        description: True keeps only the enabled rules. False lifts that restriction, as we read the vendor's wording.
        x-filter: { when: true, evidence: documented }
        schema: { type: boolean, default: true }
    responses:
      '200':
        description: The rules.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/rules.yaml#/RuleList' }
            example: { rules: [*rule] }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  patch:
    operationId: updateRule
    tags: [Rules]
    summary: Update a rule
    description: Overwrites the parts of a rule that the body names.
    x-effect: destroy
    x-repeatable: true
    security: *write
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
      - $ref: '../parameters.yaml#/RuleId'
    requestBody:
      description: The new values.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/rules.yaml#/RuleUpdate' }
          example: { requires_approval: true, priority: 5 }
    responses:
      '200':
        description: The rule after the change.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/rules.yaml#/RuleReply' }
            example:
              rule:
                id: *ruleId
                name: Keep the landlord's letters
                conditions: *conditions
                action_type: hold
                requires_approval: true
                priority: 5
                enabled: true
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: deleteRule
    tags: [Rules]
    summary: Delete a rule
    description: Removes a rule for good. To pause it instead, set `enabled` to false.
    x-effect: destroy
    security: *write
    parameters:
      - $ref: '../parameters.yaml#/AgentId'
      - $ref: '../parameters.yaml#/RuleId'
    responses:
      '200':
        description: The rule is gone.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/common.yaml#/Confirmation' }
            example: { success: true, id: *ruleId }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
