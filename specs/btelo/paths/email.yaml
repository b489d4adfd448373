send:
  post:
    operationId: sendEmail
    tags: [Email]
    summary: Send or schedule an email
    description: Writes to a btelo user at their account's address, at once or at `send_at`.
    x-effect: spend
    security: &signed
      - { hmacKeyId: [], hmacTimestamp: [], hmacSignature: [] }
    requestBody:
      description: The email and its recipient.
      required: true
      x-evidence: documented
      x-trial-values: { subject: '{name}', html: '<p>The conformance run {name} sent this.</p>' }
      content:
        application/json:
          schema: { $ref: '../schemas/email.yaml#/EmailRequest' }
          example:
            user_id: 7c1e4b9a02d84f6fa3b5c8d17e60f942
            subject: Your spring routes
            html: <p>Three new trails opened near you.</p>
            send_at: '2036-03-14T08:30:00Z'
    responses:
      2XX:
        description: The email is on its way, or waits for its time. Which 2xx status it has is not known.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/email.yaml#/Email' }
            example:
              id: 4be1907c6a3d42f8
              user_id: 7c1e4b9a02d84f6fa3b5c8d17e60f942
              email: user@example.org
              subject: Your spring routes
              send_at: '2036-03-14T08:30:00Z'
              status: scheduled
        links:
          listScheduledEmails:
            operationId: listScheduledEmails
            description: See what is scheduled for this user.
            parameters: { user_id: '$response.body#/user_id' }
          cancelScheduledEmail:
            operationId: cancelScheduledEmail
            description: Stop the email while it waits.
            parameters: { id: '$response.body#/id' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/UserNotFound' }

scheduledEmails:
  get:
    operationId: listScheduledEmails
    tags: [Email]
    summary: List scheduled emails
    description: Shows the emails that were scheduled, and whether each has been sent or cancelled.
    x-effect: read
    security: *signed
    parameters:
      - name: user_id
        in: query
        description: Keeps only the emails to this user.
        x-filter: { evidence: documented }
        schema: { type: string }
    responses:
      '200':
        description: The emails.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/email.yaml#/ScheduledEmailList' }
            example:
              emails:
                - id: 4be1907c6a3d42f8
                  user_id: 7c1e4b9a02d84f6fa3b5c8d17e60f942
                  subject: Your spring routes
                  send_at: '2036-03-14T08:30:00Z'
                  sent_at: null
                  canceled: false
      '401': { $ref: '../responses.yaml#/Unauthorized' }

scheduledEmail:
  delete:
    operationId: cancelScheduledEmail
    tags: [Email]
    summary: Cancel a scheduled email
    description: Keeps an email that is still waiting from going out.
    x-effect: destroy
    security: *signed
    parameters:
      - name: id
        in: path
        required: true
        description: The id that `sendEmail` gave the email.
        schema: { type: string }
        example: 4be1907c6a3d42f8
    responses:
      '204': { description: The email will not be sent., x-evidence: documented }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/EmailNotPending' }
