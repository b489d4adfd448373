Thresholds:
  description: Thresholds by name. The vendor has more than it lists, and any of them may be absent.
  type: object
  additionalProperties: true
  properties:
    authorize_step_up_threshold: { type: number, description: The score at which a payment gets `STEP_UP`. }
    risk_score_hard_decline: { type: number, description: The risk score at which a payment is declined outright. }
    cts_green_threshold: { type: number, description: The trust score at which the green zone starts. }
    cts_amber_threshold: { type: number, x-evidence: inferred, description: The boundary of the amber zone. }
    cts_red_threshold: { type: number, x-evidence: inferred, description: The boundary of the red zone. }
    verified_min_successful_txns: { type: integer, description: The approved payments that `VERIFIED` asks for. }
    trusted_min_successful_txns:
      description: The approved payments that `TRUSTED` asks for.
      type: integer
      x-evidence: inferred

ThresholdsRequest:
  description: |
    The thresholds to change. Null takes one back to the platform's value; an empty object gets a 400. The vendor
    names only some thresholds, so others are allowed, and it states no ranges.
  type: object
  additionalProperties: true
  properties:
    authorize_step_up_threshold: { type: [number, 'null'], description: The score at which a payment gets `STEP_UP`. }
    risk_score_hard_decline:
      description: The risk score at which a payment is declined outright.
      type: [number, 'null']
    cts_green_threshold:
      description: The trust score at which the green zone starts. It has to lie above amber's.
      type: [number, 'null']
    cts_amber_threshold:
      description: The boundary of the amber zone, between green's and red's. The field's name is a guess.
      type: [number, 'null']
      x-evidence: inferred
    cts_red_threshold:
      description: The boundary of the red zone, below amber's. The field's name is a guess.
      type: [number, 'null']
      x-evidence: inferred
    verified_min_successful_txns:
      description: The approved payments that `VERIFIED` asks for.
      type: [integer, 'null']
      minimum: 0
      x-enforced: false
    trusted_min_successful_txns:
      description: The approved payments that `TRUSTED` asks for. The field's name is a guess.
      type: [integer, 'null']
      minimum: 0
      x-conditional: [0]
      x-evidence: inferred

ThresholdSettings:
  description: The thresholds in force, and where they come from.
  type: object
  required: [thresholds, overrides, platform_defaults]
  properties:
    thresholds:
      { $ref: '#/Thresholds', description: "What applies: your value where you set one, else the platform's." }
    overrides: { $ref: '#/Thresholds', description: The values that you set. }
    platform_defaults: { $ref: '#/Thresholds', description: What would apply without them. }

ThresholdsUpdate:
  description: Confirms a change of thresholds.
  type: object
  required: [status, fields_changed, effective_thresholds]
  properties:
    status: { type: string, x-known-values: [updated], description: What was done. }
    fields_changed:
      description: The names of the thresholds that changed.
      type: array
      items: { type: string }
    effective_thresholds: { $ref: '#/Thresholds', description: What applies now. }

ThresholdsReset:
  description: Confirms that no override is left.
  type: object
  required: [status, message]
  properties:
    status: { type: string, x-known-values: [reset], description: What was done. }
    message: { type: string, description: The same in words. }
