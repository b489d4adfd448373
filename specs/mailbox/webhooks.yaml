packageReceived:
  post:
    operationId: onPackageReceived
    tags: [Webhooks]
    summary: package.received
    description: The facility has checked in a package for one of the agent's mailboxes.
    security: []
    parameters: &signature
      - $ref: 'parameters.yaml#/WebhookSignature'
    requestBody:
      description: The new package. The vendor's two samples differ, so only what both show is required.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/PackageReceivedEvent' }
          example:
            event: package.received
            package_id: &packageId 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
            mailbox_id: MB-4Q8D6T2W
            suite: 4Q8D
            agent: records-clerk
            carrier: ups
            tracking: 1Z58W0E70391726405
            tracking_number: 1Z58W0E70391726405
            weight_oz: 27.5
            dimensions: { length: 14, width: 10, height: 3 }
            photos: [https://cdn.example.com/photos/4Q8D-front.jpg]
            received_at: '2026-09-22T16:12:40Z'
            mailbox_md: &instructions "# Default Handling\n\nKeep everything until I decide.\n"
            mailbox_md_version: 1
            mailbox_md_hash: &hash de405ccbcf462a6ee0d900a3d02866bc6fa6d74e5b1a55b49e1f826e5dbe81fc
    responses: &acknowledged
      2XX: { $ref: 'responses.yaml#/Acknowledged' }

packageStatusChanged:
  post:
    operationId: onPackageStatusChanged
    tags: [Webhooks]
    summary: package.status_changed
    description: A package has moved to another state.
    security: []
    parameters: *signature
    requestBody:
      description: The package and its new state. The vendor names the event and shows no body.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/PackageStatusChangedEvent' }
          example:
            event: package.status_changed
            package_id: *packageId
            mailbox_id: MB-4Q8D6T2W
            status: stored
            previous_status: received
            mailbox_md: *instructions
            mailbox_md_version: 1
            mailbox_md_hash: *hash
    responses: *acknowledged

packageForwardingRequested:
  post:
    operationId: onPackageForwardingRequested
    tags: [Webhooks]
    summary: package.forwarding_requested
    description: Someone has asked for a package to be shipped on.
    security: []
    parameters: *signature
    requestBody:
      description: The package and its forwarding. The vendor names the event and shows no body.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/ForwardingRequestedEvent' }
          example:
            event: package.forwarding_requested
            package_id: *packageId
            mailbox_id: MB-4Q8D6T2W
            forwarding_request_id: 6d27b9e3-08a5-4f71-92cd-e4b6a1f3075c
            status: pending
            estimated_cost_cents: 900
            mailbox_md: *instructions
            mailbox_md_version: 1
            mailbox_md_hash: *hash
    responses: *acknowledged

actionRequested:
  post:
    operationId: onActionRequested
    tags: [Webhooks]
    summary: action.requested
    description: An action on a package has joined the facility's queue.
    security: []
    parameters: *signature
    requestBody:
      description: The queued action. The vendor names the event and shows no body.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/ActionEvent' }
          example:
            event: action.requested
            package_id: *packageId
            action_id: &actionId a8f14c63-5e97-4b20-8d3f-39c7e0b5d612
            action_type: photograph
            status: pending
            cost_cents: 150
            mailbox_md: *instructions
            mailbox_md_version: 1
            mailbox_md_hash: *hash
    responses: *acknowledged

actionCompleted:
  post:
    operationId: onActionCompleted
    tags: [Webhooks]
    summary: action.completed
    description: The facility has carried out an action.
    security: []
    parameters: *signature
    requestBody:
      description: The finished action. The vendor names the event and shows no body.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/ActionEvent' }
          example:
            event: action.completed
            package_id: *packageId
            action_id: *actionId
            action_type: photograph
            status: completed
            cost_cents: 150
            mailbox_md: *instructions
            mailbox_md_version: 1
            mailbox_md_hash: *hash
    responses: *acknowledged

actionFailed:
  post:
    operationId: onActionFailed
    tags: [Webhooks]
    summary: action.failed
    description: The facility could not carry out an action.
    security: []
    parameters: *signature
    requestBody:
      description: The failed action. The vendor names the event and shows no body.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/ActionEvent' }
          example:
            event: action.failed
            package_id: *packageId
            action_id: *actionId
            action_type: open_and_scan
            status: failed
            error_message: The box holds nothing that can be scanned.
            mailbox_md: *instructions
            mailbox_md_version: 1
            mailbox_md_hash: *hash
    responses: *acknowledged

mailSubmitted:
  post:
    operationId: onMailSubmitted
    tags: [Webhooks]
    summary: mail.submitted
    description: A letter was accepted and waits for the printer.
    security: []
    parameters: *signature
    requestBody:
      description: &namedFields The letter. The vendor names the fields, apart from the address's, and shows no body.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/MailEvent' }
          example:
            event: mail.submitted
            outbound_mail_id: &mailId f63b2a08-71de-4c94-85a3-c9e4d1067b2f
            status: submitted
            mail_class: certified
            recipient_name: Harlow Property Management
            recipient_line1: 82 Alder Court
            recipient_city: Boise
            recipient_state: ID
            recipient_zip: '83702'
            tracking_number: null
            carrier: null
            cost_cents: 600
            pdf_url: https://files.example.com/mail/f63b2a08.pdf?token=Vb71kQ
            callback_url: https://api.example.com/v1/mail/f63b2a08-71de-4c94-85a3-c9e4d1067b2f
            mailbox_md: *instructions
            mailbox_md_version: 1
            mailbox_md_hash: *hash
    responses: *acknowledged

