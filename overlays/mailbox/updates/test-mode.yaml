overlay: 1.0.0
info:
  title: Later updates to mailbox.bot, for test keys and test letters
  version: 1.0.0
x-source: github.com/arbengine/mailbox-bot-print-and-mail and github.com/arbengine/mailbox-mcp, both the vendor's
actions:
  - target: $.components.schemas.MailSummary.properties
    description: A test letter is priced, but costs nothing.
    update:
      test_mode: &testMode { type: boolean, description: 'Whether it is a test letter, which is never printed.' }
      estimated_live_cost_cents:
        description: What a test letter would cost for real, in US cents. Its `cost_cents` is 0.
        type: [integer, 'null']
  - target: $.components.schemas.MailEvent.properties
    description: Its events say so too.
    update: { test_mode: *testMode }
  - target: $.components.schemas.MailDryRun.properties
    description: So, presumably, does a test key's dry run.
    update:
      test_mode: { type: boolean, x-evidence: inferred, description: Whether the key is a test key. }
      estimated_live_cost_cents:
        description: For a test key, what the letter would cost for real, in US cents.
        type: [integer, 'null']
        x-evidence: inferred
  - target: $.paths['/v1/mail'].get.parameters
    description: Test and live letters are listed apart.
    update:
      name: test_mode
      in: query
      x-filter: { evidence: inferred }
      description: Keeps only test letters, or only live ones. An agent key gets those of its own kind by default.
      x-evidence: inferred
      schema: { type: boolean }

  - target: $.components.schemas
    description: What the two operations for testing take and give.
    update:
      TestMailRequest:
        description: A made-up letter. Whatever is left out is made up too.
        type: object
        properties:
          recipient_name: { type: string, description: Whom the letter is for. }
          recipient_company: { type: string, description: Their company. }
          recipient_line1: { type: string, description: Their street and number. }
          recipient_city: { type: string, description: Their city. }
          recipient_state: { type: string, description: Their state. }
          recipient_zip: { type: string, description: Their ZIP code. }
          mail_class: { $ref: '#/components/schemas/MailClass' }
          page_count: { type: integer, minimum: 1, maximum: 100, description: How many pages to price. }
          color: { type: boolean, description: Prices it in color. }
          agent_notes: { type: string, description: A remark of the agent's on the letter. }
          metadata: { $ref: '#/components/schemas/FreeForm', description: Comes back in reads and events. }
      TestMailReply:
        description: A test letter, and what was done to it.
        type: object
        x-wraps: outbound_mail
        required: [outbound_mail, message]
        properties:
          outbound_mail:
            description: The letter.
            type: object
            required: [id]
            allOf:
              - $ref: '#/components/schemas/MailSummary'
            properties:
              id: { type: string, description: The letter's id. }
          message: { type: string, description: The outcome in words. }

  - target: $.paths
    description: A test letter can be made without a document, and moved along at will.
    update:
      /v1/test/mail:
        post:
          operationId: createTestMail
          tags: [Outbound mail]
          summary: Make a test letter
          description: |
            Makes a letter that is never printed or charged, and sends `mail.submitted` for it. The keys and scope that
            it takes are inferred.
          x-effect: write
          security: &senders [{ memberKey: [mail.send] }, { agentKey: [mail.send] }]
          requestBody:
            description: The letter. That it travels as JSON, under the names of the vendor's MCP tool, is inferred.
            x-evidence: inferred
            content:
              application/json:
                schema: { $ref: '#/components/schemas/TestMailRequest' }
                example: { recipient_name: Harlow Property Management, mail_class: certified, page_count: 2 }
          responses:
            2XX:
              description: The test letter. The exact status is not known.
              x-evidence: inferred
              content:
                application/json:
                  schema: { $ref: '#/components/schemas/TestMailReply' }
                  example:
                    outbound_mail:
                      id: &mailId f63b2a08-71de-4c94-85a3-c9e4d1067b2f
                      status: submitted
                      mail_class: certified
                      recipient_name: Harlow Property Management
                      page_count: 2
                      cost_cents: 0
                      estimated_live_cost_cents: 600
                      test_mode: true
                    message: The test letter is submitted.
              links:
                advanceTestMail:
                  operationId: advanceTestMail
                  description: Move the letter along.
                  parameters: &created { id: '$response.body#/outbound_mail/id' }
                getMail: { operationId: getMail, description: Read it back., parameters: *created }
            '400': { $ref: '#/components/responses/Invalid' }
            '401': &unauthorized { $ref: '#/components/responses/Unauthorized' }
            '403': &forbidden { $ref: '#/components/responses/Forbidden' }
            '404':
              description: There is no active mailbox to send from, presumably as for a real letter.
              x-evidence: inferred
              x-account-state: { needs: an agent with an active mailbox }
              content: &envelope
                application/json:
                  schema: { $ref: '#/components/schemas/ErrorResponse' }
                  example: { error: The request was refused. }
            '429': &rateLimited { $ref: '#/components/responses/RateLimited' }
            '500': &serverError { $ref: '#/components/responses/ServerError' }
      /v1/test/mail/{id}/advance:
        post:
          operationId: advanceTestMail
          tags: [Outbound mail]
          summary: Advance a test letter
          description: |
            Takes a test letter one step along `submitted`, `ready`, `mailed` and `delivered`, and sends that step's
            event. The keys and scope that it takes are inferred.
          x-effect: write
          security: *senders
          parameters:
            - $ref: '#/components/parameters/MailId'
          responses:
            2XX:
              description: The letter after the step. The exact status is not known.
              x-evidence: inferred
              content:
                application/json:
                  schema: { $ref: '#/components/schemas/TestMailReply' }
                  example:
                    outbound_mail: { id: *mailId, status: ready, mail_class: certified, cost_cents: 0, test_mode: true }
                    message: The test letter is ready.
            '401': *unauthorized
            '403': *forbidden
            '404': { $ref: '#/components/responses/NotFound' }
            '409':
              description: The letter waits for approval, or has come to its end.
              x-evidence: inferred
              content: *envelope
            '429': *rateLimited
            '500': *serverError

  - target: $.components.headers
    description: The header that marks the reply to a test key.
    update:
      TestMode:
        description: Present when the key is a test key, whose records are kept apart from the live ones.
        x-evidence: documented
        schema: { type: boolean }
        example: true
  - target: $.paths['/v1/mail','/v1/mail/{id}','/v1/test/mail','/v1/test/mail/{id}/advance'].*.responses['200','201','2XX']
    description: The vendor shows it on outbound mail.
    update:
      headers:
        X-Test-Mode: { $ref: '#/components/headers/TestMode' }
