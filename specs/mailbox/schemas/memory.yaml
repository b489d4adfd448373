TagText:
  description: A tag's text. It is stored in lower case.
  type: string
  minLength: 1
  maxLength: 100

TagRequest:
  description: A tag to add. Give it in `tag` or in one of its aliases.
  type: object
  anyOf:
    - required: [tag]
    - required: [label]
    - required: [name]
  properties:
    tag: { $ref: '#/TagText' }
    label: { $ref: '#/TagText', description: An alias of `tag`. }
    name: { $ref: '#/TagText', description: An alias of `tag`. }

Tag:
  description: A tag on a package.
  type: object
  required: [id, tag, created_at]
  properties:
    id: { type: string, description: The tag's id. }
    tag: { type: string, description: Its text in lower case. }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was first added. }

TagReply:
  description: One tag. The wrapper is inferred.
  type: object
  properties:
    tag: { $ref: '#/Tag' }

TagList:
  description: A package's tags.
  type: object
  required: [tags]
  properties:
    tags:
      description: The tags.
      type: array
      items: { $ref: '#/Tag' }

NoteRequest:
  description: A note to add. Give it in `note` or in one of its aliases.
  type: object
  anyOf:
    - required: [note]
    - required: [text]
    - required: [message]
  properties:
    note: { type: string, minLength: 1, description: The note's text. }
    text: { type: string, minLength: 1, description: An alias of `note`. }
    message: { type: string, minLength: 1, description: An alias of `note`. }
    metadata: { $ref: 'common.yaml#/FreeForm', description: Data of your own to keep with the note. }

NoteSummary:
  description: A note as it appears inside a package.
  type: object
  required: [note, metadata, created_at]
  properties:
    note: { type: string, description: The note's text. }
    metadata: { $ref: 'common.yaml#/NullableFreeForm', description: The data that was kept with it. }
    created_at: { $ref: 'common.yaml#/Timestamp', description: When it was written. }

Note:
  description: A note on a package.
  type: object
  required: [id, agent_id]
  allOf:
    - $ref: '#/NoteSummary'
  properties:
    id: { type: string, description: The note's id. }
    agent_id: { type: string, description: The agent that it belongs to. }

NoteReply:
  description: One note. The wrapper is inferred.
  type: object
  properties:
    note: { $ref: '#/Note' }

NoteList:
  description: A package's notes.
  type: object
  required: [notes]
  properties:
    notes:
      description: The notes.
      type: array
      items: { $ref: '#/Note' }
