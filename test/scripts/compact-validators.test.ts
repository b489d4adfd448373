import formats from 'ajv-formats'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { expect, test, vi } from 'vitest'
import { loadSuite } from '../../src/conformance/services/index.js'
import { findMismatches } from '../../src/contract/mismatch.js'
import { SERVICES } from '../../src/contract/names.js'
import { resolve } from '../../src/spec/operations.js'
import { mapSchema } from '../../src/spec/schemas.js'
import { mapValues, parseJson } from '../../src/util/json.js'

/** Copies of a value, each with one place removed or replaced. */
function* spoilt(value): Generator<unknown> {
  yield* [null, 'text', -1.234, 1e9, []]
  if (typeof value !== 'object' || value === null) return
  for (const key of Object.keys(value)) {
    for (const child of [undefined, ...spoilt(value[key])]) {
      yield JSON.parse(JSON.stringify(Object.assign(structuredClone(value), { [key]: child })))
    }
  }
}

/** Parameters and headers are validated as the fields of one object. */
function asObject(members) {
  return {
    schema: {
      type: 'object',
      required: Object.keys(members).filter((name) => members[name].required),
      properties: mapValues(members, ({ schema }) => schema),
    },
    example: mapValues(members, ({ example = 'text' }) => example),
  }
}

function* bodiesOf(kind: string, content = {}, validators) {
  for (const [mediaType, { schema = {}, example = {}, 'x-stream': stream }] of Object.entries(content)) {
    const validate = validators[mediaType]
    if (!stream) yield { kind, validate, schema, example }
    for (const data of stream ? example.match(/(?<=^data: ).*/gm) : []) {
      yield { kind: 'stream event', validate, schema: stream.event, example: parseJson(data) ?? data }
    }
  }
}

/** Every validator of a service, with its schema and an example. */
function* casesOf({ spec, validators }) {
  for (const { id, parameters, body, responses } of spec.operations.values()) {
    const request = validators.requests[id]
    const byName = Object.fromEntries(parameters.map((each) => [each.name, each]))
    if (parameters.length > 0) yield { kind: 'parameters', validate: request.parameters, ...asObject(byName) }
    yield* bodiesOf('request', body?.content, request.body)

    for (const [status, { content, headers = {} }] of Object.entries(responses)) {
      yield* bodiesOf(/^[23]/.test(status) ? 'success' : 'error', content, validators.responses[id][status])
      const resolved = mapValues(headers, (header) => resolve(spec.document, header))
      yield { kind: 'headers', validate: validators.headers[id][status], ...asObject(resolved) }
    }
  }
  for (const [type, { body }] of spec.webhooks) {
    yield* bodiesOf('webhook', body.content, { 'application/json': validators.webhooks[type] })
  }
}

test.each(SERVICES)("%s's compacted validators agree with plain ajv on every spoilt example", async (name) => {
  const { spec, validators } = await loadSuite(name)
  const ajv = formats(new Ajv2020({ strict: false, allErrors: true, multipleOfPrecision: 4, logger: false }))
  // Our validators accept anything in the place of a file.
  const forPlain = (schema) =>
    mapSchema(schema, (each) =>
      each.format === 'binary' ? {} : each.$ref ? { ...each, $ref: `spec${each.$ref}` } : each,
    )
  ajv.addSchema({ components: { schemas: mapValues(spec.document.components.schemas, forPlain) } }, 'spec')

  // Many operations share an error response, and comparing it once is enough.
  const cases = new Map([...casesOf({ spec, validators })].map((each) => [JSON.stringify(each), each]))
  const refusedKinds: string[] = []
  for (const { kind, validate, schema, example } of cases.values()) {
    const plain = ajv.compile(forPlain(schema))
    for (const value of [example, ...spoilt(example)]) {
      const isValid = plain(value)
      // A tagged union is rewritten on purpose: it reports one member's faults, and may admit a new tag.
      if (plain.errors?.some(({ keyword }) => keyword === 'oneOf')) continue
      const label = `${kind} ${JSON.stringify(schema)} ${JSON.stringify(value)}`
      expect(validate(value), label).toBe(isValid)
      expect(validate.errors ?? [], label).toEqual(
        (plain.errors ?? []).map((issue) => ({ ...issue, schemaPath: undefined })),
      )
      if (!isValid) refusedKinds.push(kind)
    }
  }
  expect(refusedKinds.length).toBeGreaterThan(500)
  expect([...new Set(refusedKinds)].sort()).toEqual([...new Set([...cases.values()].map(({ kind }) => kind))].sort())
})

test('the issues of a long list of bad items are gathered without copying them', async () => {
  const { validators } = await loadSuite('mailbox')
  const concat = vi.spyOn(Array.prototype, 'concat')
  const scopes = Array(5000).fill('no.such.scope')
  const mismatches = findMismatches(validators.requests.createAgentCredential.body!['application/json'], { scopes })
  const copies = concat.mock.calls.length
  concat.mockRestore()
  expect([mismatches.length, copies]).toEqual([5000, 0])
})

test('a bound is put in plain words', async () => {
  const { validators } = await loadSuite('mailbox')
  expect(findMismatches(validators.requests.createAgentCredential.body!['application/json'], { scopes: [] })).toEqual([
    { pointer: '/scopes', expected: 'at least 1 item', received: 'array' },
  ])
})
