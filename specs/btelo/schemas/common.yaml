JsonValue:
  description: Any JSON value, be it an object, an array, a string, a number, a boolean or null.

JsonObject:
  description: An object with any fields.
  type: object
  additionalProperties: true

OwnedApps:
  description: The slugs of the apps that a btelo admin has marked the user as owning.
  type: array
  items: { type: string }

StorePlatform:
  description: The store that sells a product.
  type: string
  enum: [apple, stripe]

TextModel:
  description: The id of a language model. `getAiPricing` lists those that are enabled.
  type: string
  x-known-values: [MiniMax-M2.7]

MiniMaxStatus:
  description: MiniMax's own verdict, which can report a failure inside a 200.
  type: object
  x-evidence: inferred
  properties:
    status_code: { type: integer, description: Zero for success. }
    status_msg: { type: string, description: The verdict in words. }
