import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadSuite } from '../../../src/conformance/services/index.js'
import { SERVICES } from '../../../src/contract/names.js'
import { compileAtRunTime } from '../../../src/overlay/validators.js'
import { exampleReply } from '../../../src/spec/examples.js'
import { successesOf } from '../../../src/spec/operations.js'
import { SEED } from '../../client/support.js'
import { judged } from '../judged.js'
import { learnFrom } from './support.js'

const VALUES = [undefined, null, 0, -1, 10, 1.5, true, '', 'held', 'Any text', [], [1], [{ a: 1 }], {}, { status: 1 }]
// Some of these are in the contracts elsewhere.
const NEW_KEYS = ['credit_usd', 'status', 'dimensions', 'note_count', 'tags']

const edit = fc.record({ place: fc.nat(), key: fc.nat(), isNew: fc.boolean(), value: fc.constantFrom(...VALUES) })

/** A copy of an example in which each edit has set, added or removed one field. */
function edited(example, edits) {
  const copy = structuredClone(example)
  for (const { place, key, isNew, value } of edits) {
    const objects = []
    JSON.stringify(copy, (_key, each) => (each?.constructor === Object && objects.push(each), each))
    const object = objects[place % objects.length] ?? {}
    const keys = isNew ? NEW_KEYS : Object.keys(object)
    object[keys[key % keys.length] ?? 'status'] = structuredClone(value)
  }
  return JSON.parse(JSON.stringify(copy))
}

test.each(SERVICES)(
  'in %s, every reply that was valid before a widening is valid after it',
  { timeout: 120_000 },
  async (name) => {
    const api = await loadSuite(name)
    const replies = [...api.spec.operations.values()].flatMap((operation) => {
      const [status, { content }] = successesOf(operation)[0]
      return content?.['application/json'] ? { id: operation.id, status, example: exampleReply(operation) } : []
    })
    let compared = 0

    const seenReplies = fc.array(
      fc.tuple(fc.constantFrom(...replies), fc.array(edit, { minLength: 1, maxLength: 3 })),
      { minLength: 10, maxLength: 20 },
    )
    const property = fc.asyncProperty(seenReplies, fc.boolean(), async (seen, followsFailures) => {
      const judgements = []
      for (const [{ id, status, example }, edits] of seen)
        judgements.push(await judged(name, id, Number(status.replace('XX', '00')), edited(example, edits)))
      // A move takes the place of a guess, and so is no widening.
      const widenings = judgements.filter(({ specFixes }) => !specFixes.some(({ kind }) => kind === 'move'))
      const { document } = await learnFrom(name, widenings, followsFailures)
      const { responses } = compileAtRunTime(document)

      // The places that were learned, each with every other value.
      for (const [{ id, status, example }, edits] of seen) {
        for (const body of edits.flatMap((each) => VALUES.map((value) => edited(example, [{ ...each, value }])))) {
          if (!api.validators.responses[id][status]['application/json'](body)) continue
          compared++
          expect(responses[id][status]['application/json'](body), `${id} ${JSON.stringify(body)}`).toBe(true)
        }
      }
    })
    await fc.assert(property, { seed: SEED, numRuns: Number(process.env.WIDENING_RUNS ?? 4), endOnFailure: true })
    expect(compared).toBeGreaterThan(200)
  },
)
