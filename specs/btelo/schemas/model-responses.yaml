ResponseRequest:
  description: A request in OpenAI's Responses format. Its other fields are allowed too.
  type: object
  additionalProperties: true
  required: [input]
  x-guessed-required: [input]
  properties:
    model: { $ref: 'common.yaml#/TextModel' }
    instructions: { type: [string, 'null'], description: Standing instructions for the model. }
    input:
      description: The items so far, oldest first. OpenAI also takes one user text, which btelo does not mention.
      oneOf:
        - type: string
        - { type: array, items: { $ref: '#/ResponseInputItem' } }
    stream: { type: [boolean, 'null'], x-evidence: documented, description: The reply is a stream whatever this says. }
    tools: { type: array, items: { $ref: '#/ResponseTool' }, description: What the model may call. }
    tool_choice: { $ref: 'chat-completions.yaml#/OpenAiToolChoice' }
    parallel_tool_calls: { type: [boolean, 'null'], description: Whether one turn may hold several calls. }
    text: { $ref: 'common.yaml#/JsonObject', description: 'Its `format` asks for JSON, with or without a schema.' }
    max_output_tokens: { type: [integer, 'null'], description: The most tokens to generate. }
    temperature: { type: [number, 'null'], minimum: 0, maximum: 2, description: How freely tokens are picked. }
    top_p: { type: [number, 'null'], minimum: 0, maximum: 1, description: The share of probability to pick from. }

ResponseInputItem:
  description: A message, a call that the model made, or that call's result. Which fields it has depends on its type.
  type: object
  additionalProperties: true
  properties:
    type:
      description: The kind of item. A message can leave it out.
      type: [string, 'null']
      x-known-values: [message, function_call, function_call_output]
    role: { type: string, x-known-values: [user, assistant, system, developer], description: Who speaks a message. }
    content:
      description: A message's text, or a list of its parts.
      oneOf:
        - type: [string, 'null']
        - { type: array, items: { $ref: '#/ResponseInputPart' } }
    call_id: { type: [string, 'null'], description: Ties a call to its result. }
    name: { type: string, description: The function that was called. }
    arguments: { $ref: 'common.yaml#/JsonValue', description: "The call's arguments, as JSON text for a function." }
    output: { $ref: 'common.yaml#/JsonValue', description: 'What the call gave, usually a text.' }

ResponseInputPart:
  description: One piece of a message.
  type: object
  additionalProperties: true
  required: [type]
  properties:
    type: { type: string, x-known-values: [input_text, output_text, input_image], description: The kind of piece. }
    text: { type: string, description: The words of a text part. }

ResponseTool:
  description: Something that the model may call. Unlike in a chat completion, a function's fields are not nested.
  type: object
  additionalProperties: true
  required: [type]
  properties:
    type: { type: string, x-known-values: [function], description: The kind of tool. }
    name: { type: string, description: The name by which the model calls it. }
    description: { type: [string, 'null'], description: Tells the model when to use it. }
    parameters:
      $ref: 'common.yaml#/JsonValue'
      description: The JSON Schema of its arguments. OpenAI's format fixes its type only for a function.
  if:
    properties:
      type: { const: function }
  then:
    properties:
      parameters: { type: [object, 'null'] }

