actions:
  post:
    operationId: requestAction
    tags: [Actions]
    summary: Request an action
    description: |
      Queues work on a package and bills it. `shred` and `dispose` cannot be undone, and only `hold` is free. On top of
      `package.read`, the key needs `forward.create` to forward and `package.write` for any other action.
    x-effect: destroy
    security: &read [{ memberKey: [package.read] }, { agentKey: [package.read] }]
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
      - $ref: '../parameters.yaml#/InstructionsVersion'
    requestBody:
      description: What to do, and how urgently.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/actions.yaml#/ActionRequest' }
          example: { action: photograph, parameters: { photo_type: barcode }, priority: low }
    responses:
      '201':
        description: The queued action, with its price.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/actions.yaml#/ActionCreation' }
            example:
              action_request: &action
                id: &actionId a8f14c63-5e97-4b20-8d3f-39c7e0b5d612
                package_id: &packageId 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
                action_type: photograph
                status: pending
                priority: low
                parameters: { photo_type: barcode }
                cost_cents: 150
                triggered_by: agent
                created_at: '2026-09-22T16:41:17Z'
        links:
          listActions:
            operationId: listActions
            description: Follow the action among its package's.
            parameters: { package_id: $request.path.package_id }
          updateAction:
            operationId: updateAction
            description: Change the action.
            parameters: { package_id: $request.path.package_id, action_id: '$response.body#/action_request/id' }
      '400': { $ref: '../responses.yaml#/InvalidOrUnversioned' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/ActionConflict' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listActions
    tags: [Actions]
    summary: List a package's actions
    description: Lists the work ordered on a package, finished or not, in one reply.
    x-effect: read
    security: *read
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
      - name: status
        in: query
        description: Keeps only the actions in this state.
        x-filter: { evidence: documented }
        schema: { type: string, enum: [pending, approved, in_progress, completed, failed, cancelled] }
      - name: action_type
        in: query
        description: Keeps only the actions of this type.
        x-filter: { evidence: documented }
        schema: { $ref: '../schemas/actions.yaml#/ActionType' }
    responses:
      '200':
        description: The actions.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/actions.yaml#/ActionList' }
            example: { actions: [*action] }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

action:
  patch:
    operationId: updateAction
    tags: [Actions]
    summary: Update an action
    description: |
      Changes an action that was ordered earlier. The vendor says only that this operation exists and checks the
      MAILBOX.md version; its scope, body and reply are inferred.
    x-effect: destroy
    security: [{ memberKey: [package.write] }, { agentKey: [package.write] }]
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
      - name: action_id
        in: path
        required: true
        description: The action's id.
        schema: { type: string }
        example: *actionId
      - $ref: '../parameters.yaml#/InstructionsVersion'
    requestBody:
      description: The new values.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: '../schemas/actions.yaml#/ActionUpdate' }
          example: { priority: urgent }
    responses:
      '200':
        description: The action after the change.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/actions.yaml#/ActionReply' }
            example:
              action_request:
                id: *actionId
                package_id: *packageId
                action_type: photograph
                status: pending
                priority: urgent
                parameters: { photo_type: barcode }
                cost_cents: 150
                triggered_by: agent
                created_at: '2026-09-22T16:41:17Z'
      '400': { $ref: '../responses.yaml#/InvalidOrUnversioned' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/ActionConflict' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
