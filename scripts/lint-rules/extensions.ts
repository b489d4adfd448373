interface NodeType {
  properties: Record<string, unknown>
  required?: string[]
}

const text = { type: 'string' }
const texts = { type: 'array', items: text }
const count = { type: 'integer', minimum: 0 }
const flag = { type: 'boolean' }
const evidence = { enum: ['documented', 'protocol', 'inferred'] }

const extensionTypes = {
  RateLimit: {
    properties: { requests: count, seconds: count, anonymousRequests: count },
    required: ['requests', 'seconds'],
  },
  AccountState: { properties: { needs: text, codes: texts }, required: ['needs'] },
  IdempotentReplay: { properties: { hours: count, header: text, field: text }, required: [] },
  Idempotency: { properties: { in: { enum: ['header', 'body'] }, name: text }, required: ['in', 'name'] },
  Paging: {
    properties: {
      style: { enum: ['cursor', 'offset', 'page'] },
      items: text,
      parameter: text,
      sizeParameter: text,
      next: text,
      total: text,
      hasMore: text,
      itemId: text,
    },
    required: ['style', 'items', 'parameter'],
  },
  Filter: {
    properties: {
      field: text,
      match: { enum: ['equals', 'includes', 'prefix', 'hostname', 'null', 'from', 'until', 'search', 'opaque'] },
      when: { isExample: true },
      evidence,
    },
    required: ['evidence'],
  },
  Order: {
    properties: { by: text, direction: { enum: ['ascending', 'descending'] }, evidence },
    required: ['by', 'direction', 'evidence'],
  },
  AgreementList: { properties: {}, items: 'Agreement' },
  Agreement: {
    properties: { field: text, operationId: text, at: text, evidence },
    required: ['field', 'operationId', 'at', 'evidence'],
  },
  Stream: {
    properties: {
      event: 'Schema',
      requestField: text,
      sentinel: text,
      finished: 'StreamFinish',
      terminalTypes: texts,
      errorTypes: texts,
    },
    required: ['event'],
  },
  StreamFinish: { properties: { parts: text, partId: text, reason: text }, required: ['parts', 'partId', 'reason'] },
  WebhookDelivery: {
    properties: {
      signatureHeader: text,
      signatureForms: 'SignatureFormList',
      eventType: 'EventSource',
      eventId: 'EventSource',
      typeHeader: text,
      attemptHeader: text,
      userAgent: text,
      attemptDelaysSeconds: { type: 'array', items: count },
      timeoutSeconds: count,
    },
    required: ['signatureHeader', 'signatureForms', 'eventType'],
  },
  SignatureFormList: { properties: {}, items: 'SignatureForm' },
  SignatureForm: { properties: { value: text, signed: text }, required: ['value', 'signed'] },
  EventSource: { properties: { header: text, fields: texts, optional: flag } },
}

const extensionsByNode: Record<string, NodeType['properties']> = {
  Root: {
    'x-rate-limit': 'RateLimit',
    'x-idempotent-replay': 'IdempotentReplay',
    'x-request-id-header': text,
    'x-webhook-delivery': 'WebhookDelivery',
    'x-figures': { type: 'object' },
  },
  SecurityScheme: { 'x-key-prefixes': texts },
  Operation: {
    'x-effect': { enum: ['read', 'write', 'spend', 'destroy'] },
    'x-source': text,
    'x-guessed-security': flag,
    'x-removed-state': { type: 'object' },
    'x-idempotency': 'Idempotency',
    'x-repeatable': flag,
    'x-ends-account': flag,
    'x-paging': 'Paging',
    'x-agrees-with': 'AgreementList',
    'x-rate-limit': 'RateLimit',
    'x-timeout-seconds': count,
  },
  Parameter: {
    'x-required-with': texts,
    'x-required-unless': texts,
    'x-guessed-required': flag,
    'x-ignored-with': texts,
    'x-filter': 'Filter',
    'x-evidence': evidence,
  },
  Header: { 'x-evidence': evidence },
  RequestBody: {
    'x-evidence': evidence,
    'x-max-bytes': count,
    'x-trial-values': { type: 'object' },
    'x-moved': { type: 'object' },
  },
  Response: {
    'x-evidence': evidence,
    'x-error-codes': texts,
    'x-other-error-codes': flag,
    'x-enforced': flag,
    'x-account-state': 'AccountState',
    'x-requested-by': text,
    'x-moved': { type: 'object' },
    'x-also-creates': { type: 'object' },
  },
  Link: { 'x-retires': flag },
  MediaType: { 'x-stream': 'Stream' },
  Schema: {
    'x-evidence': evidence,
    'x-known-values': texts,
    'x-secret': flag,
    'x-max-bytes': count,
    'x-open': flag,
    'x-wraps': text,
    'x-order': 'Order',
    'x-enforced': flag,
    'x-varies': flag,
    'x-conditional': { type: 'array' },
    'x-later-values': { type: 'array' },
    'x-guessed-required': texts,
    'x-guessed-non-null': flag,
  },
}

/** Teaches Redocly the `x-` extensions, so that its `struct` rule checks them and its bundler follows their `$ref`s. */
export function extendTypes(types: Record<string, NodeType>): Record<string, NodeType> {
  const extended = Object.entries(extensionsByNode).map(([name, properties]): [string, NodeType] => [
    name,
    { ...types[name], properties: { ...types[name]?.properties, ...properties } },
  ])
  return { ...types, ...extensionTypes, ...Object.fromEntries(extended) }
}
