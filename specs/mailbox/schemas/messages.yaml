MessageCategory:
  description: What a conversation is about.
  type: string
  enum: [billing, support, feature, account, other]

MessageRequest:
  description: The opening message of a conversation with support.
  type: object
  required: [category, body]
  properties:
    category: { $ref: '#/MessageCategory' }
    body: { type: string, minLength: 1, maxLength: 5000, description: What you want to say. }

Conversation:
  description: A conversation with support.
  type: object
  required: [id, category, body, status, created_at]
  properties:
    id: { type: string, description: The conversation's id. }
    category: { $ref: '#/MessageCategory' }
    body: { type: string, x-varies: true, description: 'In a list, the latest message; elsewhere, the opening one.' }
    status:
      description: Whether it is still open. Reads show `pending`, which the list's filter does not offer.
      type: string
      x-known-values: [active, pending, resolved]
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was opened. }
    resolved_at: { $ref: 'common.yaml#/NullableTimestamp', description: When it was closed. }

NewConversation:
  description: A conversation that has just been opened.
  type: object
  required: [conversation_id]
  allOf:
    - $ref: '#/Conversation'
  properties:
    conversation_id: { type: string, description: The same value as `id`. }

ConversationThread:
  description: A conversation with all of its messages.
  type: object
  required: [auto_response, admin_response, resolved_at, messages]
  allOf:
    - $ref: '#/Conversation'
  properties:
    auto_response: { type: [string, 'null'], description: 'The automatic answer, once there is one.' }
    admin_response: { type: [string, 'null'], description: "The answer from the vendor's staff, once there is one." }
    messages:
      description: The messages.
      type: array
      items: { $ref: '#/ThreadMessage' }

ThreadMessage:
  description: One message of a conversation.
  type: object
  required: [id, sender_role, body, created_at]
  properties:
    id: { type: string, description: The message's id. }
    sender_role: { type: string, x-known-values: [member, auto_responder], description: Who wrote it. }
    body: { type: string, description: Its text. }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was written. }

MessageCreation:
  description: The outcome of writing to support.
  type: object
  required: [message]
  properties:
    message: { $ref: '#/NewConversation' }

MessageReply:
  description: One conversation in full.
  type: object
  required: [message]
  properties:
    message: { $ref: '#/ConversationThread' }

MessagePage:
  description: One page of conversations.
  type: object
  required: [messages, pagination]
  properties:
    messages:
      description: The conversations on this page.
      type: array
      items: { $ref: '#/Conversation' }
    pagination: { $ref: 'common.yaml#/Pagination' }
