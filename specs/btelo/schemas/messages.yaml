MessageRequest:
  description: A request in Anthropic's Messages format. Its other fields are allowed too.
  type: object
  additionalProperties: true
  required: [model, max_tokens, messages]
  x-guessed-required: [model, max_tokens, messages]
  properties:
    model: { $ref: 'common.yaml#/TextModel' }
    max_tokens: { type: integer, minimum: 0, description: The most tokens to generate. }
    messages:
      description: The turns so far, oldest first.
      type: array
      minItems: 1
      items: { $ref: '#/InputMessage' }
    system: { $ref: '#/InputContent', description: Standing instructions for the model. }
    stream: { type: boolean, description: True asks for server-sent events. }
    stop_sequences: { type: array, items: { type: string }, description: Texts at which generation ends. }
    temperature: { type: number, minimum: 0, maximum: 1, description: How freely tokens are picked. }
    top_p: { type: number, minimum: 0, maximum: 1, description: The share of probability to pick from. }
    top_k: { type: integer, minimum: 0, description: The number of likeliest tokens to pick from. }
    tools: { type: array, items: { $ref: '#/MessageTool' }, description: What the model may call. }
    tool_choice:
      description: Whether the model may or must call a tool.
      type: object
      additionalProperties: true
      required: [type]
      properties:
        type: { type: string, x-known-values: [auto, any, tool, none], description: The rule. }
        name: { type: string, description: 'With `tool`, the one to call.' }
    thinking:
      description: Whether the model reasons before it answers.
      type: object
      additionalProperties: true
      required: [type]
      properties:
        type: { type: string, x-known-values: [enabled, disabled, adaptive], description: The mode. }
        budget_tokens: { type: integer, description: 'With `enabled`, the most tokens to reason with.' }
    output_config: { $ref: 'common.yaml#/JsonObject', description: Its `format` asks for JSON that meets a schema. }
    metadata: { $ref: 'common.yaml#/JsonObject', description: 'Facts about the request, such as your `user_id`.' }

InputMessage:
  description: One turn of a conversation.
  type: object
  additionalProperties: true
  required: [role, content]
  x-guessed-required: [role, content]
  properties:
    role: { type: string, enum: [user, assistant, system], description: Who speaks. }
    content: { $ref: '#/InputContent' }

InputContent:
  description: A text, or a list of blocks.
  oneOf:
    - type: string
    - { type: array, items: { $ref: '#/InputBlock' } }

InputBlock:
  description: One piece of a turn. Which fields it has depends on its type; a block from a reply can be sent back as it is.
  type: object
  additionalProperties: true
  required: [type]
  properties:
    type:
      description: The kind of piece.
      type: string
      x-known-values: [text, image, document, tool_use, tool_result, thinking, redacted_thinking]
    text: { type: string, description: The words of a `text` block. }
    id: { type: string, description: The id of a `tool_use`. }
    name: { type: string, description: The tool that a `tool_use` calls. }
    input: { $ref: 'common.yaml#/JsonValue', description: The arguments of a `tool_use`. }
    tool_use_id: { type: string, description: The call that a `tool_result` answers. }
    content: { $ref: 'common.yaml#/JsonValue', description: 'What the tool gave, usually a text or a list of blocks.' }
    is_error: { type: boolean, description: Marks a `tool_result` as a failure. }
    thinking: { type: string, description: The reasoning in a `thinking` block. }
    signature: { type: string, description: The seal that came with that reasoning. }

MessageTool:
  description: Something that the model may call. A tool of your own needs `name` and `input_schema`.
  type: object
  additionalProperties: true
  properties:
    name: { type: string, description: The name by which the model calls it. }
    description: { type: string, description: Tells the model when to use it. }
    input_schema: { $ref: 'common.yaml#/JsonObject', description: The JSON Schema of its arguments. }

