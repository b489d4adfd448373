import { randomBytes } from 'node:crypto'
import type { Schema } from '../../../spec/openapi.js'
import { isRecord } from '../../../util/json.js'
import { hasRunName } from '../requests.js'

/** A value to try in one place, derived from that place's schema. */
export interface Value {
  /** An `edge` value is only just valid. An `odd` one may be accepted or refused, but must not cause a 5xx. */
  kind: 'invalid' | 'edge' | 'odd'
  /** The keyword that it breaks or meets. */
  rule: string
  /** For a finding, such as "above its maximum". */
  words: string
  /** Where it can, it builds on the present value, so that the run's name stays in the request. */
  make: (present: unknown) => unknown
  /** Only the vendor's later material has it, so a host that follows the reference may refuse it. */
  isLater?: boolean
}

const ODD_TEXT = `Zoë's 100% "日本" 🙂`
const NONSENSE = '%% no %%'
const NOT_LISTED = 'not_listed'
const UNLISTED_NUMBER = 987_654
const LARGEST_SAFE = Number.MAX_SAFE_INTEGER
const CENT = 0.01
const UNIQUE_LETTERS = 8

/** Whether a value is one that only a probe sends. */
export function isMadeUp(value: unknown): boolean {
  if (typeof value === 'string') return value === NOT_LISTED || value.includes(NONSENSE) || value.includes(ODD_TEXT)
  return value === UNLISTED_NUMBER || (isRecord(value) && Object.keys(value).join() === 'unexpected')
}

const fixed = (kind: Value['kind'], rule: string, words: string, value: unknown): Value => ({
  kind,
  rule,
  words,
  make: () => value,
})

/** `types` are the allowed types. `asText` is for a parameter or form field, where any value is also a string. */
export function valuesFor(schema: Schema, types: readonly string[], asText: boolean): Value[] {
  const values = [
    ...wrongTypes(types, asText),
    ...choices(schema),
    ...numberBounds(schema, types.includes('integer') ? 1 : CENT),
    ...sizeBounds(schema),
    ...malformed(schema),
    ...oddities(schema, types),
  ]
  // "Not empty" does not promise that one letter will do, and a conditional value may need others beside it.
  const mayBeRefused = ({ rule, make }: Value): boolean =>
    !!schema['x-conditional']?.includes(make(undefined)) ||
    (rule === 'minLength' && schema.minLength === 1 && !schema.maxLength)
  return values.map((value) => (value.kind === 'edge' && mayBeRefused(value) ? { ...value, kind: 'odd' } : value))
}

// None of these is a value that a lenient parser would convert, as it might "5" to 5.
function wrongTypes(types: readonly string[], asText: boolean): Value[] {
  if (types.length === 0 || (asText && types.includes('string'))) return []
  const [, value] = Object.entries({
    string: NOT_LISTED,
    object: { unexpected: randomLetters(UNIQUE_LETTERS) },
    boolean: true,
  }).find(([type]) => !types.includes(type)) ?? ['', undefined]
  const fraction = asText && types.includes('integer') ? [fixed('invalid', 'fraction', 'as a fraction', 1.5)] : []
  return value === undefined ? [] : [fixed('invalid', 'type', 'of the wrong type', value), ...fraction]
}

function choices({ enum: members, 'x-later-values': later = [] }: Schema): Value[] {
  if (!members) return []
  return [
    fixed('invalid', 'enum', 'outside its enum', typeof members[0] === 'number' ? UNLISTED_NUMBER : NOT_LISTED),
    ...members.map((member) => ({
      ...fixed('edge', 'enum', `set to ${JSON.stringify(member)}`, member),
      isLater: later.includes(member),
    })),
  ]
}

function numberBounds(schema: Schema, step: number): Value[] {
  const directions = { minimum: -1, maximum: 1, exclusiveMinimum: -1, exclusiveMaximum: 1 }
  return Object.entries(directions).flatMap(([rule, outward]) => {
    const bound = schema[rule as keyof typeof directions]
    if (bound === undefined) return []
    const steps = (count: number): number => Number((bound + count * outward * step).toFixed(10))
    const last = rule.startsWith('exclusive') ? -1 : 0
    return around(rule, outward, (past) => () => steps(last + past))
  })
}

function sizeBounds(schema: Schema): Value[] {
  const directions = { minLength: -1, maxLength: 1, minItems: -1, maxItems: 1 }
  return Object.entries(directions).flatMap(([rule, outward]) => {
    const bound = schema[rule as keyof typeof directions]
    if (!bound) return []
    const start = schema.format === 'uri' ? 'https://example.com/' : undefined
    const resize = rule.endsWith('Length') ? textOfLength : listOfLength
    return around(rule, outward, (past) => (present) => resize(present ?? start, bound + past * outward))
  })
}

/** The value at a bound, and the first one past it. */
function around(rule: string, outward: number, create: (past: number) => Value['make']): Value[] {
  const bound = `its ${rule}`
  return [
    { kind: 'edge', rule, words: `at ${bound}`, make: create(0) },
    { kind: 'invalid', rule, words: `${outward > 0 ? 'above' : 'below'} ${bound}`, make: create(1) },
  ]
}

function textOfLength(present: unknown, length: number): string {
  // A run's name that is cut short is the same in every run.
  const isCutShort = typeof present !== 'string' || (hasRunName(present) && present.length > length)
  const characters = isCutShort ? [] : [...present].slice(0, length)
  return characters.join('') + randomLetters(length - characters.length)
}

/** A host that has accepted a text as a name once may refuse the same in the next run, as taken. */
function randomLetters(length: number): string {
  return Buffer.from(randomBytes(length).map((byte) => 97 + (byte % 26))).toString()
}

function madeUnique(present: unknown): string {
  const text = typeof present === 'string' ? present : ''
  return hasRunName(text) ? text : text + randomLetters(UNIQUE_LETTERS)
}

function listOfLength(present: unknown, length: number): unknown[] {
  const items: unknown[] = Array.isArray(present) ? present : []
  return Array.from({ length }, (_, index) => items[index] ?? items[0])
}

function malformed({ pattern, format }: Schema): Value[] {
  if (!pattern && !format) return []
  const rule = format ? 'format' : 'pattern'
  const make = (present: unknown): string => NONSENSE + madeUnique(present)
  return [{ kind: 'invalid', rule, words: `against its ${rule}`, make }]
}

function oddities(schema: Schema, types: readonly string[]): Value[] {
  if (schema.enum ?? schema.pattern ?? schema.format ?? schema.maximum) return []
  if (types.includes('integer')) return [fixed('odd', 'type', 'as a very large number', LARGEST_SAFE)]
  const make = (present: unknown): string => madeUnique(present) + ODD_TEXT
  return types.includes('string') ? [{ kind: 'odd', rule: 'type', words: 'with quotes and accents', make }] : []
}
