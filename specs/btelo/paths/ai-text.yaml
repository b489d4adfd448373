chatCompletions:
  post:
    operationId: createChatCompletion
    tags: [AI text]
    summary: Create a chat completion
    description: |
      Continues a conversation in OpenAI's Chat Completions format, whole or as a stream. The models are MiniMax's.
      Codex from version 0.95 needs `createResponse` instead.
    x-effect: spend
    x-timeout-seconds: 300
    parameters:
      - $ref: '../parameters.yaml#/OptionalProduct'
    requestBody:
      description: The conversation so far.
      required: true
      x-evidence: protocol
      content:
        application/json:
          schema: { $ref: '../schemas/chat-completions.yaml#/ChatCompletionRequest' }
          example:
            model: MiniMax-M2.7
            messages:
              - { role: system, content: Answer in one sentence. }
              - { role: user, content: 'What is a cairn?' }
    responses:
      '200':
        description: |
          The completion or, with `stream`, its chunks and then `[DONE]`. MiniMax can leave `[DONE]` out, so a stream
          that closes cleanly after each choice has had its `finish_reason` is complete too.
        x-evidence: protocol
        content:
          application/json:
            schema: { $ref: '../schemas/chat-completions.yaml#/ChatCompletion' }
            example:
              id: chatcmpl-3f9b
              object: chat.completion
              created: 1790000000
              model: MiniMax-M2.7
              choices:
                - index: 0
                  message: { role: assistant, content: A pile of stones that marks a trail. }
                  finish_reason: stop
              usage: { prompt_tokens: 18, completion_tokens: 9, total_tokens: 27 }
          text/event-stream:
            schema: { type: string }
            x-stream:
              event: { $ref: '../schemas/chat-completions.yaml#/ChatCompletionChunk' }
              requestField: stream
              sentinel: '[DONE]'
              finished: { parts: /choices, partId: /index, reason: /finish_reason }
            example: |+
              data: {"id":"chatcmpl-3f9b","object":"chat.completion.chunk","created":1790000000,"model":"MiniMax-M2.7","choices":[{"index":0,"delta":{"role":"assistant","content":"A pile of stones"},"finish_reason":null}]}

              data: {"id":"chatcmpl-3f9b","object":"chat.completion.chunk","created":1790000000,"model":"MiniMax-M2.7","choices":[{"index":0,"delta":{"content":" that marks a trail."},"finish_reason":null}]}

              data: {"id":"chatcmpl-3f9b","object":"chat.completion.chunk","created":1790000000,"model":"MiniMax-M2.7","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

              data: [DONE]

      '400': { $ref: '../responses.yaml#/OpenAiBadRequest' }
      '401': { $ref: '../responses.yaml#/OpenAiUnauthorized' }
      '402': { $ref: '../responses.yaml#/OpenAiInsufficientCredits' }
      '429': { $ref: '../responses.yaml#/OpenAiThrottled' }
      '502': { $ref: '../responses.yaml#/OpenAiUpstreamFailed' }

messages:
  post:
    operationId: createMessage
    tags: [AI text]
    summary: Create a message
    description: |
      Continues a conversation in Anthropic's Messages format, whole or as a stream. The models are MiniMax's. With a
      bearer token, the call is paid from the allowance of the user's tier and from their wallet.
    x-effect: spend
    x-timeout-seconds: 300
    parameters:
      - $ref: '../parameters.yaml#/Product'
      - name: anthropic-version
        in: header
        description: The edition of the format, which Anthropic's SDKs always send. btelo does not ask for it.
        x-evidence: protocol
        schema: { type: string, x-known-values: ['2023-06-01'] }
    requestBody:
      description: The conversation so far.
      required: true
      x-evidence: protocol
      content:
        application/json:
          schema: { $ref: '../schemas/messages.yaml#/MessageRequest' }
          example:
            model: MiniMax-M2.7
            max_tokens: 256
            system: Answer in one sentence.
            messages:
              - { role: user, content: 'What is a cairn?' }
    responses:
      '200':
        description: The message or, with `stream`, the events that build it.
        x-evidence: protocol
        content:
          application/json:
            schema: { $ref: '../schemas/messages.yaml#/Message' }
            example:
              id: msg_81d2
              type: message
              role: assistant
              model: MiniMax-M2.7
              content:
                - { type: text, text: A pile of stones that marks a trail. }
              stop_reason: end_turn
              stop_sequence: null
              usage: { input_tokens: 18, output_tokens: 9 }
          text/event-stream:
            schema: { type: string }
            x-stream:
              event: { $ref: '../schemas/messages.yaml#/MessageStreamEvent' }
              requestField: stream
              terminalTypes: [message_stop]
              errorTypes: [error]
            example: |+
              event: message_start
              data: {"type":"message_start","message":{"id":"msg_81d2","type":"message","role":"assistant","model":"MiniMax-M2.7","content":[],"stop_reason":null,"stop_sequence":null,"usage":{"input_tokens":18,"output_tokens":0}}}

              event: content_block_start
              data: {"type":"content_block_start","index":0,"content_block":{"type":"text","text":""}}

              event: content_block_delta
              data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"A pile of stones that marks a trail."}}

              event: content_block_stop
              data: {"type":"content_block_stop","index":0}

              event: message_delta
              data: {"type":"message_delta","delta":{"stop_reason":"end_turn","stop_sequence":null},"usage":{"output_tokens":9}}

              event: message_stop
              data: {"type":"message_stop"}

      '400': { $ref: '../responses.yaml#/AnthropicBadRequest' }
      '401': { $ref: '../responses.yaml#/AnthropicUnauthorized' }
      '402': { $ref: '../responses.yaml#/AnthropicInsufficientCredits' }
      '429': { $ref: '../responses.yaml#/AnthropicThrottled' }
      '502': { $ref: '../responses.yaml#/AnthropicUpstreamFailed' }

