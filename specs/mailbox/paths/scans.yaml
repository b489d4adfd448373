scans:
  post:
    operationId: requestScan
    tags: [Actions]
    summary: Scan a package
    description: |
      Has the facility scan a package and read its text, presumably at the price of the `scan` action. The vendor
      defines a `scan.create` scope, yet asks for `package.write` here. The MAILBOX.md version is not checked.
    x-effect: spend
    security: [{ memberKey: [package.write] }, { agentKey: [package.write] }]
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
    requestBody:
      description: What to scan, and what to extract.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/scans.yaml#/ScanRequest' }
          example: { scan_type: envelope, options: { extract_fields: [sender] } }
    responses:
      '201':
        description: The queued scan.
        x-evidence: inferred
        content:
          application/json:
            schema: { $ref: '../schemas/scans.yaml#/ScanReply' }
            example:
              scan:
                id: &scanId 59a2e6c0-1b74-4d83-bf27-a0c8d3e5f946
                scan_type: envelope
                status: pending
                raw_text: null
                structured_data: null
                confidence: null
                page_count: null
                completed_at: null
        links:
          listScans:
            operationId: listScans
            description: Fetch the result.
            parameters: { package_id: $request.path.package_id }
      '400': { $ref: '../responses.yaml#/Invalid' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/PackageGone' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listScans
    tags: [Actions]
    summary: List a package's scans
    description: Lists the scans of a package with their text and extracted facts.
    x-effect: read
    security: [{ memberKey: [package.read] }, { agentKey: [package.read] }]
    parameters:
      - $ref: '../parameters.yaml#/PackageId'
    responses:
      '200':
        description: The scans.
        x-evidence: documented
        content:
          application/json:
            schema: { $ref: '../schemas/scans.yaml#/ScanList' }
            example:
              scans:
                - id: *scanId
                  scan_type: envelope
                  status: completed
                  raw_text: Harlow Property Management, 82 Alder Court, Boise ID
                  structured_data: { sender: Harlow Property Management }
                  confidence: 0.91
                  page_count: 1
                  completed_at: '2026-09-22T17:20:33Z'
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '500': { $ref: '../responses.yaml#/ServerError' }
