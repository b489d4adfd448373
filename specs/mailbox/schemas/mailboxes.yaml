MailboxRequest:
  description: A further mailbox for an agent.
  type: object
  required: [agent_id]
  properties:
    agent_id: { type: string, description: One of the member's own agents. }
    facility_id: { type: string, description: 'An active facility. If absent, the first active one is taken.' }

Address:
  description: The address that senders put on a package.
  type: object
  required: [line1, line2, city, state, zip]
  properties:
    line1: { type: string, description: The facility's street and number. }
    line2: { type: string, x-guessed-non-null: true, description: The line with the mailbox's reference code. }
    city: { type: string, description: The city. }
    state: { type: string, description: The state's code. }
    zip: { type: string, description: The ZIP code. }

Facility:
  description: A warehouse that takes in packages.
  type: object
  required: [id, name, address]
  properties:
    id: { type: string, description: The facility's id. }
    name: { type: string, description: Its name. }
    address: { $ref: '#/Address' }

Mailbox:
  description: An agent's address at a facility.
  type: object
  required: [id, agent_id, reference_code, status, facility, carriers, created_at]
  properties:
    id: { type: string, description: The mailbox's id. }
    agent_id: { type: string, description: The agent that owns it. }
    reference_code: { type: string, description: The code by which the facility sorts packages into it. }
    status: { $ref: 'common.yaml#/ActivityStatus' }
    facility: { $ref: '#/Facility' }
    carriers:
      description: The carriers that can deliver to it.
      type: array
      items: { $ref: 'common.yaml#/Carrier' }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was opened. }

MailboxPage:
  description: One page of mailboxes. The wrapper is inferred from the other lists.
  type: object
  properties:
    mailboxes:
      description: The mailboxes on this page.
      type: array
      items: { $ref: '#/Mailbox' }
    pagination: { $ref: 'common.yaml#/Pagination' }
