ChatCompletionRequest:
  description: A request in OpenAI's Chat Completions format. Its other fields are allowed too.
  type: object
  additionalProperties: true
  required: [messages]
  properties:
    model:
      $ref: 'common.yaml#/TextModel'
      x-evidence: documented
      description: The MiniMax model to ask. Without it, btelo takes the one that it is configured with.
    messages:
      description: The turns so far, oldest first.
      type: array
      minItems: 1
      items: { $ref: '#/ChatInputMessage' }
    stream: { type: [boolean, 'null'], x-evidence: documented, description: True asks for server-sent events. }
    stream_options:
      description: Settings for a stream.
      type: [object, 'null']
      additionalProperties: true
      properties:
        include_usage: { type: boolean, description: Asks for a last chunk with the token counts and no choices. }
    max_completion_tokens: { type: [integer, 'null'], description: The most tokens to generate. }
    max_tokens: { type: [integer, 'null'], description: The older name of that limit. }
    temperature: { type: [number, 'null'], minimum: 0, maximum: 2, description: How freely tokens are picked. }
    top_p: { type: [number, 'null'], minimum: 0, maximum: 1, description: The share of probability to pick from. }
    n: { type: [integer, 'null'], minimum: 1, description: How many choices to generate. }
    stop:
      description: One text or several at which generation ends.
      oneOf:
        - type: [string, 'null']
        - { type: array, items: { type: string } }
    tools: { type: array, items: { $ref: '#/ChatTool' }, description: What the model may call. }
    tool_choice: { $ref: '#/OpenAiToolChoice' }
    response_format: { $ref: 'common.yaml#/JsonObject', description: 'Asks for JSON, with or without a schema.' }

OpenAiToolChoice:
  description: Whether the model may or must call a tool, or an object that names the tool.
  oneOf:
    - { type: string, enum: [none, auto, required] }
    - $ref: 'common.yaml#/JsonObject'

ChatInputMessage:
  description: One turn of a conversation.
  type: object
  additionalProperties: true
  required: [role]
  x-guessed-required: [role]
  properties:
    role:
      {
        type: string,
        enum: [system, developer, user, assistant, tool, function],
        x-conditional: [tool, function],
        description: Who speaks.,
      }
    content:
      description: A text or a list of parts. An assistant's turn that only calls tools can do without.
      oneOf:
        - type: [string, 'null']
        - { type: array, items: { $ref: '#/ChatContentPart' } }
    name: { type: string, description: Tells speakers with the same role apart. }
    tool_calls:
      { type: [array, 'null'], items: { $ref: '#/ChatToolCall' }, description: The calls that the assistant made. }
    tool_call_id: { type: string, description: The call that a `tool` turn answers. }

ChatContentPart:
  description: One piece of a turn. Its content is in the field that its type names.
  type: object
  additionalProperties: true
  required: [type]
  properties:
    type:
      { type: string, x-known-values: [text, image_url, input_audio, file, refusal], description: The kind of piece. }
    text: { type: string, description: The words of a `text` part. }
    image_url: { $ref: 'common.yaml#/JsonObject', description: Holds the `url` of an image. }

ChatTool:
  description: Something that the model may call.
  type: object
  additionalProperties: true
  required: [type]
  properties:
    type: { type: string, x-known-values: [function], description: The kind of tool. }
    function:
      description: The function on offer.
      type: object
      additionalProperties: true
      required: [name]
      properties:
        name: { type: string, description: The name by which the model calls it. }
        description: { type: string, description: Tells the model when to use it. }
        parameters: { $ref: 'common.yaml#/JsonObject', description: The JSON Schema of its arguments. }