modelResponses:
  post:
    operationId: createResponse
    tags: [AI text]
    summary: Stream a response
    description: |
      Continues a conversation in OpenAI's Responses format, and always answers with a stream. Codex uses it from
      version 0.95, given `wire_api = "responses"` for the provider in `~/.codex/config.toml`. btelo rewrites the
      request as a chat completion, so count only on messages and function calls. It is metered like the other AI routes.
    x-effect: spend
    x-timeout-seconds: 300
    parameters:
      - $ref: '../parameters.yaml#/OptionalProduct'
    requestBody:
      description: The conversation so far.
      required: true
      x-evidence: protocol
      content:
        application/json:
          schema: { $ref: '../schemas/model-responses.yaml#/ResponseRequest' }
          example:
            model: MiniMax-M2.7
            instructions: Answer in one sentence.
            input:
              - type: message
                role: user
                content:
                  - { type: input_text, text: 'What is a cairn?' }
            stream: true
    responses:
      '200':
        description: The events that build the response.
        x-evidence: protocol
        content:
          text/event-stream:
            schema: { type: string }
            x-stream:
              event: { $ref: '../schemas/model-responses.yaml#/ResponseStreamEvent' }
              terminalTypes: [response.completed, response.incomplete]
              errorTypes: [error, response.failed]
            example: |+
              event: response.created
              data: {"type":"response.created","sequence_number":0,"response":{"id":"resp_c40e","object":"response","created_at":1790000000,"model":"MiniMax-M2.7","status":"in_progress","output":[]}}

              event: response.output_item.added
              data: {"type":"response.output_item.added","sequence_number":1,"output_index":0,"item":{"type":"message","id":"msg_5a17","role":"assistant","status":"in_progress","content":[]}}

              event: response.content_part.added
              data: {"type":"response.content_part.added","sequence_number":2,"item_id":"msg_5a17","output_index":0,"content_index":0,"part":{"type":"output_text","text":"","annotations":[]}}

              event: response.output_text.delta
              data: {"type":"response.output_text.delta","sequence_number":3,"item_id":"msg_5a17","output_index":0,"content_index":0,"delta":"A pile of stones that marks a trail."}

              event: response.output_item.done
              data: {"type":"response.output_item.done","sequence_number":4,"output_index":0,"item":{"type":"message","id":"msg_5a17","role":"assistant","status":"completed","content":[{"type":"output_text","text":"A pile of stones that marks a trail.","annotations":[]}]}}

              event: response.completed
              data: {"type":"response.completed","sequence_number":5,"response":{"id":"resp_c40e","object":"response","created_at":1790000000,"model":"MiniMax-M2.7","status":"completed","output":[{"type":"message","id":"msg_5a17","role":"assistant","status":"completed","content":[{"type":"output_text","text":"A pile of stones that marks a trail.","annotations":[]}]}],"usage":{"input_tokens":18,"output_tokens":9,"total_tokens":27}}}

      '400': { $ref: '../responses.yaml#/OpenAiBadRequest' }
      '401': { $ref: '../responses.yaml#/OpenAiUnauthorized' }
      '402': { $ref: '../responses.yaml#/OpenAiInsufficientCredits' }
      '429': { $ref: '../responses.yaml#/OpenAiThrottled' }
      '502': { $ref: '../responses.yaml#/OpenAiUpstreamFailed' }
