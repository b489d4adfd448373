EventName:
  description: The name of a webhook event.
  type: string
  enum:
    - package.received
    - package.status_changed
    - package.forwarding_requested
    - action.requested
    - action.completed
    - action.failed
    - mail.submitted
    - mail.printing
    - mail.mailed
    - mail.delivered
    - mail.failed
    - mail.cancelled

AgentEvent:
  description: |
    What every event has: its name, in either of two fields, and the agent's current MAILBOX.md. There is no event id.
    The vendor's `openclaw` payload format, which folds the instructions into a text message, is not described here.
  type: object
  # The evidence sits on the fields: here it would pass through `allOf` to the guessed fields of each event.
  anyOf:
    - required: [event]
    - required: [event_type]
  properties:
    event: { $ref: '#/EventName', x-evidence: documented }
    event_type:
      $ref: '#/EventName'
      description: The event's name, in bodies that have no `event`.
      x-evidence: documented
    mailbox_md: { type: [string, 'null'], x-evidence: documented, description: The agent's instructions in Markdown. }
    mailbox_md_version:
      { type: [integer, 'null'], x-evidence: documented, description: 'Their version, for `X-Mailbox-MD-Version`.' }
    mailbox_md_hash: { type: [string, 'null'], x-evidence: documented, description: Their hex SHA-256. }

PackageReceivedEvent:
  description: The body of `package.received`.
  type: object
  required: [package_id, carrier, weight_oz]
  allOf:
    - $ref: '#/AgentEvent'
  properties:
    package_id: &packageId { type: string, description: The package's id. }
    mailbox_id: &mailboxId { type: string, description: The mailbox that the package came to. }
    suite: { type: string, description: That mailbox's reference code. }
    agent: { type: string, description: The agent's name. }
    carrier: { $ref: 'common.yaml#/Carrier', x-guessed-non-null: true }
    tracking: { type: [string, 'null'], description: The carrier's number for the package. }
    tracking_number: { type: [string, 'null'], description: 'The same number, in bodies that have no `tracking`.' }
    weight_oz: { type: [number, 'null'], description: Its weight in ounces. }
    dimensions: { $ref: 'packages.yaml#/Dimensions' }
    photos:
      description: The URLs of its photos.
      type: array
      items: { type: string, format: uri }
    received_at: { $ref: 'common.yaml#/Timestamp', description: When the facility checked it in. }

PackageStatusChangedEvent:
  description: The body of `package.status_changed`.
  type: object
  allOf:
    - $ref: '#/AgentEvent'
  properties:
    package_id: *packageId
    mailbox_id: *mailboxId
    status: { $ref: 'packages.yaml#/PackageStatus', description: The state that it is in now. }
    previous_status: { $ref: 'packages.yaml#/PackageStatus', description: The state that it has left. }

ForwardingRequestedEvent:
  description: The body of `package.forwarding_requested`.
  type: object
  allOf:
    - $ref: '#/AgentEvent'
  properties:
    package_id: *packageId
    mailbox_id: *mailboxId
    forwarding_request_id: { type: string, description: The forwarding's id. }
    status: { type: string, x-known-values: [pending], description: How far the forwarding has come. }
    estimated_cost_cents: { type: integer, description: 'What it is expected to cost, in US cents.' }

ActionEvent:
  description: The body of the `action.*` events.
  type: object
  allOf:
    - $ref: '#/AgentEvent'
  properties:
    package_id: *packageId
    mailbox_id: *mailboxId
    action_id: { type: string, description: The action's id. }
    action_type: { $ref: 'actions.yaml#/ActionType' }
    status: { $ref: 'actions.yaml#/ActionStatus' }
    cost_cents: { type: integer, description: 'What the action is billed at, in US cents.' }
    error_message: { type: [string, 'null'], description: 'In `action.failed`, the cause.' }

MailEvent:
  description: The body of the `mail.*` events.
  type: object
  required: [outbound_mail_id, mail_class, status]
  allOf:
    - $ref: '#/AgentEvent'
  properties:
    outbound_mail_id: { type: string, x-evidence: documented, description: The letter's id. }
    status: { $ref: 'mail.yaml#/MailStatus', x-evidence: documented }
    mail_class: { $ref: 'mail.yaml#/MailClass', x-evidence: documented }
    recipient_name: { type: string, description: Whom it is for. }
    recipient_line1: { type: string, description: Their street and number. }
    recipient_line2: { type: [string, 'null'], description: 'Their flat, floor or suite.' }
    recipient_city: { type: string, description: Their city. }
    recipient_state: { type: string, description: Their state. }
    recipient_zip: { type: string, description: Their ZIP code. }
    recipient_country: { type: string, description: Their country's code. }
    tracking_number: { type: [string, 'null'], x-evidence: documented, description: 'Its number, once it is posted.' }
    carrier: { type: [string, 'null'], x-evidence: documented, description: Who carries it. }
    cost_cents: { type: integer, x-evidence: documented, description: 'The price in US cents, surcharges included.' }
    pdf_url: { $ref: 'mail.yaml#/PdfUrl', x-evidence: documented }
    callback_url:
      description: The vendor does not explain it. Presumably it is where the letter can be read back.
      type: [string, 'null']
      x-evidence: documented
    error_message: { type: [string, 'null'], x-evidence: documented, description: 'In `mail.failed`, the cause.' }