ModelResponse:
  description: A model's answer. btelo builds it from a chat completion, so it may lack fields that OpenAI always sends.
  type: object
  required: [id]
  properties:
    id: { type: string, description: The response's id. }
    object: { type: string, const: response, description: Names this shape. }
    created_at: { type: number, description: 'When it began, in Unix seconds.' }
    model: { type: string, description: The model that answers. }
    status:
      { type: string, x-known-values: [in_progress, completed, incomplete, failed], description: How far it has come. }
    output: { type: array, items: { $ref: '#/ResponseOutputItem' }, description: The items so far. }
    output_text: { type: string, x-evidence: inferred, description: 'The text of its messages, joined.' }
    instructions: { $ref: 'common.yaml#/JsonValue', description: The request's instructions. }
    tools: { type: array, items: { $ref: 'common.yaml#/JsonObject' }, description: The request's tools. }
    tool_choice: { $ref: 'chat-completions.yaml#/OpenAiToolChoice' }
    parallel_tool_calls: { type: [boolean, 'null'], description: Whether one turn could hold several calls. }
    temperature: { type: [number, 'null'], description: The request's `temperature`. }
    top_p: { type: [number, 'null'], description: The request's `top_p`. }
    metadata: { type: [object, 'null'], additionalProperties: true, description: The request's own labels. }
    usage: { $ref: '#/ResponseUsage' }
    error:
      description: Why it failed, or null.
      oneOf:
        - $ref: 'errors.yaml#/OpenAiErrorDetail'
        - type: 'null'
    incomplete_details:
      { type: [object, 'null'], additionalProperties: true, description: Holds the `reason` for an early end. }

ResponseUsage:
  description: The tokens of one response, or null before its end.
  type: [object, 'null']
  properties:
    input_tokens: { type: integer, description: The tokens sent. }
    output_tokens: { type: integer, description: The tokens generated. }
    total_tokens: { type: integer, description: The sum of the two. }
    input_tokens_details:
      {
        type: [object, 'null'],
        additionalProperties: true,
        description: Holds `cached_tokens` and `cache_write_tokens`.,
      }
    output_tokens_details:
      { type: [object, 'null'], additionalProperties: true, description: Holds `reasoning_tokens`. }

ResponseOutputItem:
  description: One thing that the model produced.
  x-open: true
  oneOf:
    - $ref: '#/ResponseOutputMessage'
    - $ref: '#/ResponseFunctionCall'
  discriminator:
    propertyName: type
    mapping:
      message: '#/ResponseOutputMessage'
      function_call: '#/ResponseFunctionCall'

ResponseOutputMessage:
  description: Words from the assistant.
  type: object
  required: [type, role, content]
  properties:
    type: { type: string, const: message, description: The kind of item. }
    id: &itemId { type: string, description: The item's id. }
    status: &itemStatus
      type: string
      x-known-values: [in_progress, completed, incomplete]
      description: How far the item has come.
    role: { type: string, const: assistant, description: Who speaks. }
    content: { type: array, items: { $ref: '#/ResponseOutputPart' }, description: The message's parts. }

ResponseOutputPart:
  description: One piece of the assistant's message.
  type: object
  required: [type]
  properties:
    type: { type: string, x-known-values: [output_text, refusal], description: The kind of piece. }
    text: { type: string, description: The words of an `output_text`. }
    annotations: { type: array, items: { $ref: 'common.yaml#/JsonObject' }, description: The sources that it cites. }
    refusal: { type: string, description: Why the model declined. }

ResponseFunctionCall:
  description: A call that the model wants made.
  type: object
  required: [type, call_id, name, arguments]
  properties:
    type: { type: string, const: function_call, description: The kind of item. }
    id: *itemId
    status: *itemStatus
    call_id: { type: string, description: The `call_id` for your `function_call_output`. }
    name: { type: string, description: The function's name. }
    arguments: { type: string, description: The arguments as JSON text. }

ResponseStreamEvent:
  description: |
    The data of one event in a streamed response. btelo names the first five kinds below; the rest belong to the format
    and may never come.
  x-open: true
  oneOf:
    - $ref: '#/ResponseCreatedEvent'
    - $ref: '#/ResponseOutputItemAddedEvent'
    - $ref: '#/ResponseTextDeltaEvent'
    - $ref: '#/ResponseOutputItemDoneEvent'
    - $ref: '#/ResponseCompletedEvent'
    - $ref: '#/ResponseContentPartAddedEvent'
    - $ref: '#/ResponseArgumentsDeltaEvent'
    - $ref: '#/ResponseIncompleteEvent'
    - $ref: '#/ResponseFailedEvent'
    - $ref: '#/ResponseErrorEvent'
  discriminator:
    propertyName: type
    mapping:
      response.created: '#/ResponseCreatedEvent'
      response.output_item.added: '#/ResponseOutputItemAddedEvent'
      response.output_text.delta: '#/ResponseTextDeltaEvent'
      response.output_item.done: '#/ResponseOutputItemDoneEvent'
      response.completed: '#/ResponseCompletedEvent'
      response.content_part.added: '#/ResponseContentPartAddedEvent'
      response.function_call_arguments.delta: '#/ResponseArgumentsDeltaEvent'
      response.incomplete: '#/ResponseIncompleteEvent'
      response.failed: '#/ResponseFailedEvent'
      error: '#/ResponseErrorEvent'

ResponseCreatedEvent:
  description: Opens the stream.
  type: object
  required: [type, response]
  properties:
    type: { type: string, const: response.created, description: The kind of event. }
    sequence_number: &sequence { type: integer, description: The event's place in the stream. }
    response: { $ref: '#/ModelResponse' }

ResponseOutputItemAddedEvent:
  description: Opens an item.
  type: object
  required: [type, item]
  properties:
    type: { type: string, const: response.output_item.added, description: The kind of event. }
    sequence_number: *sequence
    output_index: &outputIndex { type: integer, description: The item's place in the output. }
    item: { $ref: '#/ResponseOutputItem' }

ResponseContentPartAddedEvent:
  description: Opens a part of a message.
  type: object
  required: [type, part]
  properties:
    type: { type: string, const: response.content_part.added, description: The kind of event. }
    sequence_number: *sequence
    item_id: *itemId
    output_index: *outputIndex
    content_index: &contentIndex { type: integer, description: The part's place in the message. }
    part: { $ref: '#/ResponseOutputPart' }

ResponseTextDeltaEvent:
  description: Adds text to a message.
  type: object
  required: [type, delta]
  properties:
    type: { type: string, const: response.output_text.delta, description: The kind of event. }
    sequence_number: *sequence
    item_id: *itemId
    output_index: *outputIndex
    content_index: *contentIndex
    delta: { type: string, description: The next words. }
    logprobs:
      { type: array, items: { $ref: 'common.yaml#/JsonObject' }, description: 'How likely each token was, if asked.' }

ResponseArgumentsDeltaEvent:
  description: Adds to a function call's arguments.
  type: object
  required: [type, delta]
  properties:
    type: { type: string, const: response.function_call_arguments.delta, description: The kind of event. }
    sequence_number: *sequence
    item_id: *itemId
    output_index: *outputIndex
    delta: { type: string, description: A piece of JSON text. }

ResponseOutputItemDoneEvent:
  description: Closes an item, and gives it whole.
  type: object
  required: [type, item]
  properties:
    type: { type: string, const: response.output_item.done, description: The kind of event. }
    sequence_number: *sequence
    output_index: *outputIndex
    item: { $ref: '#/ResponseOutputItem' }

ResponseCompletedEvent:
  description: Closes the stream with the finished response.
  type: object
  required: [type, response]
  properties:
    type: { type: string, const: response.completed, description: The kind of event. }
    sequence_number: *sequence
    response: { $ref: '#/ModelResponse' }

ResponseIncompleteEvent:
  description: Closes the stream with a response that was cut short, as by the token limit.
  type: object
  required: [type, response]
  properties:
    type: { type: string, const: response.incomplete, description: The kind of event. }
    sequence_number: *sequence
    response: { $ref: '#/ModelResponse' }

ResponseFailedEvent:
  description: Closes the stream with a response whose `error` says why it failed.
  type: object
  required: [type, response]
  properties:
    type: { type: string, const: response.failed, description: The kind of event. }
    sequence_number: *sequence
    response: { $ref: '#/ModelResponse' }

ResponseErrorEvent:
  description: Ends the stream with a failure.
  type: object
  required: [type, message]
  properties:
    type: { type: string, const: error, description: The kind of event. }
    sequence_number: *sequence
    code: { type: [string, 'null'], description: The name of the failure. }
    message: { type: string, description: The failure in words. }
    param: { type: [string, 'null'], description: The field at fault. }
    error:
      {
        $ref: 'errors.yaml#/OpenAiErrorDetail',
        x-evidence: inferred,
        description: The same failure in the form on which the openai package throws.,
      }
