images:
  post:
    operationId: createImage
    tags: [AI media]
    summary: Generate images
    description: |
      Passes a request to OpenAI's image generation, with resizing done by btelo. With a bearer token, the user pays for
      each image by its model, size and quality.
    x-effect: spend
    x-timeout-seconds: 180
    parameters:
      - $ref: '../parameters.yaml#/Product'
    requestBody:
      description: What to draw.
      required: true
      x-evidence: protocol
      content:
        application/json:
          schema: { $ref: '../schemas/ai-media.yaml#/ImageRequest' }
          example: { model: gpt-image-1, prompt: A woodcut of a mountain hut at dawn, size: 1024x1024, quality: low }
    responses:
      '200':
        description: The images.
        x-evidence: protocol
        content:
          application/json:
            schema: { $ref: '../schemas/ai-media.yaml#/ImageGeneration' }
            example:
              created: 1790000000
              data:
                - b64_json: iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==
      '400': { $ref: '../responses.yaml#/OpenAiBadRequest' }
      '401': { $ref: '../responses.yaml#/OpenAiUnauthorized' }
      '402': { $ref: '../responses.yaml#/OpenAiInsufficientCredits' }
      '429': { $ref: '../responses.yaml#/OpenAiThrottled' }
      '502': { $ref: '../responses.yaml#/OpenAiUpstreamFailed' }

iconPack:
  post:
    operationId: createIconPack
    tags: [AI media]
    summary: Make app icons from an image
    description: |
      Renders one picture at every icon size that macOS and iOS ask for. No model is involved. A call costs 50 credits,
      or nothing when `Btelo-Product` is `btelo-up`.
    x-effect: spend
    x-timeout-seconds: 120
    parameters:
      - $ref: '../parameters.yaml#/Product'
    requestBody:
      description: The picture.
      required: true
      x-evidence: documented
      content:
        multipart/form-data:
          schema: { $ref: '../schemas/ai-media.yaml#/IconPackRequest' }
          encoding:
            image: { contentType: 'image/png, image/jpeg' }
          example: { image: compass.png }
    responses:
      '200':
        description: |
          A zip archive of these files:

          - `macos/icon.icns`, ready to use.
          - `macos/icon.iconset/icon_NxN.png` and `icon_NxN@2x.png`, from 16 to 1024 pixels, in Apple's rounded shape.
          - `ios/AppIcon.appiconset/Icon-N.png`, edge to edge, in the iPhone and iPad sizes and at 1024 for the store.
          - `ios/AppIcon.appiconset/Contents.json`, which lists those.
          - `README.txt`.
        x-evidence: documented
        content:
          application/zip:
            schema: { type: string, format: binary }
            example: (zip bytes)
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '402': { $ref: '../responses.yaml#/InsufficientCredits' }
      '413': { $ref: '../responses.yaml#/TooLarge' }

speech:
  post:
    operationId: createSpeech
    tags: [AI media]
    summary: Turn text into speech
    description: Passes a request to OpenAI's speech models. With a bearer token, the user pays by the character.
    x-effect: spend
    x-timeout-seconds: 120
    parameters:
      - $ref: '../parameters.yaml#/Product'
    requestBody:
      description: What to say, and in which voice.
      required: true
      x-evidence: protocol
      content:
        application/json:
          schema: { $ref: '../schemas/ai-media.yaml#/SpeechRequest' }
          example: { model: tts-1, voice: alloy, input: Turn left after the footbridge. }
    responses:
      '200':
        description: The audio, encoded as `response_format` asked.
        x-evidence: protocol
        content:
          audio/mpeg: &audio
            schema: { type: string, format: binary }
            example: (audio bytes)
          audio/opus: *audio
          audio/aac: *audio
          audio/flac: *audio
          audio/wav: *audio
          audio/pcm: *audio
          application/octet-stream: *audio
      '400': { $ref: '../responses.yaml#/OpenAiBadRequest' }
      '401': { $ref: '../responses.yaml#/OpenAiUnauthorized' }
      '402': { $ref: '../responses.yaml#/OpenAiInsufficientCredits' }
      '429': { $ref: '../responses.yaml#/OpenAiThrottled' }
      '502': { $ref: '../responses.yaml#/OpenAiUpstreamFailed' }

