import { dereference, type Schema, validate } from '@cfworker/json-schema'
import { generateSync, type JsonSchema } from 'json-schema-faker'
import { runInNewContext } from 'node:vm'
import { isRecord } from '../../../util/json.js'
import { invalid } from '../errors.js'

const ATTEMPTS = 64
const MAX_CHARACTERS = 1_000_000
// A short schema can ask for a billion items, or hold a pattern that never finishes matching.
const TIME_LIMIT_MS = 2000
// The faker takes a missing bound to be plus or minus this, even when the other bound lies beyond.
const FAKER_RANGE = 1000

/** JSON that meets a schema, and is always the same for it. Neither library fetches a remote `$ref`. */
export function placeholderJson(schema: Record<string, unknown>): string {
  try {
    return runInNewContext('make()', { make: () => search(schema) }, { timeout: TIME_LIMIT_MS }) as string
  } catch (error) {
    const [reason] = (error as Error).message.split('\n')
    throw invalid(`The sandbox cannot make JSON for this schema, so script the reply with queueAiReply. ${reason}`)
  }
}

/** The faker can miss a constraint, so each of its values is checked. */
function search(wanted: Record<string, unknown>): string {
  const judged = structuredClone(wanted) as Schema
  const lookup = dereference(judged)
  const guide = structuredClone(wanted) as Schema
  const guideLookup = dereference(guide)
  for (const part of Object.values(guideLookup)) if (isRecord(part)) spellOut(part)
  const fits = (value: unknown, part: JsonSchema): boolean =>
    validate(value, part as Schema, '2020-12', guideLookup).valid

  let lastError: string | undefined
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const value = generateSync(guide as JsonSchema, {
      seed: attempt + 1,
      // Shallow at first, because a recursive schema can double in size with each level.
      maxDepth: 8 + attempt,
      optionalsProbability: 0,
      fixedProbabilities: true,
      // Plain values read better, but only random ones can be unique.
      outputTransform: (each, part) =>
        [...(attempt < ATTEMPTS / 2 ? plainValues(each, part) : []), tidy(each)].find((one) => fits(one, part)) ?? each,
    })
    const json = JSON.stringify(value)
    if (json.length > MAX_CHARACTERS) throw new Error(`It would have more than ${MAX_CHARACTERS} characters.`)
    const { valid, errors } = validate(JSON.parse(json), judged, '2020-12', lookup)
    if (valid) return json
    lastError = `At ${errors.at(-1)?.instanceLocation}: ${errors.at(-1)?.error}`
  }
  throw new Error(lastError)
}

/** Adds what a schema implies, and the faker needs to be told. */
function spellOut(part: Schema): void {
  const lowest = part.minimum ?? part.exclusiveMinimum
  const highest = part.maximum ?? part.exclusiveMaximum
  const span = FAKER_RANGE * Math.max(1, part.multipleOf ?? 1)
  if (typeof lowest === 'number' && highest === undefined) part.maximum = lowest + span
  if (typeof highest === 'number' && lowest === undefined) part.minimum = highest - span

  // Before JSON Schema 2020-12, a tuple was a list in `items`.
  if (Array.isArray(part.items)) Object.assign(part, { prefixItems: part.items, items: part.additionalItems })
  if (Array.isArray(part.prefixItems)) part.minItems ??= part.prefixItems.length
  if (part.minItems) part.items ??= {}
}

/** What a leaf could be instead of the faker's random value, best first. */
function plainValues(value: unknown, part: JsonSchema): unknown[] {
  if (typeof part === 'boolean' || (typeof value === 'object' && value !== null)) return []
  const { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below } = part
  const nearZero = [0, minimum, maximum, above === undefined ? 0 : above + 1, below === undefined ? 0 : below - 1]
  const numbers = nearZero.filter((each) => each !== undefined).sort((a, b) => Math.abs(a) - Math.abs(b))
  // A validator passes any text for a format that it does not know.
  return part.enum ?? (part.format && typeof value === 'string' ? [] : ['placeholder', ...numbers, false])
}

/** Turns 0.07000000000000001, which the faker makes of seven times 0.01, into 0.07. */
function tidy(value: unknown): unknown {
  return typeof value === 'number' ? Number(value.toPrecision(15)) : value
}
