thresholds:
  get:
    operationId: getThresholds
    tags: [Thresholds]
    summary: Get the thresholds
    description: Shows the thresholds that apply to the calling Principal, beside its own values and the platform's.
    x-effect: read
    responses:
      '200':
        description: The thresholds.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/thresholds.yaml#/ThresholdSettings' }
            example:
              thresholds:
                &effective {
                  authorize_step_up_threshold: 0.45,
                  cts_green_threshold: 0.8,
                  risk_score_hard_decline: 0.75,
                }
              overrides: &overrides { authorize_step_up_threshold: 0.45, risk_score_hard_decline: 0.75 }
              platform_defaults:
                { authorize_step_up_threshold: 0.5, cts_green_threshold: 0.8, risk_score_hard_decline: 0.85 }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
  put:
    operationId: updateThresholds
    tags: [Thresholds]
    summary: Update thresholds
    description: |
      Overrides the thresholds that you name and, though it is a PUT, leaves the others alone. The outcome has to be
      consistent: green's boundary lies above amber's, and amber's above red's.
    x-effect: destroy
    requestBody:
      description: At least one threshold, with its new value or null.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/thresholds.yaml#/ThresholdsRequest' }
          example: *overrides
    responses:
      '200':
        description: What changed, and what applies now.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/thresholds.yaml#/ThresholdsUpdate' }
            example:
              status: updated
              fields_changed: [authorize_step_up_threshold, risk_score_hard_decline]
              effective_thresholds: *effective
        links:
          getThresholds:
            operationId: getThresholds
            description: Read the thresholds back.
      '400': { $ref: '../responses.yaml#/EmptyUpdate' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '422': { $ref: '../responses.yaml#/Invalid' }
  delete:
    operationId: resetThresholds
    tags: [Thresholds]
    summary: Reset the thresholds
    description: Drops every value that you set, so that the platform's apply again.
    x-effect: destroy
    responses:
      '200':
        description: No override is left.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/thresholds.yaml#/ThresholdsReset' }
            example: { status: reset, message: Your overrides are gone. }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
