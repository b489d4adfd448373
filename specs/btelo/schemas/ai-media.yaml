ImageRequest:
  description: An image request in OpenAI's format. Its other fields are allowed too, but btelo describes no streaming.
  type: object
  additionalProperties: true
  required: [prompt]
  x-guessed-required: [prompt]
  properties:
    prompt: { type: string, description: What the image should show. }
    model: { type: [string, 'null'], description: One of the image models in `getAiPricing`. }
    n: { type: [integer, 'null'], minimum: 1, maximum: 10, description: How many images to make. }
    size:
      description: The width and height in pixels.
      type: [string, 'null']
      x-known-values: [auto, 256x256, 512x512, 1024x1024, 1536x1024, 1024x1536, 1792x1024, 1024x1792]
    quality:
      description: How much care to spend. The values depend on the model.
      type: [string, 'null']
      x-known-values: [auto, low, medium, high, standard, hd]
    background:
      description: Whether the background is see-through.
      type: [string, 'null']
      x-known-values: [auto, opaque, transparent]
    output_format: { type: [string, 'null'], x-known-values: [png, jpeg, webp], description: The file format. }
    response_format:
      description: Whether an image comes as an address or inline, for the models that offer both.
      type: [string, 'null']
      x-known-values: [url, b64_json]
    user: { type: string, description: Your own id for the end user. }

ImageGeneration:
  description: The images of one request.
  type: object
  required: [created]
  properties:
    created: { type: integer, description: 'When they were made, in Unix seconds.' }
    data: { type: array, items: { $ref: '#/GeneratedImage' }, description: The images. }
    usage: { $ref: 'common.yaml#/JsonObject', description: 'The tokens used, for the models that count them.' }

GeneratedImage:
  description: One image, inline or by address.
  type: object
  properties:
    b64_json: { type: string, description: The file in base64. }
    url: { type: string, description: Where the file can be fetched for a while. }
    revised_prompt: { type: string, description: 'The prompt as the model rewrote it, if it did.' }

IconPackRequest:
  description: The source of an icon pack.
  type: object
  required: [image]
  properties:
    image:
      description: A PNG or JPEG of any size and shape. btelo centres it and scales it to a square of 1024 pixels.
      type: string
      format: binary
      contentMediaType: image/png

SpeechRequest:
  description: A speech request in OpenAI's format. Its other fields are allowed too, but btelo describes no streaming.
  type: object
  additionalProperties: true
  required: [model, input, voice]
  x-guessed-required: [model, input, voice]
  properties:
    model: { type: string, description: One of the speech models in `getAiPricing`. }
    input: { type: string, maxLength: 4096, description: The text to speak. }
    voice:
      description: The name of a built-in voice, or an object with the `id` of a custom one.
      oneOf:
        - type: string
          x-known-values: [alloy, ash, ballad, cedar, coral, echo, marin, sage, shimmer, verse]
        - $ref: 'common.yaml#/JsonObject'
    instructions: { type: string, description: 'How to say it, for the models that take direction.' }
    response_format:
      description: The audio's encoding.
      type: string
      enum: [mp3, opus, aac, flac, wav, pcm]
      default: mp3
    speed:
      { type: number, minimum: 0.25, maximum: 4, default: 1, description: The pace as a multiple of the normal one. }

VideoRequest:
  description: A clip to make.
  type: object
  required: [model, prompt, resolution, duration]
  properties:
    model:
      description: One of MiniMax's video models.
      type: string
      x-known-values: [MiniMax-Hailuo-02, MiniMax-Hailuo-2.3, MiniMax-Hailuo-2.3-Fast]
    prompt: { type: string, description: What the clip should show. }
    resolution:
      { type: string, enum: [512P, 768P, 1080P], x-conditional: [512P, 1080P], description: The picture's height. }
    duration: { type: integer, enum: [6, 10], x-conditional: [10], description: The length in seconds. }

Video:
  description: A finished clip.
  type: object
  properties:
    download_url: { type: string, description: Where the file can be fetched. }
    task_id: { type: string, description: MiniMax's id for the job. }
    file_id: { type: string, description: MiniMax's id for the file. }
    model: { type: string, description: The model that made it. }
    resolution: { type: string, description: The picture's height. }
    duration: { type: integer, description: The length in seconds. }

MusicRequest:
  description: A song to make.
  type: object
  additionalProperties: true
  required: [model]
  properties:
    model:
      description: One of the `music-` models that `getAiPricing` lists.
      type: string
      pattern: '^music-'
      x-known-values: [music-2.6, music-2.5+, music-2.5, music-2.0]
    lyrics: { type: string, description: "The words, in MiniMax's notation." }
    prompt: { type: string, description: The genre and the feeling. }
    audio_setting: { $ref: '#/AudioSetting' }

AudioSetting:
  description: How MiniMax should encode a song. btelo leaves the fields to MiniMax's documentation.
  type: object
  additionalProperties: true
  properties:
    sample_rate: { type: integer, x-evidence: inferred, description: Samples a second. }
    bitrate: { type: integer, x-evidence: inferred, description: Bits a second. }
    format: { type: string, x-known-values: [mp3, wav, pcm], x-evidence: inferred, description: The file format. }

Music:
  description: A finished song, as MiniMax reports it.
  type: object
  x-wraps: data
  properties:
    data:
      description: The track, or null after a failure.
      oneOf:
        - $ref: '#/MusicTrack'
        - type: 'null'
    extra_info: { type: [object, 'null'], additionalProperties: true, description: The track's length and encoding. }
    trace_id: { type: string, description: MiniMax's id for the exchange. }
    base_resp: { $ref: 'common.yaml#/MiniMaxStatus' }

MusicTrack:
  description: The sound of a song.
  type: object
  properties:
    audio: { type: string, description: The audio file in hex. }
    status: { type: integer, description: 2 when the track is complete. }

LyricsRequest:
  description: Lyrics to write. The fields are our guess at MiniMax's, and others are allowed.
  type: object
  additionalProperties: true
  properties:
    mode: { type: string, x-known-values: [write_full_song, edit], description: Whether to start afresh or to revise. }
    prompt: { type: string, description: The song's subject and style. }
    lyrics: { type: string, description: The words to revise. }
    title: { type: string, description: A title to keep. }

Lyrics:
  description: The words of a song.
  type: object
  properties:
    song_title: { type: string, description: The title. }
    style_tags: { type: string, description: 'Styles that suit it, with commas between them.' }
    lyrics: { type: string, description: The words. }
    base_resp: { $ref: 'common.yaml#/MiniMaxStatus' }
