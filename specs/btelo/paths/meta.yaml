entries:
  get:
    operationId: listMeta
    tags: [Meta]
    summary: List stored values
    description: Reads everything that is stored for the token's user.
    x-effect: read
    security: &user
      - userToken: []
      - oauth2: []
    responses:
      '200':
        description: The entries. The vendor describes an entry, but not what holds them.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/meta.yaml#/MetaList' }
            example:
              items:
                - &entry
                  kind: map.layers
                  data: &value { contours: true, units: metric }
                  updated_at: '2026-09-21T14:03:27Z'
        links:
          getMeta:
            operationId: getMeta
            description: Read a listed value.
            parameters: { kind: '$response.body#/items/0/kind' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }

entry:
  put:
    operationId: putMeta
    tags: [Meta]
    summary: Store a value
    description: Keeps a JSON value for the user. Each kind holds one value, so an earlier one is replaced.
    x-effect: destroy
    security: *user
    parameters:
      - $ref: '../parameters.yaml#/MetaKind'
    requestBody:
      description: The value itself, with nothing around it, of at most 256 KiB.
      required: true
      x-evidence: documented
      x-max-bytes: 262144
      content:
        application/json:
          schema: { $ref: '../schemas/common.yaml#/JsonValue' }
          example: *value
    responses:
      '200':
        description: The entry as stored.
        x-evidence: documented
        content: &stored
          application/json:
            schema: { $ref: '../schemas/meta.yaml#/MetaEntry' }
            example: *entry
        links:
          getMeta:
            operationId: getMeta
            description: Read the value back.
            parameters: { kind: '$response.body#/kind' }
          deleteMeta:
            operationId: deleteMeta
            description: Delete the value.
            parameters: { kind: '$response.body#/kind' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
  get:
    operationId: getMeta
    tags: [Meta]
    summary: Get a stored value
    description: Reads what the user has stored under one kind.
    x-effect: read
    security: *user
    parameters:
      - $ref: '../parameters.yaml#/MetaKind'
    responses:
      '200':
        description: The entry.
        x-evidence: documented
        content: *stored
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '404': { $ref: '../responses.yaml#/MetaNotFound' }
  delete:
    operationId: deleteMeta
    tags: [Meta]
    summary: Delete a stored value
    description: Forgets what the user has stored under one kind.
    x-effect: destroy
    security: *user
    parameters:
      - $ref: '../parameters.yaml#/MetaKind'
    responses:
      '204': { description: 'The kind is empty now, whether or not it held a value.', x-evidence: documented }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
