FeedbackRequest:
  description: The start of a thread.
  type: object
  required: [content]
  properties:
    content: { type: string, description: What the user has to say. }
    product_name: { type: string, description: The product's name or slug. It wins over `Btelo-Product`. }
    user_id: { type: string, description: The user's id in your own product. }
    user_name: { type: string, description: The name under which admins see the user. }
    system_info: { $ref: '#/SystemInfo' }
    metadata:
      description: Another name for `system_info`, under which a string is accepted too.
      oneOf:
        - $ref: '#/SystemInfo'
        - type: string

SystemInfo:
  description: |
    Whatever your app can gather that helps support: the account and its subscription, the build, the device or browser,
    the locale, the current screen, feature flags, recent errors. Only admins see it, and no operation returns it.
    Leave out credentials, card data and the content of the user's documents.
  type: object
  additionalProperties: true

FeedbackMessageRequest:
  description: A further message from the user.
  type: object
  required: [content]
  properties:
    content: { type: string, description: What the user has to add. }
    product_name: { type: string, description: A product to check against the thread's. }
    user_id: { type: string, description: The id under which the user opened the thread. }
    user_name: { type: string, description: The name under which admins see the user. }

FeedbackThread:
  description: A conversation between a user and the admins. Of its fields the vendor names only `messages`.
  type: object
  x-evidence: inferred
  required: [messages]
  properties:
    id: { type: string, description: The thread's id. }
    product_name: { type: string, description: The product that it is about. }
    user_id: { type: string, description: The user's id in that product. }
    user_name: { type: [string, 'null'], description: 'The name of the user, if one was sent.' }
    status: { type: string, description: How far the admins have come with it. }
    created_at: { type: string, description: When it was opened. }
    updated_at: { type: string, description: When it last changed. }
    messages:
      description: The messages of both sides, oldest first.
      type: array
      x-evidence: documented
      x-order: { by: /created_at, direction: ascending, evidence: documented }
      items: { $ref: '#/FeedbackMessage' }

FeedbackMessage:
  description: One message in a thread.
  type: object
  x-evidence: inferred
  properties:
    id: { type: string, description: The message's id. }
    author: { type: string, x-known-values: [user, admin], description: The side that wrote it. }
    content: { type: string, description: Its text. }
    created_at: { type: string, description: When it was written. }

CreatedFeedback:
  description: The reply to opening a thread.
  type: object
  properties:
    feedback: { $ref: '#/FeedbackThread' }

UpdatedFeedback:
  description: The reply to a follow-up.
  type: object
  required: [feedback]
  properties:
    feedback: { $ref: '#/FeedbackThread' }

FeedbackList:
  description: One user's threads about one product.
  type: object
  required: [feedback]
  properties:
    feedback:
      description: The threads.
      type: array
      items: { $ref: '#/FeedbackThread' }
