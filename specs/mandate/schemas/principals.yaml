PrincipalKind:
  description: Whether the Principal is a person or a business.
  type: string
  enum: [personal, merchant]

VerificationMode:
  description: |
    Who checks the identity. With `client_attested` you did, and the Principal counts as verified at once. With
    `platform_provider` the vendor's provider does, afterwards.
  type: string
  enum: [client_attested, platform_provider]

PrincipalRequest:
  description: A new Principal.
  type: object
  required: [principal_kind, program_ids, profile, verification]
  properties:
    principal_kind: { $ref: '#/PrincipalKind' }
    program_ids:
      description: Those of your Programs that the Principal joins.
      type: array
      minItems: 1
      items: { $ref: 'common.yaml#/ProgramId' }
    profile: { $ref: '#/PrincipalProfile' }
    verification: { $ref: '#/Verification' }
    client_customer_ref: { type: string, description: Your name for this customer. No two Principals can share one. }
    step_up: { $ref: '#/StepUpContact' }
    metadata: { $ref: 'common.yaml#/Metadata' }

PrincipalProfile:
  description: Who the Principal is.
  type: object
  required: [display_name, email]
  properties:
    display_name: { type: string, description: The person's or the business's name. }
    email: { type: string, format: email, description: The Principal's email address. }
    phone:
      description: The Principal's phone number, in E.164 form.
      type: string
      pattern: '^\+[1-9]\d{1,14}$'
    country: { $ref: 'common.yaml#/CountryAlpha2', description: Where the Principal is based. }

Verification:
  description: How the Principal's identity is established. `client_attested` needs an `attestation`.
  type: object
  required: [type, mode]
  x-guessed-required: [type, mode]
  properties:
    type:
      description: '`KYC` checks a person, `KYB` a business.'
      type: string
      enum: [KYC, KYB]
    mode: { $ref: '#/VerificationMode' }
    attestation: { $ref: '#/Attestation' }
  if:
    required: [mode]
    properties:
      mode: { const: client_attested }
  then:
    required: [attestation]

Attestation:
  description: Your word that you checked the identity. The vendor shows these fields, but not which it insists on.
  type: object
  properties:
    attested_by:
      { type: string, x-enforced: false, description: 'Who vouches for the check, such as an email address.' }
    scope: { type: string, x-enforced: false, description: How far the check went. }
    statement: { type: string, x-enforced: false, description: What you declare to have done. }
    evidence_ref: { type: string, x-enforced: false, description: Where your own records hold the proof. }

StepUpContact:
  description: How to reach the Principal when a payment needs their confirmation.
  type: object
  required: [method]
  x-guessed-required: [method]
  properties:
    method:
      description: The channel to use.
      type: string
      enum: [sms, email]
    phone: { type: string, description: The number that text messages go to. }

Principal:
  description: A person or merchant on whose behalf agents spend.
  type: object
  required: [id, principal_kind, verification_status, risk_tier, client_customer_ref]
  properties: &principalFields
    id: { $ref: 'common.yaml#/PrincipalId' }
    client_id: { $ref: 'common.yaml#/ClientId', description: The Client that registered it. }
    principal_kind: { $ref: '#/PrincipalKind' }
    client_customer_ref: { type: [string, 'null'], description: 'Your name for this customer, if you sent one.' }
    verification_status:
      description: How far the identity check has come. The vendor shows `VERIFIED`; the spelling `PENDING` is a guess.
      type: string
      x-known-values: [VERIFIED, PENDING]
    verification_mode: { $ref: '#/VerificationMode' }
    risk_tier:
      description: The vendor's risk class for the Principal, or null before it has one.
      type: [string, 'null']
      x-known-values: [LOW]
    programs:
      description: The Programs that it is enrolled in.
      type: array
      items: { $ref: 'common.yaml#/ProgramId' }
    agents:
      description: Its agents. The vendor shows only an empty list; `listPrincipalAgents` has a known shape.
      type: array
      items:
        description: An agent, as its id or as an object.
        type: [string, object]
        additionalProperties: true
        x-evidence: inferred
    verification_session: { $ref: '#/VerificationSession' }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was registered. }

RegisteredPrincipal:
  description: A Principal as its registration returns it, with every field.
  type: object
  required:
    - id
    - client_id
    - principal_kind
    - client_customer_ref
    - verification_status
    - verification_mode
    - risk_tier
    - programs
    - agents
    - verification_session
    - created_at
  properties: *principalFields

VerificationSession:
  description: The open check of a `platform_provider` Principal, else null. The vendor does not show its fields.
  type: [object, 'null']
  x-evidence: inferred
  additionalProperties: true
  properties:
    id: { type: string, description: The check's id. }
    url: { type: string, description: The page on which the Principal proves who they are. }
    status: { type: string, description: How far the check has come. }
    expires_at: { $ref: 'common.yaml#/Timestamp', description: When the check lapses. }

EnrollmentRequest:
  description: A Program for a Principal to join.
  type: object
  required: [program_id]
  properties:
    program_id: { $ref: 'common.yaml#/ProgramId', description: One of your Programs. }

Enrollment:
  description: Where a Principal is enrolled.
  type: object
  required: [principal_id, programs]
  properties:
    principal_id: { $ref: 'common.yaml#/PrincipalId' }
    programs:
      description: All its Programs, the earlier ones included.
      type: array
      items: { $ref: 'common.yaml#/ProgramId' }

SandboxKey:
  description: A Principal's key to the vendor's sandbox.
  type: object
  required: [principal_id, api_key, env, message]
  properties:
    principal_id: { $ref: 'common.yaml#/PrincipalId' }
    api_key:
      description: The Principal key. Store it now, since no later reply has it.
      type: string
      pattern: '^mdt_test_'
      x-secret: true
    env: { type: string, x-known-values: [sandbox], description: The environment in which the key works. }
    message: { type: string, description: A note on how to use the key. }
