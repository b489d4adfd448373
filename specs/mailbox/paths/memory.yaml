tags:
  post:
    operationId: addTag
    tags: [Memory]
    summary: Tag a package
    description: Puts a tag on a package, in lower case. One that the agent has already put there is not added again.
    x-effect: write
    x-repeatable: true
    security: &write [{ memberKey: [package.write] }, { agentKey: [package.write] }]
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
    requestBody:
      description: The tag.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/memory.yaml#/TagRequest' }
          example: { tag: lease }
    responses:
      '201':
        description: The tag as it is stored.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/memory.yaml#/TagReply' }
            example:
              tag: &tag
                id: &tagId 84d6f0a2-9c35-4e17-a7b8-5e21c4f9306d
                tag: lease
                created_at: '2026-09-22T16:29:51Z'
        links:
          listTags:
            operationId: listTags
            description: Find the tag among its package's.
            parameters: { package_id: $request.path.package_id }
          removeTag:
            operationId: removeTag
            description: Take the tag off again.
            parameters: { package_id: $request.path.package_id, tag: '$response.body#/tag/tag' }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listTags
    tags: [Memory]
    summary: List a package's tags
    description: Lists the tags on a package in one reply.
    x-effect: read
    security: &read [{ memberKey: [package.read] }, { agentKey: [package.read] }]
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
    responses:
      '200':
        description: The tags.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/memory.yaml#/TagList' }
            example: { tags: [*tag] }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: removeTag
    tags: [Memory]
    summary: Remove a tag
    description: Takes one tag off a package.
    x-effect: destroy
    security: *write
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
      - name: tag
        in: query
        required: true
        description: The tag's text, and not its id.
        x-guessed-required: true
        schema: { $ref: '../schemas/memory.yaml#/TagText' }
        example: lease
    responses:
      '200':
        description: The package no longer has the tag.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/common.yaml#/Confirmation' }
            example: { success: true, id: *tagId }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

notes:
  post:
    operationId: addNote
    tags: [Memory]
    summary: Add a note to a package
    description: |
      Keeps a remark with a package; no operation edits or removes it. The vendor suggests one for each action, naming
      the instruction that led to it.
    x-effect: write
    security: *write
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
    requestBody:
      description: The note.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/memory.yaml#/NoteRequest' }
          example: { note: Signed lease for the annex., metadata: { matter: L-208 } }
    responses:
      '201':
        description: The note as it is stored.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/memory.yaml#/NoteReply' }
            example:
              note: &note
                id: e19b47d5-60f3-4a82-9c0e-b3d75a28f614
                note: Signed lease for the annex.
                metadata: { matter: L-208 }
                agent_id: 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
                created_at: '2026-09-22T16:30:05Z'
        links:
          listNotes:
            operationId: listNotes
            description: Find the note among its package's.
            parameters: { package_id: $request.path.package_id }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listNotes
    tags: [Memory]
    summary: List a package's notes
    description: Lists the notes on a package in one reply.
    x-effect: read
    security: *read
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
    responses:
      '200':
        description: The notes.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/memory.yaml#/NoteList' }
            example: { notes: [*note] }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