Message:
  description: The assistant's turn.
  type: object
  required: [id, type, role, model, content, usage]
  properties:
    id: { type: string, description: The message's id. }
    type: { type: string, const: message, description: Names this shape. }
    role: { type: string, const: assistant, description: Who speaks. }
    model: { type: string, description: The model that answered. }
    content: { type: array, items: { $ref: '#/ContentBlock' }, description: The pieces of the answer in order. }
    stop_reason: { $ref: '#/StopReason' }
    stop_sequence: &stopSequence { type: [string, 'null'], description: 'The stop text that was met, if one was.' }
    stop_details:
      &stopDetails { type: [object, 'null'], additionalProperties: true, description: 'More about a refusal, or null.' }
    container:
      &container {
        type: [object, 'null'],
        additionalProperties: true,
        description: 'Where a hosted tool ran code, or null.',
      }
    diagnostics:
      {
        type: [object, 'null'],
        additionalProperties: true,
        description: 'Notes on how the request was served, or null.',
      }
    usage: { $ref: '#/MessageUsage' }

StopReason:
  description: Why the model stopped, or null while it goes on.
  type: [string, 'null']
  x-known-values: [end_turn, max_tokens, stop_sequence, tool_use, pause_turn, refusal]

MessageUsage:
  description: The tokens of one message. In a stream, each count is the total so far.
  type: object
  required: [output_tokens]
  properties:
    input_tokens: { type: [integer, 'null'], description: 'The tokens sent, apart from cached ones.' }
    output_tokens: { type: integer, description: The tokens generated. }
    cache_creation_input_tokens: { type: [integer, 'null'], description: The tokens written to the prompt cache. }
    cache_read_input_tokens: { type: [integer, 'null'], description: The tokens read from the prompt cache. }
    cache_creation:
      { type: [object, 'null'], additionalProperties: true, description: 'The cache writes by lifetime, or null.' }
    output_tokens_details:
      { type: [object, 'null'], additionalProperties: true, description: 'The generated tokens by kind, or null.' }
    server_tool_use:
      { type: [object, 'null'], additionalProperties: true, description: 'How often each hosted tool ran, or null.' }
    service_tier: { type: [string, 'null'], description: 'The class of service that answered, or null.' }
    speed: { type: [string, 'null'], description: 'The speed setting that applied, or null.' }
    inference_geo: { type: [string, 'null'], description: 'The region in which the model ran, or null.' }

ContentBlock:
  description: One piece of an answer.
  x-open: true
  oneOf:
    - $ref: '#/TextBlock'
    - $ref: '#/ThinkingBlock'
    - $ref: '#/ToolUseBlock'
  discriminator:
    propertyName: type
    mapping:
      text: '#/TextBlock'
      thinking: '#/ThinkingBlock'
      tool_use: '#/ToolUseBlock'

TextBlock:
  description: Words for the reader.
  type: object
  required: [type, text]
  properties:
    type: { type: string, const: text, description: The kind of block. }
    text: { type: string, description: The words. }
    citations:
      {
        type: [array, 'null'],
        items: { $ref: 'common.yaml#/JsonObject' },
        description: 'The sources that they cite, or null.',
      }

ThinkingBlock:
  description: The model's reasoning. Send it back unchanged with the rest of the turn.
  type: object
  required: [type, thinking]
  properties:
    type: { type: string, const: thinking, description: The kind of block. }
    thinking: { type: string, description: The reasoning. }
    signature: { type: string, description: A seal over it. In a stream it comes last. }

ToolUseBlock:
  description: A call that the model wants made.
  type: object
  required: [type, id, name, input]
  properties:
    type: { type: string, const: tool_use, description: The kind of block. }
    id: { type: string, description: The `tool_use_id` for your answer. }
    name: { type: string, description: The tool's name. }
    caller: { $ref: 'common.yaml#/JsonObject', description: Its `type` is `direct` when the model itself calls. }
    input: { $ref: 'common.yaml#/JsonObject', description: The arguments. }

MessageStreamEvent:
  description: The data of one event in a streamed message.
  x-open: true
  oneOf:
    - $ref: '#/MessageStartEvent'
    - $ref: '#/ContentBlockStartEvent'
    - $ref: '#/ContentBlockDeltaEvent'
    - $ref: '#/ContentBlockStopEvent'
    - $ref: '#/MessageDeltaEvent'
    - $ref: '#/MessageStopEvent'
    - $ref: '#/MessagePingEvent'
    - $ref: '#/MessageErrorEvent'
  discriminator:
    propertyName: type
    mapping:
      message_start: '#/MessageStartEvent'
      content_block_start: '#/ContentBlockStartEvent'
      content_block_delta: '#/ContentBlockDeltaEvent'
      content_block_stop: '#/ContentBlockStopEvent'
      message_delta: '#/MessageDeltaEvent'
      message_stop: '#/MessageStopEvent'
      ping: '#/MessagePingEvent'
      error: '#/MessageErrorEvent'

MessageStartEvent:
  description: Opens the stream.
  type: object
  required: [type, message]
  properties:
    type: { type: string, const: message_start, description: The kind of event. }
    message: { $ref: '#/Message', description: 'The message, still without content.' }

ContentBlockStartEvent:
  description: Opens a block.
  type: object
  required: [type, index, content_block]
  properties:
    type: { type: string, const: content_block_start, description: The kind of event. }
    index: &index { type: integer, description: The block's place in the message. }
    content_block: { $ref: '#/ContentBlock', description: 'The block, still empty.' }

ContentBlockDeltaEvent:
  description: Adds to a block.
  type: object
  required: [type, index, delta]
  properties:
    type: { type: string, const: content_block_delta, description: The kind of event. }
    index: *index
    delta: { $ref: '#/ContentBlockDelta' }

ContentBlockStopEvent:
  description: Closes a block.
  type: object
  required: [type, index]
  properties:
    type: { type: string, const: content_block_stop, description: The kind of event. }
    index: *index

MessageDeltaEvent:
  description: Says how the message ended.
  type: object
  required: [type, delta, usage]
  properties:
    type: { type: string, const: message_delta, description: The kind of event. }
    delta:
      description: The fields of the message that are now known.
      type: object
      properties:
        stop_reason: { $ref: '#/StopReason' }
        stop_sequence: *stopSequence
        stop_details: *stopDetails
        container: *container
    usage: { $ref: '#/MessageUsage' }

MessageStopEvent:
  description: Closes the stream.
  type: object
  required: [type]
  properties:
    type: { type: string, const: message_stop, description: The kind of event. }

MessagePingEvent:
  description: Keeps the connection alive.
  type: object
  required: [type]
  properties:
    type: { type: string, const: ping, description: The kind of event. }

MessageErrorEvent:
  description: Ends the stream with a failure.
  type: object
  required: [type, error]
  properties:
    type: { type: string, const: error, description: The kind of event. }
    error: { $ref: 'errors.yaml#/AnthropicErrorDetail' }

ContentBlockDelta:
  description: What to add to a block.
  x-open: true
  oneOf:
    - $ref: '#/TextDelta'
    - $ref: '#/ThinkingDelta'
    - $ref: '#/SignatureDelta'
    - $ref: '#/InputJsonDelta'
  discriminator:
    propertyName: type
    mapping:
      text_delta: '#/TextDelta'
      thinking_delta: '#/ThinkingDelta'
      signature_delta: '#/SignatureDelta'
      input_json_delta: '#/InputJsonDelta'

TextDelta:
  description: More of a text block.
  type: object
  required: [type, text]
  properties:
    type: { type: string, const: text_delta, description: The kind of addition. }
    text: { type: string, description: The next words. }

ThinkingDelta:
  description: More of a thinking block.
  type: object
  required: [type, thinking]
  properties:
    type: { type: string, const: thinking_delta, description: The kind of addition. }
    thinking: { type: string, description: The next reasoning. }

SignatureDelta:
  description: The seal of a thinking block.
  type: object
  required: [type, signature]
  properties:
    type: { type: string, const: signature_delta, description: The kind of addition. }
    signature: { type: string, description: The seal. }

InputJsonDelta:
  description: More of a tool call's arguments.
  type: object
  required: [type, partial_json]
  properties:
    type: { type: string, const: input_json_delta, description: The kind of addition. }
    partial_json: { type: string, description: A piece of JSON text. Join all pieces before parsing. }
