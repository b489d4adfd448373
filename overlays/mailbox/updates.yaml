overlay: 1.0.0
info:
  title: Later updates to the mailbox.bot API
  version: 1.0.0
x-source: github.com/arbengine/mailbox-bot-skill and github.com/arbengine/mailbox-bot-print-and-mail, both the vendor's
# These sources also name /v1/inbound-items, /v1/batch-mail, /v1/postal-threads and /v1/test/…, but say too little of
# them to specify.
actions:
  - target: $.servers
    description: A second server.
    update:
      url: https://mailbox.bot/api
      description: Also serves the `/v1` paths. The discovery documents are not known to be under it.

  - target: $['x-webhook-delivery'].signatureForms
    description: A second form of signature, which covers the time of sending.
    update: { value: '{keyPrefix}:t={timestamp},v1={signature}', signed: '{timestamp}.{body}' }
  - target: $.components.parameters.WebhookSignature
    description: The header takes either form.
    update:
      description: |
        An HMAC-SHA256 in hex under the agent's signing key, in one of two forms. `sha256=<hex>` covers the raw body.
        `<key prefix>:t=<Unix seconds>,v1=<hex>` covers `<seconds>.<raw body>`.
      schema: { pattern: '^(sha256|[^:]+:t=\d+,v1)=[0-9a-f]{64}$' }

  - target: $.components.parameters.InstructionsVersion
    description: A member key may leave out the MAILBOX.md version.
    update:
      description: |
        The `version` of the MAILBOX.md that the caller is acting on. Any but the current one gets a 409. An agent key
        must send it; a member key need not.
      required: false
      x-required-with: [agentKey]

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

  - target: $.components.schemas.CredentialRequest.properties
    description: An agent key can be a test key.
    update:
      environment:
        $ref: '#/components/schemas/KeyEnvironment'
        description: '`test` gives a key that starts with `sk_agent_test_`. `prod` is inferred from member keys.'
  - target: $.components.securitySchemes.agentKey
    description: The prefix of such a key.
    update: { x-key-prefixes: [sk_agent_test_] }

  - target: $.components.schemas
    description: Deliveries can authenticate in other ways, and come in other formats.
    update:
      WebhookAuthType:
        description: How a delivery proves its origin, by a signature, a bearer token or a token in a header.
        type: string
        enum: [hmac, bearer, header]
      PayloadFormat:
        description: How event bodies are laid out. The webhooks here describe what is sent when none is chosen.
        type: string
        x-known-values: [openclaw]
  - target: $.components.schemas.WebhookSettingsUpdate.properties
    description: The settings that choose them.
    update:
      auth_type: { $ref: '#/components/schemas/WebhookAuthType' }
      auth_token: { type: string, x-secret: true, description: The token that `bearer` and `header` deliveries carry. }
      payload_format: { $ref: '#/components/schemas/PayloadFormat' }
  - target: $.components.schemas['WebhookSettings','UpdatedWebhookSettings'].properties
    description: Presumably they can be read back, apart from the token.
    update:
      auth_type: { $ref: '#/components/schemas/WebhookAuthType', x-evidence: inferred }
      payload_format: { $ref: '#/components/schemas/PayloadFormat', x-evidence: inferred }

  - target: $.components.schemas.EventName.enum
    description: The list of event names is open.
    remove: true
  - target: $.components.schemas.EventName
    description: The names that are known.
    update:
      x-known-values:
        - package.received
        - package.status_changed
        - package.forwarding_requested
        - action.requested
        - action.completed
        - action.failed
        - mail.pending_approval
        - mail.submitted
        - mail.printing
        - mail.ready
        - mail.mailed
        - mail.delivered
        - mail.failed
        - mail.cancelled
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

  - target: $.components.schemas.PackagePage.additionalProperties
    description: The package list is no longer free-form. Other fields stay allowed, as in any response.
    remove: true
  - target: $.components.schemas.PackagePage
    description: Its shape. The source for it is old, so it stays inferred and requires nothing.
    update:
      description: One page of packages, as older material of the vendor's shows it.
      properties:
        packages:
          description: The packages on this page.
          type: array
          items: { $ref: '#/components/schemas/PackageSummary' }
        pagination: { $ref: '#/components/schemas/Pagination' }
  - target: $.paths['/v1/packages'].get
    description: With that shape, the list can be paged and leads to its packages.
    update:
      x-paging:
        style: offset
        items: /packages
        itemId: /package_id
        parameter: offset
        sizeParameter: limit
        total: /pagination/total
        hasMore: /pagination/has_more
      responses:
        '200':
          content:
            application/json:
              example:
                packages:
                  - package_id: 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
                    mailbox_id: MB-4Q8D6T2W
                    agent_id: 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
                    carrier: ups
                    tracking_number: 1Z58W0E70391726405
                    weight_oz: 27.5
                    status: stored
                    received_at: '2026-09-22T16:12:40Z'
                pagination: { total: 1, limit: 20, offset: 0, has_more: false }
          links:
            getPackage:
              operationId: getPackage
              description: Read a listed package.
              parameters: &listed { package_id: '$response.body#/packages/0/package_id' }
            listPackagePhotos: { operationId: listPackagePhotos, description: List its photos., parameters: *listed }
            listActions: { operationId: listActions, description: List its actions., parameters: *listed }
            listForwardingRequests:
              operationId: listForwardingRequests
              description: List its forwardings.
              parameters: *listed
            listScans: { operationId: listScans, description: List its scans., parameters: *listed }
            listTags: { operationId: listTags, description: List its tags., parameters: *listed }
            listNotes: { operationId: listNotes, description: List its notes., parameters: *listed }
