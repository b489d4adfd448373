WebSearchRequest:
  description: A search.
  type: object
  required: [query]
  properties:
    query:
      { type: string, description: 'Ideally three to five keywords, and a date where the answer changes with time.' }

WebSearch:
  description: What a search found.
  type: object
  x-wraps: organic
  properties:
    organic: { type: array, items: { $ref: '#/WebSearchResult' }, description: The results that are not adverts. }
    base_resp: { $ref: 'common.yaml#/MiniMaxStatus' }

WebSearchResult:
  description: One page that was found.
  type: object
  properties:
    title: { type: string, x-evidence: documented, description: The page's title. }
    link: { type: string, x-evidence: documented, description: Its address. }
    snippet: { type: string, x-evidence: documented, x-guessed-non-null: true, description: An excerpt from it. }

ImageAnalysisRequest:
  description: A question about one image.
  type: object
  required: [prompt, image]
  properties:
    prompt: { type: string, description: What the model should tell you or do. }
    image:
      description: A JPEG, PNG, GIF or WebP of at most 20 MB, given by URL, by absolute path or inline as a base64 `data:` URI.
      type: string

ImageAnalysis:
  description: What a model made of an image.
  type: object
  properties:
    content: { type: string, description: The answer. }
    base_resp: { $ref: 'common.yaml#/MiniMaxStatus' }
