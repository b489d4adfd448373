records:
  post:
    operationId: upsertDnsRecord
    tags: [DNS]
    summary: Point a name at an address
    description: |
      Leaves exactly one A record for the name, removing any others it had. mintbot calls your DNS provider with the
      credentials you stored. Repeating the call changes nothing, so it takes no idempotency key.
    x-effect: destroy
    x-repeatable: true
    requestBody:
      description: The name and its address.
      required: true
      x-evidence: documented
      content:
        application/json:
          schema: { $ref: '../schemas/dns.yaml#/DnsRecordRequest' }
          example: { subdomain: status, ip: 198.51.100.24 }
    responses:
      '200':
        description: What the provider now holds for the name. A single record means that no stale one is left.
        x-evidence: documented
        headers:
          X-Request-Id: { $ref: '../headers.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: '../schemas/dns.yaml#/DnsUpsert' }
            example:
              apex: example.com
              provider: zone_ee
              fqdn: status.example.com
              records:
                - { id: '4406218', name: status.example.com, destination: 198.51.100.24 }
        links:
          listDnsRecords:
            operationId: listDnsRecords
            description: Read the record back by its name.
            parameters: { name: '$response.body#/fqdn' }
          deleteDnsRecord:
            operationId: deleteDnsRecord
            description: Remove the record.
            parameters: { record_id: '$response.body#/records/0/id' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/StillOnboarding' }
      '422': { $ref: '../responses.yaml#/DnsRefused' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '502': { $ref: '../responses.yaml#/DnsProviderFailed' }
  get:
    operationId: listDnsRecords
    tags: [DNS]
    summary: List A records
    description: Lists the A records of your apex domain, all in one reply.
    x-effect: read
    parameters:
      - name: name
        in: query
        description: Keeps the records of one name, given either relative to the apex (`status`, `api.us`) or in full.
        x-filter: { match: hostname, evidence: documented }
        schema: { type: string }
    responses:
      '200':
        description: The records.
        x-evidence: documented
        headers:
          X-Request-Id: { $ref: '../headers.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: '../schemas/dns.yaml#/DnsRecordList' }
            example:
              apex: example.com
              provider: zone_ee
              items:
                - { id: '4406218', name: status.example.com, destination: 198.51.100.24 }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '422': { $ref: '../responses.yaml#/DnsRefused' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '502': { $ref: '../responses.yaml#/DnsProviderFailed' }

record:
  delete:
    operationId: deleteDnsRecord
    tags: [DNS]
    summary: Delete an A record
    description: Removes one record. It also succeeds when the record is already gone.
    x-effect: destroy
    parameters:
      - name: record_id
        in: path
        required: true
        description: The provider's id of the record, as the list shows it.
        schema: { type: string }
        example: '4406218'
    responses:
      '200':
        description: The record does not exist any more.
        x-evidence: documented
        headers:
          X-Request-Id: { $ref: '../headers.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: '../schemas/dns.yaml#/DnsDeletion' }
            example: { deleted: true, id: '4406218' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/StillOnboarding' }
      '422': { $ref: '../responses.yaml#/DnsRefused' }
      '429': { $ref: '../responses.yaml#/RateLimited' }
      '502': { $ref: '../responses.yaml#/DnsProviderFailed' }
