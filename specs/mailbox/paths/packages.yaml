packages:
  get:
    operationId: listPackages
    tags: [Packages]
    summary: List packages
    description: |
      Pages through received packages. A member key sees those of all agents unless it names one. That a facility key is
      accepted is inferred.
    x-effect: read
    security: &read [{ memberKey: [package.read] }, { agentKey: [package.read] }, { facilityKey: [package.read] }]
    parameters:
      - $ref: '../parameters.yaml#/AgentFilter'
      - name: mailbox_id
        in: query
        description: Keeps only the packages of this mailbox.
        x-filter: { evidence: documented }
        schema: { type: string }
      - name: status
        in: query
        description: Keeps only the packages in this state.
        x-filter: { evidence: documented }
        schema: { type: string, enum: [received, stored, forwarded, returned, disposed, shredded] }
      - name: carrier
        in: query
        description: Keeps only the packages that this carrier brought.
        x-filter: { evidence: documented }
        schema: { type: string, enum: [fedex, ups, dhl, amazon, ontrac, lasership, gso, speedee] }
      - name: since
        in: query
        description: Keeps the packages from this moment on, the moment itself included.
        x-filter: { field: /received_at, match: from, evidence: inferred }
        schema: { $ref: '../schemas/common.yaml#/Timestamp' }
      - name: before
        in: query
        description: Keeps the packages up to this moment. Despite the name, the moment itself is included.
        x-filter: { field: /received_at, match: until, evidence: inferred }
        schema: { $ref: '../schemas/common.yaml#/Timestamp' }
      - $ref: '../parameters.yaml#/Limit'
      - $ref: '../parameters.yaml#/Offset'
    responses:
      '200':
        description: One page of packages.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/packages.yaml#/PackagePage' }
            example: {}
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

package:
  get:
    operationId: getPackage
    tags: [Packages]
    summary: Get a package
    description: Reads all that is known of one package. That a facility key is accepted is inferred.
    x-effect: read
    security: *read
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
    responses:
      '200':
        description: The package.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/packages.yaml#/Package' }
            example:
              package_id: 2b9f6d14-c873-4e05-9a61-d7f0348be2c5
              mailbox_id: MB-4Q8D6T2W
              agent_id: 7c1e4b52-9d3a-4f68-b0a7-2e5d8c914f36
              agent_name: records-clerk
              reference_code: 4Q8D
              carrier: ups
              tracking_number: 1Z58W0E70391726405
              weight_oz: 27.5
              dimensions: { length: 14, width: 10, height: 3 }
              status: stored
              photos:
                - { url: 'https://cdn.example.com/photos/4Q8D-front.jpg', type: label, ocr_text: HARLOW PROPERTY MGMT }
              tags: [lease]
              notes:
                - { note: Signed lease for the annex., metadata: { matter: L-208 }, created_at: '2026-09-22T16:30:05Z' }
              events:
                - { event: received, timestamp: '2026-09-22T16:12:40Z' }
                - { event: photographed, timestamp: '2026-09-22T16:14:02Z' }
              received_at: '2026-09-22T16:12:40Z'
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }

photos:
  get:
    operationId: listPackagePhotos
    tags: [Packages]
    summary: List a package's photos
    description: Lists the photos with the text recognized in each. That a facility key is accepted is inferred.
    x-effect: read
    security: *read
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
      - name: photo_type
        in: query
        description: Keeps only the photos of this kind.
        x-filter: { evidence: documented }
        schema: { $ref: '../schemas/packages.yaml#/PhotoType' }
    responses:
      '200':
        description: The photos.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/packages.yaml#/PhotoList' }
            example:
              photos:
                - id: b07c3f85-d642-41a9-8e50-74a9c2d6f1b3
                  photo_type: label
                  cdn_url: https://cdn.example.com/photos/4Q8D-front.jpg
                  file_name: 4Q8D-front.jpg
                  file_size_bytes: 418302
                  mime_type: image/jpeg
                  width_px: 2048
                  height_px: 1536
                  ocr_text: HARLOW PROPERTY MGMT
                  ocr_confidence: 0.88
                  captured_at: '2026-09-22T16:14:02Z'
                  created_at: '2026-09-22T16:14:05Z'
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
