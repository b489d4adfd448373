DnsRecordRequest:
  description: An A record to set.
  type: object
  required: [subdomain, ip]
  x-guessed-required: [subdomain, ip]
  properties:
    subdomain:
      description: |
        One label, several joined by dots, or `""` or `@` for the apex. A label has 1 to 63 lower-case letters, digits,
        `_` or `-`, and neither starts nor ends with `-`.
      type: string
      pattern: '^(@?|[a-z0-9_]([a-z0-9_-]{0,61}[a-z0-9_])?(\.[a-z0-9_]([a-z0-9_-]{0,61}[a-z0-9_])?)*)$'
    ip: { type: string, format: ipv4, description: The IPv4 address that the name should resolve to. }

DnsRecord:
  description: One A record.
  type: object
  required: [id, name, destination]
  properties:
    id: { type: string, description: "The provider's id, always as a string." }
    name: { type: string, description: The fully qualified name. }
    destination: { type: string, format: ipv4, description: The address that it resolves to. }

DnsProvider:
  description: Who hosts the zone.
  type: string
  x-known-values: [zone_ee]

DnsUpsert:
  description: A name's records after it was set.
  type: object
  required: [apex, provider, fqdn, records]
  properties:
    apex: { type: string, description: Your apex domain. }
    provider: { $ref: '#/DnsProvider' }
    fqdn: { type: string, description: The fully qualified name that was set. }
    records:
      description: The records that the name has now.
      type: array
      x-guessed-non-null: false
      items: { $ref: '#/DnsRecord' }

DnsRecordList:
  description: The A records of a zone.
  type: object
  required: [apex, provider, items]
  properties:
    apex: { type: string, description: Your apex domain. }
    provider: { $ref: '#/DnsProvider' }
    items:
      description: The records.
      type: array
      items: { $ref: '#/DnsRecord' }

DnsDeletion:
  description: Confirms a deletion.
  type: object
  required: [deleted, id]
  properties:
    deleted: { type: boolean, description: 'True, even if the record was gone before.' }
    id: { type: string, description: The id that was asked for. }