mailPrinting:
  post:
    operationId: onMailPrinting
    tags: [Webhooks]
    summary: mail.printing
    description: A letter is at the printer, and can no longer be cancelled.
    security: []
    parameters: *signature
    requestBody:
      description: *namedFields
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/MailEvent' }
          example:
            event: mail.printing
            outbound_mail_id: *mailId
            status: printing
            mail_class: certified
            cost_cents: 600
            mailbox_md: *instructions
            mailbox_md_version: 1
    responses: *acknowledged

mailMailed:
  post:
    operationId: onMailMailed
    tags: [Webhooks]
    summary: mail.mailed
    description: A letter is with the carrier, and has its tracking number.
    security: []
    parameters: *signature
    requestBody:
      description: *namedFields
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/MailEvent' }
          example:
            event: mail.mailed
            outbound_mail_id: *mailId
            status: mailed
            mail_class: certified
            tracking_number: '9407100000000418265390'
            carrier: usps
            cost_cents: 600
            mailbox_md: *instructions
            mailbox_md_version: 1
    responses: *acknowledged

mailDelivered:
  post:
    operationId: onMailDelivered
    tags: [Webhooks]
    summary: mail.delivered
    description: A letter is known to have reached its recipient.
    security: []
    parameters: *signature
    requestBody:
      description: *namedFields
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/MailEvent' }
          example:
            event: mail.delivered
            outbound_mail_id: *mailId
            status: delivered
            mail_class: certified
            tracking_number: '9407100000000418265390'
            carrier: usps
            cost_cents: 600
            mailbox_md: *instructions
            mailbox_md_version: 1
    responses: *acknowledged

mailFailed:
  post:
    operationId: onMailFailed
    tags: [Webhooks]
    summary: mail.failed
    description: A letter could not be printed or posted. `error_message` says why.
    security: []
    parameters: *signature
    requestBody:
      description: *namedFields
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/MailEvent' }
          example:
            event: mail.failed
            outbound_mail_id: *mailId
            status: failed
            mail_class: certified
            cost_cents: 600
            error_message: The carrier does not know this address.
            mailbox_md: *instructions
            mailbox_md_version: 1
    responses: *acknowledged

mailCancelled:
  post:
    operationId: onMailCancelled
    tags: [Webhooks]
    summary: mail.cancelled
    description: A letter was withdrawn before it reached the printer.
    security: []
    parameters: *signature
    requestBody:
      description: *namedFields
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: 'schemas/events.yaml#/MailEvent' }
          example:
            event: mail.cancelled
            outbound_mail_id: *mailId
            status: cancelled
            mail_class: certified
            cost_cents: 600
            mailbox_md: *instructions
            mailbox_md_version: 1
    responses: *acknowledged

AgentEvents:
  '{$request.body#/webhook_url}':
    post:
      operationId: onAgentEvent
      tags: [Webhooks]
      summary: An event of this agent
      description: Each of the webhooks that passes the agent's filters. `event` or `event_type` tells which one.
      security: []
      parameters: *signature
      requestBody:
        description: The body of the named webhook.
        required: true
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: 'schemas/events.yaml#/AgentEvent' }
            example:
              event: package.status_changed
              mailbox_md: *instructions
              mailbox_md_version: 1
              mailbox_md_hash: *hash
      responses: *acknowledged
