overlay: 1.1.0
info:
  title: Later updates to mailbox.bot, for outbound mail
  version: 1.0.0
x-source: The vendor's mailbox-bot-skill, mailbox-bot-print-and-mail and mailbox-mcp, under github.com/arbengine
actions:
  - target: $.components.schemas.MailStatus
    description: Two more states of a letter.
    update:
      description: |
        How far a letter has come. It goes from `submitted` through `printing` and `mailed` to `delivered`, unless it
        fails on the way or is cancelled before printing. The vendor later added `pending_approval`, for a letter that
        waits for consent, and `ready`, for one that is printed and not yet posted. It no longer lists `printing`.
      enum: &laterStates [pending_approval, ready]
      x-later-values: *laterStates
  - target: $.components.schemas.MailClass
    description: Letters can go by FedEx and UPS. Their prices go by zone, and are not known.
    update:
      enum: [fedex_ground, fedex_express, fedex_2day, fedex_overnight, ups_ground, ups_2day, ups_next_day]
  - target: $.components.schemas.MailRequest.properties
    description: A letter can be rehearsed, or held for approval.
    update:
      dry_run:
        description: Checks and prices the letter without making it. The reply is then a `MailDryRun`.
        type: boolean
      requires_approval:
        description: Holds the letter as `pending_approval`. It is paid for when it is approved.
        type: boolean
  - target: $.paths['/v1/mail'].post
    description: A letter can have a price cap, and is refused above it or when credit runs out.
    update:
      parameters:
        - name: X-Max-Cost-Cents
          in: header
          description: The most that the letter may cost, in US cents. A dearer one gets a 422.
          schema: { type: integer, minimum: 0, x-conditional: [0] }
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
        description: |
          The body of the 402 that refuses a letter for lack of credit. It also gives the balance and the shortfall, under
          names that are not known.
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
          description: A letter is printed, and not yet posted.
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

  - target: $.components.schemas.ErrorResponse.properties
    description: The vendor's own sample looks for a failure's code in a field of that name first.
    update:
      code: { type: string, description: 'The stable name of the failure, where it has one.' }

  - target: $['x-figures']
    description: The formats of a document, and the price of each signature that a class offers.
    update:
      documentFormats: [pdf, docx, jpg, png, txt, csv]
      signatureCents:
        priority: { direct: 500, adult: 1100 }
        certified: &certified { restricted: 1000 }
        certified_return_receipt: *certified
        fedex_ground: &fedex { indirect: 800, direct: 850, adult: 1100 }
        fedex_express: *fedex
        fedex_2day: *fedex
        fedex_overnight: *fedex
  - target: $.components.schemas.MailRequest.required[?@ == 'recipient_name']
    description: A company can be the only recipient.
    remove: true
  - target: $.components.schemas.MailRequest
    description: A letter can be more than a PDF, and has more options.
    update:
      anyOf: [{ required: [recipient_name] }, { required: [recipient_company] }]
      properties:
        document:
          description: |
            A PDF, DOCX, JPG, PNG, TXT or CSV file. Its name tells the format, so send a `File` that has one. "10 MB" is
            read as 10 MiB.
        recipient_name: { description: Whom the letter is for. It or `recipient_company` is needed. }
        recipient_company:
          { type: string, minLength: 1, x-evidence: inferred, description: The company that it is for. }
        return_company: { type: string, x-evidence: inferred, description: The company in the return address. }
        page_count:
          description: How many pages a document has that is not a PDF.
          type: integer
          minimum: 1
          x-evidence: inferred
        delivery_signature:
          description: |
            The signature to ask for on delivery, at a surcharge. FedEx offers `indirect`, `direct` and `adult`, priority
            mail `direct` and `adult`, certified mail `restricted`, and first class none.
          type: string
          enum: [none, indirect, direct, adult, restricted]
          x-conditional: [indirect, direct, adult, restricted]
        agent_notes: { type: string, x-evidence: inferred, description: A remark of the agent's on the letter. }
        metadata: { $ref: '#/components/schemas/FreeForm', description: 'Your own data, which reads and events echo.' }
        inbound_capture_id: { type: string, description: The UUID of forwarded mail that this letter answers. }
        postal_mail_thread_id: { type: string, description: The UUID of the thread that it belongs to. }
  - target: $.paths['/v1/mail'].post
    description: A dry run has a reply of its own.
    update:
      description: |
        Has the facility print a document and post it within the US. The price is that of the mail class, plus
        surcharges. Only an agent key will do, and its agent needs an active mailbox. With `dry_run`, it gives the price
        and makes no letter.
      requestBody:
        description: The document, the addresses and the printing options.
      responses:
        2XX:
          description: The outcome of a dry run. Its status is not known.
          x-evidence: documented
          x-requested-by: dry_run
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MailDryRun' }
              example:
                cost_cents: 600
                cost_display: $6.00
                cost_breakdown: { postage_cents: 600, delivery_signature_cents: 0 }
                human_review: {}
                warnings: []

  - target: $.components.schemas
    description: The replies to a dry run and to a cancellation, and what a price is made of.
    update:
      CostBreakdown:
        description: What a price is made of. These are the keys that have been seen, and there are more.
        type: object
        additionalProperties: true
        properties:
          postage_cents: { type: integer, description: 'The postage, in US cents.' }
          service_adjustment_cents: { type: integer, description: 'An adjustment for the mail class, in US cents.' }
          delivery_signature_cents: { type: integer, description: 'The surcharge for a signature, in US cents.' }
          first_class_baseline_adjustment_cents:
            { type: integer, description: 'An adjustment for first class, in US cents.' }
          color_printing_per_page_cents: { type: integer, description: 'What a page costs in color, in US cents.' }
          color_surcharge_per_page_cents: { type: integer, description: 'What color adds to a page, in US cents.' }
      MailDryRun:
        description: What a letter would cost. No letter was made.
        type: object
        required: [cost_cents, cost_display, cost_breakdown, human_review, warnings]
        properties:
          cost_cents: { type: integer, description: 'The price in US cents, surcharges included.' }
          cost_display: { type: string, description: 'The same price as text, with its dollar sign.' }
          cost_breakdown: &breakdown { $ref: '#/components/schemas/CostBreakdown' }
          human_review: &review
            $ref: '#/components/schemas/FreeForm'
            description: A summary for a person to check. Its keys are not known.
          warnings:
            description: What to know before sending, such as the key's policies. The form of an entry is not known.
            type: array
            items: {}
      MailCancellation:
        description: The outcome of cancelling a letter.
        type: object
        allOf:
          - $ref: '#/components/schemas/Confirmation'
        properties:
          outbound_mail: { $ref: '#/components/schemas/MailSummary' }
          refunded_credits_cents: { type: integer, description: 'The credit that this request gave back, in US cents.' }
          already_cancelled: { type: boolean, description: Whether an earlier request had cancelled it. }
          credit_balance_cents:
            { type: [integer, 'null'], description: 'The credit that the account has now, in US cents.' }
  - target: $.paths['/v1/mail/{id}'].delete
    description: A cancellation says what it refunded, and can be repeated.
    update:
      description: |
        Withdraws a letter that is not yet being printed, and refunds it. A repeat succeeds and refunds nothing. The keys
        and scope that it takes are inferred.
      responses:
        '200':
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MailCancellation' }
              example:
                outbound_mail: { id: *mailId, status: cancelled }
                refunded_credits_cents: 600
                already_cancelled: false
                credit_balance_cents: 2500

  - target: $.components.schemas['MailSummary','MailEvent'].properties.recipient_name.type
    description: A letter to a company has no name.
    remove: true
  - target: $.components.schemas['MailSummary','MailEvent'].properties
    description: Reads and events show the company, and echo the sender's own data.
    update:
      recipient_name: { type: [string, 'null'], description: Whom it is for; null if only a company is named. }
      recipient_company: { type: [string, 'null'], x-evidence: inferred, description: The company that it is for. }
      metadata: { $ref: '#/components/schemas/NullableFreeForm', description: The `metadata` that it was sent with. }
      tracking_number: { description: 'Its number, once it is posted. First class has none.' }
  - target: $.webhooks['mail.mailed'].post
    description: First class is not tracked.
    update:
      description: A letter is with the carrier. Unless it goes by first class, it has a tracking number.
  - target: $.components.schemas.MailSummary.properties
    description: A letter tells more of its price and its way.
    update:
      page_count: { description: How many pages the document has. }
      return_company: { type: [string, 'null'], x-evidence: inferred, description: The company in the return address. }
      cost_breakdown: *breakdown
      human_review: *review
      mailed_at:
        { $ref: '#/components/schemas/NullableTimestamp', x-evidence: inferred, description: When it was posted. }
      delivered_at: { $ref: '#/components/schemas/NullableTimestamp', x-evidence: inferred, description: When it came. }
      document_preview_url:
        description: Where the document can be looked at.
        type: [string, 'null']
        x-secret: true
        x-evidence: inferred
      carrier_delivery_failed: { type: boolean, x-evidence: inferred, description: Whether the carrier gave it up. }
      failure_stage:
        description: Where it failed, if that was after it was posted.
        type: [string, 'null']
        x-known-values: [carrier_delivery]
        x-evidence: inferred
      failure_source:
        description: How that failure became known.
        type: [string, 'null']
        x-known-values: [fedex_tracking]
        x-evidence: inferred
  - target: $.components.schemas.OutboundMail.required[?@ == 'pdf_url']
    description: Only old, unencrypted records still have a direct link to their document.
    remove: true
  - target: $.components.schemas.OutboundMail
    description: A single read adds the facility's photos.
    update:
      description: A letter. Only an old one is sure to have a link to its PDF.
      properties:
        fulfillment_photos:
          description: The photos that the facility took of it. The form of an entry is not known.
          type: array
          items: {}
          x-evidence: inferred

  - target: $.paths['/v1/mail'].get
    description: Letters can be searched, and filtered by their age.
    update:
      parameters:
        - name: q
          in: query
          description: Keeps only the letters that match this text.
          x-evidence: inferred
          x-filter: { match: search, evidence: inferred }
          schema: { type: string }
        - name: created_after
          in: query
          description: Keeps only the letters made at this moment or on this day, or later.
          x-evidence: inferred
          x-filter: { field: /created_at, match: from, evidence: inferred }
          schema: { $ref: '#/components/schemas/DateOrTimestamp' }
        - name: created_before
          in: query
          description: Keeps only the letters made at this moment or on this day, or earlier.
          x-evidence: inferred
          x-filter: { field: /created_at, match: until, evidence: inferred }
          schema: { $ref: '#/components/schemas/DateOrTimestamp' }
