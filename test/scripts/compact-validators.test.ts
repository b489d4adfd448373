import formats from 'ajv-formats'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { expect, test, vi } from 'vitest'
import { loadSuite } from '../../src/conformance/services/index.js'
import { findMismatches } from '../../src/contract/mismatch.js'
import { SERVICES } from '../../src/contract/names.js'
import { successesOf } from '../../src/spec/operations.js'

/** Copies of a value, each with one place removed or replaced. */
function* spoilt(value): Generator<unknown> {
  yield* [null, 'text', -1.234, []]
  if (typeof value !== 'object' || value === null) return
  for (const key of Object.keys(value)) {
    for (const child of [undefined, ...spoilt(value[key])]) {
      yield JSON.parse(JSON.stringify(Object.assign(structuredClone(value), { [key]: child })))
    }
  }
}

test.each(SERVICES)("%s's compacted validators agree with plain ajv on every spoilt example", async (name) => {
  const { spec, validators } = await loadSuite(name)
  const ajv = formats(new Ajv2020({ strict: false, allErrors: true, multipleOfPrecision: 4, logger: false }))
  ajv.addSchema({ components: spec.document.components }, 'spec')
  let refused = 0

  for (const operation of spec.operations.values()) {
    const bodies = [
      [operation.body, validators.requests[operation.id].body],
      ...successesOf(operation).map(([status, response]) => [response, validators.responses[operation.id][status]]),
    ]
    for (const [body, byMediaType] of bodies) {
      const { schema, example } = body?.content?.['application/json'] ?? {}
      if (!schema?.$ref) continue
      const [plain, ours] = [ajv.getSchema(`spec${schema.$ref}`)!, byMediaType['application/json']]
      for (const value of [example, ...spoilt(example)]) {
        const isValid = plain(value)
        // A tagged union is rewritten on purpose: it reports one member's faults, and may admit a new tag.
        if (plain.errors?.some(({ keyword }) => keyword === 'oneOf')) continue
        expect(ours(value), `${operation.id} ${JSON.stringify(value)}`).toBe(isValid)
        expect(ours.errors ?? []).toEqual((plain.errors ?? []).map((issue) => ({ ...issue, schemaPath: undefined })))
        refused += Number(!isValid)
      }
    }
  }
  expect(refused).toBeGreaterThan(500)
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
