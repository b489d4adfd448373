overlay: 1.0.0
info:
  title: Later updates to mailbox.bot, for outbound mail
  version: 1.0.0
x-source: github.com/arbengine/mailbox-bot-skill and github.com/arbengine/mailbox-bot-print-and-mail, both the vendor's
actions:
  - target: $.components.schemas.MailStatus
    description: Two more states of a letter.
    update:
      description: |
        How far a letter has come. It goes from `submitted` through `printing` and `mailed` to `delivered`, unless it
        fails on the way or is cancelled before printing. The vendor later added `pending_approval`, for a letter that
        waits for consent, and `ready`, which we take to mean printed and not yet posted.
      enum: [pending_approval, ready]
  - target: $.components.schemas.MailClass
    description: Letters can go by FedEx and UPS. No prices are known for these classes.
    update:
      enum: [fedex_ground, fedex_express, fedex_2day, fedex_overnight, ups_ground, ups_2day, ups_next_day]
  - target: $.components.schemas.MailRequest.properties
    description: A letter can be rehearsed, or held for approval.
    update:
      dry_run:
        description: Tries the request without posting anything. The source does not show how the reply differs.
        type: boolean
      requires_approval: { type: boolean, description: Holds the letter as `pending_approval` until it is approved. }
  - target: $.paths['/v1/mail'].post
    description: A letter can have a price cap, and is refused above it or when credit runs out.
    update:
      parameters:
        - name: X-Max-Cost-Cents
          in: header
          description: The most that the letter may cost. A dearer one gets a 422.
          schema: { type: integer, minimum: 0 }
          example: 1500
      responses:
        '402':
          description: The account has too little credit for the letter.
          x-evidence: documented
          x-error-codes: [INSUFFICIENT_CREDITS]
          content:
            application/json:
              schema: { $ref: '#/components/schemas/InsufficientCredits' }
              example: { error: INSUFFICIENT_CREDITS, billing_url: 'https://dashboard.example.com/billing' }
        '422':
          description: The letter would cost more than `X-Max-Cost-Cents`. The source gives the status, but no code.
          x-evidence: documented
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ErrorResponse' }
              example: { error: The mail would cost more than the limit. }
  - target: $.components.responses.MailConflict
    description: A duplicate letter is refused.
    update:
      description: |
        `X-Mailbox-MD-Version` is not the current version, or the letter duplicates an earlier one. It is inferred that
        an `Idempotency-Key` reused for another letter gets a 409 too.
      x-error-codes: [DUPLICATE_OUTBOUND_MAIL]
  - target: $.components.schemas.ErrorResponse.properties.error
    description: The codes of those refusals.
    update: { x-known-values: [INSUFFICIENT_CREDITS, DUPLICATE_OUTBOUND_MAIL] }
  - target: $.components.schemas
    description: The body of the 402.
    update:
      InsufficientCredits:
        description: The body of the 402 that refuses a letter for lack of credit.
        type: object
        required: [billing_url]
        allOf:
          - $ref: '#/components/schemas/ErrorResponse'
        properties:
          billing_url: { type: string, format: uri, description: The page on which to buy more. }
  - target: $.webhooks
    description: The events of the two new states.
    update:
      mail.pending_approval:
        post:
          operationId: onMailPendingApproval
          tags: [Webhooks]
          summary: mail.pending_approval
          description: A letter is held until someone approves it.
          security: []
          parameters: &signature
            - $ref: '#/components/parameters/WebhookSignature'
          requestBody:
            description: &likeOthers The letter, presumably as in the other mail events.
            required: true
            x-evidence: inferred
            content:
              application/json:
                schema: { $ref: '#/components/schemas/MailEvent' }
                example:
                  event: mail.pending_approval
                  outbound_mail_id: &mailId f63b2a08-71de-4c94-85a3-c9e4d1067b2f
                  status: pending_approval
                  mail_class: certified
                  cost_cents: 600
                  mailbox_md: &instructions "# Default Handling\n\nKeep everything until I decide.\n"
                  mailbox_md_version: 1
          responses: &acknowledged
            2XX: { $ref: '#/components/responses/Acknowledged' }
      mail.ready:
        post:
          operationId: onMailReady
          tags: [Webhooks]
          summary: mail.ready
          description: A letter has become `ready`, which we take to mean printed and not yet posted.
          security: []
          parameters: *signature
          requestBody:
            description: *likeOthers
            required: true
            x-evidence: inferred
            content:
              application/json:
                schema: { $ref: '#/components/schemas/MailEvent' }
                example:
                  event: mail.ready
                  outbound_mail_id: *mailId
                  status: ready
                  mail_class: certified
                  cost_cents: 600
                  mailbox_md: *instructions
                  mailbox_md_version: 1
          responses: *acknowledged
