mail:
  post:
    operationId: sendMail
    tags: [Outbound mail]
    summary: Send a letter
    description: |
      Has the facility print a PDF and post it. The price is that of the mail class, plus surcharges for color and for
      printing on both sides. Only an agent key will do, and its agent needs an active mailbox.
    x-effect: spend
    x-idempotency: { in: header, name: Idempotency-Key }
    security: [{ agentKey: [mail.send] }]
    parameters:
      - $ref: '../parameters.yaml#/InstructionsVersion'
      - $ref: '../parameters.yaml#/IdempotencyKey'
    requestBody:
      description: The PDF, the addresses and the printing options.
      required: true
      x-evidence: documented
      content:
        multipart/form-data:
          schema: { $ref: '../schemas/mail.yaml#/MailRequest' }
          encoding:
            document: { contentType: application/pdf }
          example:
            document: lease-notice.pdf
            recipient_name: Harlow Property Management
            recipient_line1: 82 Alder Court
            recipient_city: Boise
            recipient_state: ID
            recipient_zip: '83702'
            mail_class: certified
    responses:
      '201':
        description: The letter, with its page count and price.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/mail.yaml#/MailCreation' }
            example: &submitted
              outbound_mail:
                id: &mailId f63b2a08-71de-4c94-85a3-c9e4d1067b2f
                status: submitted
                mail_class: certified
                recipient_name: Harlow Property Management
                recipient_city: Boise
                recipient_state: ID
                recipient_zip: '83702'
                page_count: 2
                color: false
                duplex: false
                cost_cents: 600
                cost_display: $6.00
                created_at: '2026-09-25T15:08:54Z'
                pdf_url: https://files.example.com/mail/f63b2a08.pdf?token=Vb71kQ
        links:
          getMail:
            operationId: getMail
            description: Follow the letter.
            parameters: &created { id: '$response.body#/outbound_mail/id' }
          cancelMail: { operationId: cancelMail, description: Withdraw it before it is printed., parameters: *created }
      '400': { $ref: '../responses.yaml#/InvalidOrUnversioned' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NoActiveMailbox' }
      '409': { $ref: '../responses.yaml#/MailConflict' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listMail
    tags: [Outbound mail]
    summary: List letters
    description: |
      Pages through the letters that the key can see. The keys and scope that it takes are inferred, and so is the
      default page size.
    x-effect: read
    x-guessed-security: true
    x-paging:
      style: offset
      items: /outbound_mail
      parameter: offset
      sizeParameter: limit
      total: /pagination/total
      hasMore: /pagination/has_more
    security: &senders [{ memberKey: [mail.send] }, { agentKey: [mail.send] }]
    parameters:
      - name: status
        in: query
        description: Keeps only the letters in this state.
        x-filter: { evidence: documented }
        schema: { $ref: '../schemas/mail.yaml#/MailStatus' }
      - $ref: '../parameters.yaml#/Limit'
      - $ref: '../parameters.yaml#/Offset'
    responses:
      '200':
        description: One page of letters.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/mail.yaml#/MailPage' }
            example:
              outbound_mail:
                - id: *mailId
                  status: mailed
                  mail_class: certified
                  recipient_name: Harlow Property Management
                  page_count: 2
                  cost_cents: 600
                  tracking_number: '9407100000000418265390'
                  carrier: usps
                  created_at: '2026-09-25T15:08:54Z'
              pagination: { total: 1, limit: 20, offset: 0, has_more: false }
        links:
          getMail:
            operationId: getMail
            description: Read a listed letter.
            parameters: { id: '$response.body#/outbound_mail/0/id' }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

letter:
  get:
    operationId: getMail
    tags: [Outbound mail]
    summary: Get a letter
    description: Reads one letter, with a new link to its PDF. The keys and scope that it takes are inferred.
    x-effect: read
    x-guessed-security: true
    security: *senders
    parameters:
      - $ref: '../parameters.yaml#/MailId'
    responses:
      '200':
        description: The letter as it stands.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/mail.yaml#/MailReply' }
            example: *submitted
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: cancelMail
    tags: [Outbound mail]
    summary: Cancel a letter
    description: Withdraws a letter that is still `submitted`. The keys and scope that it takes are inferred.
    x-effect: destroy
    security: *senders
    parameters:
      - $ref: '../parameters.yaml#/MailId'
    responses:
      '200':
        description: The letter will not be printed.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/common.yaml#/Confirmation' }
            example: { success: true, id: *mailId, status: cancelled }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/NotCancellable' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
