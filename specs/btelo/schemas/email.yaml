EmailRequest:
  description: An email to one user.
  type: object
  required: [user_id, subject, html]
  properties:
    user_id: { type: string, description: The recipient's btelo id. }
    subject: { type: string, description: The subject. }
    html: { type: string, description: 'The content, as HTML.' }
    send_at: { type: string, format: date-time, description: 'When to send it. Without this, it goes out at once.' }

Email:
  description: An email that btelo has accepted.
  type: object
  required: [id, user_id, email, subject, send_at, status]
  properties:
    id: { type: string, description: The id with which the email can be cancelled. }
    user_id: { type: string, description: The recipient's btelo id. }
    email: { type: string, description: The address that it goes to. }
    subject: { type: string, description: The subject. }
    send_at: { type: [string, 'null'], format: date-time, x-varies: true, description: When it is due. }
    status:
      description: '`sending` when it goes out at once, `scheduled` when it waits.'
      type: string
      enum: [sending, scheduled]

ScheduledEmail:
  description: An email in the schedule. The vendor names the fields but not their types.
  type: object
  required: [id, user_id, subject, send_at, sent_at, canceled]
  properties:
    id: { type: string, description: The email's id. }
    user_id: { type: string, description: The recipient's btelo id. }
    subject: { type: string, description: The subject. }
    send_at: { type: string, description: 'When it is due, presumably in RFC 3339.' }
    sent_at: { type: [string, 'null'], x-evidence: inferred, description: 'When it went out, if it has.' }
    canceled: { type: boolean, x-evidence: inferred, description: Whether it was cancelled. }

ScheduledEmailList:
  description: The schedule.
  type: object
  required: [emails]
  properties:
    emails:
      description: The emails.
      type: array
      items: { $ref: '#/ScheduledEmail' }
