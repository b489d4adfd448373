PackageStatus:
  description: Where a package is, or what became of it.
  type: string
  x-known-values: [received, stored, forwarded, returned, disposed, shredded]

Dimensions:
  description: A package's size, or null if it was not measured. The vendor names no unit; inches are likely.
  type: [object, 'null']
  required: [length, width, height]
  properties:
    length: { type: number, x-guessed-non-null: true, description: The length. }
    width: { type: number, x-guessed-non-null: true, description: The width. }
    height: { type: number, x-guessed-non-null: true, description: The height. }

PackageSummary:
  description: The plain facts of a package. Which of them a list shows is not known.
  type: object
  properties:
    package_id: { type: string, description: The package's id. }
    mailbox_id: { type: string, description: The mailbox that it came to. }
    agent_id: { type: string, description: The agent that owns that mailbox. }
    agent_name: { type: string, description: That agent's name. }
    reference_code: { type: string, description: The mailbox's reference code. }
    carrier: { $ref: 'common.yaml#/Carrier', x-guessed-non-null: true }
    tracking_number: { type: [string, 'null'], description: The carrier's number for it. }
    weight_oz: { type: [number, 'null'], description: Its weight in ounces. }
    dimensions: { $ref: '#/Dimensions' }
    status: { $ref: '#/PackageStatus' }
    tags:
      description: The tags that the agent gave it.
      type: array
      items: { type: string }
    received_at: { $ref: 'common.yaml#/Timestamp', description: When the facility checked it in. }

Package:
  description: A package with its photos, notes and history.
  type: object
  required:
    - package_id
    - mailbox_id
    - agent_id
    - agent_name
    - reference_code
    - carrier
    - tracking_number
    - weight_oz
    - dimensions
    - status
    - photos
    - tags
    - notes
    - events
    - received_at
  allOf:
    - $ref: '#/PackageSummary'
  properties:
    photos:
      description: Its photos. `listPackagePhotos` tells more about each.
      type: array
      items: { $ref: '#/PhotoSummary' }
    notes:
      description: The agent's notes on it.
      type: array
      items: { $ref: 'memory.yaml#/NoteSummary' }
    events:
      description: What has happened to it.
      type: array
      items: { $ref: '#/TimelineEntry' }

PackagePage:
  description: One page of packages. The reference does not show its shape.
  type: object
  additionalProperties: true

TimelineEntry:
  description: One step in a package's history.
  type: object
  required: [event, timestamp]
  properties:
    event: { type: string, x-known-values: [received, photographed], description: What happened. }
    timestamp: { $ref: 'common.yaml#/Timestamp', description: When it happened. }

PhotoType:
  description: What a photo shows.
  type: string
  enum: [exterior, label, contents, barcode]

PhotoSummary:
  description: A photo as it appears inside a package.
  type: object
  required: [url, type, ocr_text]
  properties:
    url: { type: string, format: uri, description: Where the image is served. }
    type: { $ref: '#/PhotoType' }
    ocr_text: { type: [string, 'null'], description: The text recognized in it. }

Photo:
  description: A photo of a package, with the details of its file.
  type: object
  required:
    - id
    - photo_type
    - cdn_url
    - file_name
    - file_size_bytes
    - mime_type
    - width_px
    - height_px
    - ocr_text
    - ocr_confidence
    - captured_at
    - created_at
  properties:
    id: { type: string, description: The photo's id. }
    photo_type: { $ref: '#/PhotoType' }
    cdn_url: { type: string, format: uri, description: Where the image is served. }
    file_name: { type: string, description: The file's name. }
    file_size_bytes: { type: integer, x-guessed-non-null: true, description: "The file's size, in bytes." }
    mime_type: { type: string, x-known-values: [image/jpeg], description: The file's media type. }
    width_px: { type: integer, x-guessed-non-null: true, description: The image's width in pixels. }
    height_px: { type: integer, x-guessed-non-null: true, description: The image's height in pixels. }
    ocr_text: { type: [string, 'null'], description: The text recognized in it. }
    ocr_confidence: { type: [number, 'null'], description: 'How sure that recognition is, apparently from 0 to 1.' }
    captured_at: { $ref: 'common.yaml#/Timestamp', x-guessed-non-null: true, description: When it was taken. }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was stored. }

PhotoList:
  description: A package's photos.
  type: object
  required: [photos]
  properties:
    photos:
      description: The photos.
      type: array
      items: { $ref: '#/Photo' }