video:
  post:
    operationId: generateVideo
    tags: [AI media]
    summary: Generate a video
    description: |
      Has MiniMax make a clip, and keeps the connection open until it is done: btelo checks every five seconds, for up
      to five minutes. The price is taken at the start and given back in full if MiniMax fails or time runs out. Only
      the combinations of model, resolution and duration under `video` in `getAiPricing` are accepted.
    x-effect: spend
    x-timeout-seconds: 330
    parameters:
      - $ref: '../parameters.yaml#/Product'
    requestBody:
      description: What to film.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/ai-media.yaml#/VideoRequest' }
          example: { model: MiniMax-Hailuo-2.3, prompt: Fog lifts from a pine valley., resolution: 768P, duration: 6 }
    responses:
      '200':
        description: The finished clip. The vendor promises an address to download it from, but shows no reply.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/ai-media.yaml#/Video' }
            example:
              download_url: https://media.example.com/clips/valley.mp4
              task_id: '318804527716'
              file_id: '318804610392'
              model: MiniMax-Hailuo-2.3
              resolution: 768P
              duration: 6
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '402': { $ref: '../responses.yaml#/InsufficientCredits' }
      '429': { $ref: '../responses.yaml#/Throttled' }
      '502': { $ref: '../responses.yaml#/UpstreamFailed' }
      '504': { $ref: '../responses.yaml#/VideoTimedOut' }

music:
  post:
    operationId: generateMusic
    tags: [AI media]
    summary: Generate a song
    description: Has MiniMax make a track of at most five minutes, and waits for it. The price does not depend on the length.
    x-effect: spend
    x-timeout-seconds: 330
    parameters:
      - $ref: '../parameters.yaml#/Product'
    requestBody:
      description: What to play and sing.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/ai-media.yaml#/MusicRequest' }
          example:
            model: music-2.5
            prompt: Slow acoustic folk
            lyrics: One more ridge before the rain
            audio_setting: { sample_rate: 44100, bitrate: 128000, format: mp3 }
    responses:
      '200':
        description: MiniMax's reply, which btelo hands on unchanged and does not describe.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/ai-media.yaml#/Music' }
            example:
              data: { audio: fffb9064, status: 2 }
              extra_info: { music_duration: 94000, music_sample_rate: 44100 }
              trace_id: 05c7d1e94b3a48f2
              base_resp: &success { status_code: 0, status_msg: success }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '402': { $ref: '../responses.yaml#/InsufficientCredits' }
      '429': { $ref: '../responses.yaml#/Throttled' }
      '502': { $ref: '../responses.yaml#/UpstreamFailed' }

lyrics:
  post:
    operationId: generateLyrics
    tags: [AI media]
    summary: Generate lyrics
    description: Has MiniMax write the words of a song. Its fixed price is that of `lyrics-gen` under `music` in `getAiPricing`.
    x-effect: spend
    x-timeout-seconds: 120
    parameters:
      - $ref: '../parameters.yaml#/OptionalProduct'
    requestBody:
      description: What the song is about. The vendor lists no fields.
      required: true
      x-evidence: inferred
      content:
        application/json:
          schema: { $ref: '../schemas/ai-media.yaml#/LyricsRequest' }
          example: { mode: write_full_song, prompt: A walking song about outrunning the weather }
    responses:
      '200':
        description: The lyrics. The vendor shows no reply.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/ai-media.yaml#/Lyrics' }
            example:
              song_title: Before the Rain
              style_tags: folk, acoustic
              lyrics: "[Verse]\nOne more ridge before the rain"
              base_resp: *success
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '402': { $ref: '../responses.yaml#/InsufficientCredits' }
      '429': { $ref: '../responses.yaml#/Throttled' }
      '502': { $ref: '../responses.yaml#/UpstreamFailed' }