ChatToolCall:
  description: A call that the model wants made.
  type: object
  required: [id, type]
  properties:
    id: { type: string, description: The `tool_call_id` for your answer. }
    type: { type: string, x-known-values: [function], description: The kind of tool. }
    function:
      description: The function and what to pass it.
      type: object
      required: [name, arguments]
      properties:
        name: { type: string, description: The function's name. }
        arguments: { type: string, description: 'The arguments as JSON text, which a model can get wrong.' }

ChatCompletion:
  description: A model's whole answer.
  type: object
  required: [id, object, created, model, choices]
  properties:
    id: { type: string, description: The completion's id. }
    object: { type: string, const: chat.completion, description: Names this shape. }
    created: { type: integer, description: 'When it was made, in Unix seconds.' }
    model: { type: string, description: The model that answered. }
    choices:
      { type: array, items: { $ref: '#/ChatChoice' }, description: 'The answers, one unless `n` asked for more.' }
    usage: { $ref: '#/ChatUsage' }

ChatChoice:
  description: One answer.
  type: object
  required: [index, message, finish_reason]
  properties:
    index: { type: integer, description: Its place among the choices. }
    message: { $ref: '#/ChatOutputMessage' }
    finish_reason: { $ref: '#/ChatFinishReason' }
    logprobs: { type: [object, 'null'], additionalProperties: true, description: 'How likely each token was, or null.' }

ChatOutputMessage:
  description: The assistant's turn.
  type: object
  required: [role]
  properties:
    role: { type: string, const: assistant, description: Who speaks. }
    content: { type: [string, 'null'], description: 'The text, unless the turn only calls tools.' }
    refusal: { type: [string, 'null'], description: 'Why the model declined, if it did.' }
    reasoning_content:
      type: [string, 'null']
      x-evidence: inferred
      description: The model's reasoning. OpenAI's format has no field for it, and this is the one that many hosts add.
    tool_calls: { type: [array, 'null'], items: { $ref: '#/ChatToolCall' }, description: The calls to make. }

ChatFinishReason:
  description: Why the model stopped, or null while it goes on.
  type: [string, 'null']
  x-known-values: [stop, length, tool_calls, content_filter]

ChatUsage:
  description: The tokens of one completion. In a stream it is null or absent before the end.
  type: [object, 'null']
  properties:
    prompt_tokens: { type: integer, description: The tokens sent. }
    completion_tokens: { type: integer, description: The tokens generated. }
    total_tokens: { type: integer, description: The sum of the two. }

ChatCompletionChunk:
  description: One step of a streamed completion.
  type: object
  required: [id, object, created, model, choices]
  properties:
    id: { type: string, description: "The completion's id, the same in every chunk." }
    object: { type: string, const: chat.completion.chunk, description: Names this shape. }
    created: { type: integer, description: 'When the completion began, in Unix seconds.' }
    model: { type: string, description: The model that answers. }
    choices: { type: array, items: { $ref: '#/ChatChunkChoice' }, description: What each answer gains. }
    usage: { $ref: '#/ChatUsage' }

ChatChunkChoice:
  description: One step of one answer.
  type: object
  required: [index, delta]
  properties:
    index: { type: integer, description: The answer's place among the choices. }
    delta: { $ref: '#/ChatDelta' }
    finish_reason: { $ref: '#/ChatFinishReason' }

ChatDelta:
  description: What to add to the assistant's turn.
  type: object
  properties:
    role: { type: string, x-known-values: [assistant], description: Who speaks. The first chunk has it. }
    content: { type: [string, 'null'], description: More text. }
    reasoning_content: { type: [string, 'null'], x-evidence: inferred, description: More of the model's reasoning. }
    tool_calls: { type: [array, 'null'], items: { $ref: '#/ChatToolCallDelta' }, description: More of the calls. }

ChatToolCallDelta:
  description: A piece of a tool call. The first piece has its id and name.
  type: object
  required: [index]
  properties:
    index: { type: integer, description: The call that the piece belongs to. }
    id: { type: string, description: The call's id. }
    type: { type: string, x-known-values: [function], description: The kind of tool. }
    function:
      description: The function and what to pass it.
      type: object
      properties:
        name: { type: string, description: The function's name. }
        arguments: { type: string, description: More of the arguments' JSON text. }
