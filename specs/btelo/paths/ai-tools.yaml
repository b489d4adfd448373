search:
  post:
    operationId: searchWeb
    tags: [AI tools]
    summary: Search the web
    description: |
      Runs the `web_search` tool of MiniMax's coding-plan MCP server. An agent gets short structured results where a
      fetched page would fill its context with HTML. It is metered like the other AI routes.
    x-effect: spend
    x-timeout-seconds: 120
    parameters:
      - $ref: '../parameters.yaml#/OptionalProduct'
    requestBody:
      description: What to look for.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/ai-tools.yaml#/WebSearchRequest' }
          example: { query: gpx elevation smoothing algorithm }
    responses:
      '200':
        description: The results. The vendor names the three fields of a result, but not what holds them.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/ai-tools.yaml#/WebSearch' }
            example:
              organic:
                - title: Smoothing noisy altitude data
                  link: https://blog.example.org/altitude
                  snippet: A moving median removes most spikes.
              base_resp: &success { status_code: 0, status_msg: success }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '402': { $ref: '../responses.yaml#/InsufficientCredits' }
      '429': { $ref: '../responses.yaml#/Throttled' }
      '502': { $ref: '../responses.yaml#/UpstreamFailed' }

vision:
  post:
    operationId: analyzeImage
    tags: [AI tools]
    summary: Ask about an image
    description: Runs the `understand_image` tool of MiniMax's coding-plan MCP server. It is metered like the other AI routes.
    x-effect: spend
    x-timeout-seconds: 120
    parameters:
      - $ref: '../parameters.yaml#/OptionalProduct'
    requestBody:
      description: The image and the question.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/ai-tools.yaml#/ImageAnalysisRequest' }
          example: { prompt: Read the distances on this signpost., image: 'https://images.example.com/signpost.jpg' }
    responses:
      '200':
        description: The model's answer. The vendor shows no reply.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/ai-tools.yaml#/ImageAnalysis' }
            example: { content: The lake is 4 km away and the summit 7 km., base_resp: *success }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '402': { $ref: '../responses.yaml#/InsufficientCredits' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/Throttled' }
      '502': { $ref: '../responses.yaml#/UpstreamFailed' }
