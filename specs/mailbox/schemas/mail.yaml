MailClass:
  description: The postal service that a letter goes by, which sets its base price.
  type: string
  enum: [first_class, priority, certified, certified_return_receipt]

MailStatus:
  description: |
    How far a letter has come. It goes from `submitted` through `printing` and `mailed` to `delivered`, unless it fails
    on the way or is cancelled before printing.
  type: string
  enum: [submitted, printing, mailed, delivered, failed, cancelled]

StateCode:
  description: The two letters of a US state.
  type: string
  pattern: '^[A-Za-z]{2}$'

PdfUrl:
  description: A signed link to the letter's PDF, good for an hour. `getMail` makes a fresh one.
  type: [string, 'null']
  format: uri
  x-secret: true

MailRequest:
  description: A letter to print and post.
  type: object
  required: [document, recipient_name, recipient_line1, recipient_city, recipient_state, recipient_zip]
  properties:
    document:
      description: The PDF, printed as it is. Its structure and page count are checked. "10 MB" is read as 10 MiB.
      type: string
      format: binary
      contentMediaType: application/pdf
      x-max-bytes: 10485760
    recipient_name: { type: string, minLength: 1, description: Whom the letter is for. }
    recipient_line1: { type: string, minLength: 1, description: Their street and number. }
    recipient_line2: { type: string, description: 'Their flat, floor or suite.' }
    recipient_city: { type: string, minLength: 1, description: Their city. }
    recipient_state: { $ref: '#/StateCode', x-enforced: true, description: The two letters of their state. }
    recipient_zip:
      {
        type: string,
        pattern: '^\d{5}(-\d{4})?$',
        x-enforced: true,
        description: 'Their ZIP code, with or without the +4.',
      }
    recipient_country: { type: string, default: US, description: Their country's code. }
    return_name: { type: string, description: Replaces the name in the return address. }
    return_line1: { type: string, description: Replaces the street and number in the return address. }
    return_line2: { type: string, description: The second line of the return address. }
    return_city: { type: string, description: The city of the return address. }
    return_state: { $ref: '#/StateCode', description: The two letters of the return address's state. }
    return_zip: { type: string, description: The ZIP code of the return address. }
    mail_class: { $ref: '#/MailClass', default: first_class }
    color: { type: boolean, default: false, description: 'Prints in color, at a surcharge for each page.' }
    duplex: { type: boolean, default: false, description: 'Prints on both sides, at a flat surcharge.' }
    package_id: { type: string, description: The UUID of a received package that this letter answers. }

MailSummary:
  description: What may be known of a letter. Which of these fields a list shows is not stated.
  type: object
  properties:
    id: { type: string, description: The letter's id. }
    status: { $ref: '#/MailStatus' }
    mail_class: { $ref: '#/MailClass' }
    recipient_name: { type: string, description: Whom it is for. }
    recipient_line1: { type: string, x-evidence: inferred, description: Their street and number. }
    recipient_line2: { type: [string, 'null'], x-evidence: inferred, description: 'Their flat, floor or suite.' }
    recipient_city: { type: string, description: Their city. }
    recipient_state: { type: string, description: Their state. }
    recipient_zip: { type: string, description: Their ZIP code. }
    recipient_country: { type: string, x-evidence: inferred, description: Their country's code. }
    return_name: { type: [string, 'null'], x-evidence: inferred, description: The name in the return address. }
    return_line1: { type: [string, 'null'], x-evidence: inferred, description: Its street and number. }
    return_line2: { type: [string, 'null'], x-evidence: inferred, description: Its second line. }
    return_city: { type: [string, 'null'], x-evidence: inferred, description: Its city. }
    return_state: { type: [string, 'null'], x-evidence: inferred, description: Its state. }
    return_zip: { type: [string, 'null'], x-evidence: inferred, description: Its ZIP code. }
    page_count: { type: integer, x-guessed-non-null: true, description: How many pages the PDF has. }
    color: { type: boolean, description: Whether it is printed in color. }
    duplex: { type: boolean, description: Whether it is printed on both sides. }
    cost_cents: { type: integer, description: 'The price in US cents, surcharges included.' }
    cost_display: { type: string, description: 'The same price as text, with its dollar sign.' }
    package_id: { type: [string, 'null'], x-evidence: inferred, description: The package that it answers. }
    tracking_number: { type: [string, 'null'], x-evidence: inferred, description: 'Its number, once it is posted.' }
    carrier: { type: [string, 'null'], x-evidence: inferred, description: Who carries it. }
    error_message: { type: [string, 'null'], x-evidence: inferred, description: 'Why it failed, if it did.' }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was submitted. }

OutboundMail:
  description: A letter, with a link to its PDF.
  type: object
  required:
    - id
    - status
    - mail_class
    - recipient_name
    - recipient_city
    - recipient_state
    - recipient_zip
    - page_count
    - color
    - duplex
    - cost_cents
    - cost_display
    - created_at
    - pdf_url
  allOf:
    - $ref: '#/MailSummary'
  properties:
    pdf_url: { $ref: '#/PdfUrl' }

MailCreation:
  description: The outcome of submitting a letter.
  type: object
  required: [outbound_mail]
  properties:
    outbound_mail: { $ref: '#/OutboundMail' }

MailReply:
  description: One letter. The wrapper is inferred from the reply to a submission.
  type: object
  properties:
    outbound_mail: { $ref: '#/OutboundMail' }

MailPage:
  description: One page of letters. The wrapper is inferred from the other lists.
  type: object
  properties:
    outbound_mail:
      description: The letters on this page.
      type: array
      items: { $ref: '#/MailSummary' }
    pagination: { $ref: 'common.yaml#/Pagination' }
