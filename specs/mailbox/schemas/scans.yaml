ScanType:
  description: Which part of a package is scanned.
  type: string
  enum: [label, envelope, document, content]

ScanRequest:
  description: A scan to order. The vendor calls no field required, and names no default.
  type: object
  properties:
    scan_type: { $ref: '#/ScanType' }
    options:
      description: How to process the scan.
      type: object
      additionalProperties: true
      properties:
        extract_fields:
          description: The facts to pull out into `structured_data`.
          type: array
          items: { type: string, x-known-values: [sender, amount, date] }

Scan:
  description: A scan and what was read from it. It is inferred that the results are null until it is done.
  type: object
  required: [id, scan_type, status, raw_text, structured_data, confidence, page_count, completed_at]
  properties:
    id: { type: string, description: The scan's id. }
    scan_type: { $ref: '#/ScanType' }
    status:
      description: How far it has come. The vendor shows only `completed`; the other values are inferred.
      type: string
      x-known-values: [pending, completed, failed]
    raw_text: { type: [string, 'null'], description: All of the recognized text. }
    structured_data: { $ref: 'common.yaml#/NullableFreeForm', description: 'The extracted facts, by name.' }
    confidence: { type: [number, 'null'], description: 'How sure the recognition is, apparently from 0 to 1.' }
    page_count: { type: [integer, 'null'], description: How many pages were scanned. }
    completed_at: { $ref: 'common.yaml#/NullableTimestamp', description: When it was done. }

ScanReply:
  description: One scan. The wrapper is inferred.
  type: object
  properties:
    scan: { $ref: '#/Scan' }

ScanList:
  description: A package's scans.
  type: object
  required: [scans]
  properties:
    scans:
      description: The scans.
      type: array
      items: { $ref: '#/Scan' }
