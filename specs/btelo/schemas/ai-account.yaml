AiReadme:
  description: The AI proxy's description of itself.
  type: object
  additionalProperties: true
  properties:
    description: { type: string, description: What the proxy is. }
    endpoints:
      description: One entry for each route.
      type: array
      items: { $ref: 'common.yaml#/JsonObject' }

AiPricing:
  description: What each enabled model costs, in credits.
  type: object
  properties:
    chat: { type: array, items: { $ref: '#/ChatPrice' }, description: The language models. }
    image: { type: array, items: { $ref: '#/ImagePrice' }, description: The image models. }
    tts: { type: array, items: { $ref: '#/SpeechPrice' }, description: The speech models. }
    video: { type: array, items: { $ref: '#/VideoPrice' }, description: The combinations that `generateVideo` accepts. }
    music: { type: array, items: { $ref: '#/MusicPrice' }, description: The music models and `lyrics-gen`. }

ChatPrice:
  description: A language model's rates, in credits for 1,000 tokens.
  type: object
  properties:
    model: { type: string, description: The model's id. }
    input_per_1k: { type: number, description: 'The credits for 1,000 tokens sent.' }
    output_per_1k: { type: number, description: 'The credits for 1,000 tokens generated.' }
    cache_read_per_1k: { type: number, description: 'The credits for 1,000 tokens read from the prompt cache.' }
    cache_write_per_1k: { type: number, description: 'The credits for 1,000 tokens written to the prompt cache.' }

ImagePrice:
  description: The price of one image of a given model, size and quality.
  type: object
  properties:
    model: { type: string, description: The model's id. }
    size: { type: string, description: The width and height in pixels. }
    quality: { type: string, description: The quality setting. }
    credits: { type: number, description: 'What one image costs, in credits.' }

SpeechPrice:
  description: A speech model's rate.
  type: object
  properties:
    model: { type: string, description: The model's id. }
    credits_per_1k_chars: { type: number, description: 'What 1,000 characters cost, in credits.' }

VideoPrice:
  description: The price of one video of a given model, resolution and length.
  type: object
  properties:
    model: { type: string, description: The model's id. }
    resolution: { type: string, description: The picture's height. }
    duration: { type: integer, description: The length in seconds. }
    credits: { type: number, description: 'What one video costs, in credits.' }

MusicPrice:
  description: The price of one song, or of its lyrics.
  type: object
  properties:
    model: { type: string, description: The model's id. }
    credits: { type: number, description: 'What one song costs, in credits.' }

AiQuota:
  description: The credits that a user can spend on AI.
  type: object
  properties:
    tier: { type: string, description: The tier that sets the allowance. }
    month: { type: string, description: 'The current month, as `YYYY-MM`.' }
    monthly_credits: { type: number, description: 'The allowance for the month, in credits.' }
    monthly_used: { type: number, description: "The credits of the month's allowance that are spent." }
    monthly_remaining: { type: number, description: "The credits of the month's allowance that are left." }
    wallet_balance: { type: number, description: The bought credits in the wallet. }

AiUsageList:
  description: A user's metered calls.
  type: object
  properties:
    month: { type: string, description: 'The month shown, as `YYYY-MM`.' }
    usage: { type: array, items: { $ref: '#/AiUsage' }, description: The calls. }

AiUsage:
  description: One metered call.
  type: object
  properties:
    id: { type: string, description: The row's id. }
    product: { type: [string, 'null'], description: The product that made the call. }
    endpoint: { type: string, description: The path that was called. }
    model: { type: [string, 'null'], description: The model that did the work. }
    input_tokens: { type: integer, description: The tokens sent to a language model. }
    output_tokens: { type: integer, description: The tokens that it generated. }
    credits: { type: number, description: 'What the call cost, in credits.' }
    created_at: { type: string, description: When it was made. }
