import type { OpenApiDocument } from '../../spec/openapi.js'
import { isRecord, jsonTypeOf } from '../../util/json.js'
import { isSecretName } from '../../util/secrets.js'

// What a report may show of a host's data. `alice` looks just like `active`, so the field's name is considered too.

const NAMES_A_CHOICE = /(^|_)(status|state|type|kind|mode|tier|currency|decision|class|environment|event|object)$/i
const NAMES_A_CODE = /^(error_?)?code$/i
const NAMES_A_COUNT = /^(count|limit|offset|page|page_size|per_page|months|version|status)$|_(count|months|version)$/i
const TOKEN = /^([a-z][a-z\d]*([_.:-][a-z\d]+)*|[A-Z][A-Z\d]*(_[A-Z\d]+)*)$/
const LONGEST_TOKEN = 48
const LONGEST_NAME = 64

/** Has the form of an enum's value, such as `pending_approval`, `order.paid` or `STEP_UP`. */
export function isToken(value: unknown): value is string {
  if (typeof value !== 'string' || value.length > LONGEST_TOKEN) return false
  return TOKEN.test(value) && !/\d{4}/.test(value) && !looksLikeToken(value)
}

/** Whether a value cannot be personal. `isChoice` says that the spec lists values for its field. */
export function isImpersonal(value: unknown, field: string, isChoice = false): boolean {
  if (value === null || typeof value === 'boolean') return true
  if (isSecretName(field)) return false
  if (typeof value === 'number') return NAMES_A_COUNT.test(field) && Math.abs(value) < 1e6
  return isToken(value) && (isChoice || NAMES_A_CHOICE.test(field) || NAMES_A_CODE.test(field))
}

/** A host's value for a report: the value itself where it cannot be personal, and otherwise only its type. */
export function describeValue(value: unknown, field: string): string {
  if (value === undefined) return 'nothing'
  return isImpersonal(value, field) ? JSON.stringify(value) : jsonTypeOf(value)
}

const NOUNS: Record<string, string> = { string: 'text', integer: 'number', array: 'list' }
const nounOf = (value: unknown): string => NOUNS[jsonTypeOf(value)] ?? jsonTypeOf(value)

/** Says how a host's value differs from the right one, and quotes it only where it cannot be personal. */
export function describeOther(right: unknown, value: unknown, field: string): string {
  if (value === undefined || isImpersonal(value, field)) return describeValue(value, field)
  if (nounOf(right) !== nounOf(value)) return `${isRecord(value) ? 'an' : 'a'} ${nounOf(value)}`
  if (value === '') return 'an empty text'
  if (Array.isArray(right) && Array.isArray(value) && right.length !== value.length)
    return `a list of ${value.length}, and not of ${right.length}`
  if (typeof right !== 'number' || typeof value !== 'number') return `a different ${nounOf(value)}`
  // A power of ten points to a wrong unit, such as cents for dollars.
  const power = Math.round(Math.log10(value / right))
  const isOtherUnit = power !== 0 && Math.abs(value / right / 10 ** power - 1) < 1e-9
  if (isOtherUnit) return `a number ${10 ** Math.abs(power)} times too ${power > 0 ? 'large' : 'small'}`
  return `a ${value > right ? 'larger' : 'smaller'} number`
}

const vocabularies = new WeakMap<OpenApiDocument, Set<string>>()
const wordsOf = (text: string): string[] =>
  (text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).map((word) => word.toLowerCase())

/** Whether the spec uses every word of a key. Its examples do not count, since they hold people's names. */
export function isInVocabulary(document: OpenApiDocument, key: string): boolean {
  const vocabulary =
    vocabularies.get(document) ??
    new Set(wordsOf(JSON.stringify(document, (name, value: unknown) => (/^examples?$/.test(name) ? 0 : value))))
  vocabularies.set(document, vocabulary)
  return wordsOf(key).every((word) => vocabulary.has(word))
}

/** Whether a key that the spec lacks reads as a field's name, and not as data such as an id, an address or a person. */
export function isFieldName(document: OpenApiDocument, key: string): boolean {
  if (key.length > LONGEST_NAME || looksLikeToken(key)) return false
  if (/^_*[a-z]+(_[a-z]+|[A-Z][a-z]*)*_*$/.test(key)) return true
  return /^[a-z_][\w-]*$/i.test(key) && !/\d{4}|[_-](?=[a-z]*\d)\w{8}/i.test(key) && isInVocabulary(document, key)
}

/** Makes the keys of a body safe to show, by putting `*` for one that may be data. */
export function keyMaskerFor(document: OpenApiDocument, body: unknown): (key: string) => string {
  let data: Set<string> | undefined
  return (key) => {
    // A key that the body also has as a value, such as a user's name, is data whatever its form.
    data ??= new Set([...stringsIn(body)].flatMap(([field, text]) => (isImpersonal(text, field) ? [] : text)))
    return isFieldName(document, key) && !data.has(key) ? key : '*'
  }
}

export function isIdField(field: string): boolean {
  return /(^|_)id$|Id$/.test(field)
}

/** Every primitive in a JSON value, with its key. It does not recurse, since deep JSON would overflow the stack. */
export function* leavesOf(root: unknown): Generator<[field: string, value: unknown]> {
  const waiting: [string, unknown][] = [['', root]]
  for (let entry; (entry = waiting.pop());) {
    const [field, value] = entry
    if (typeof value !== 'object' || value === null) yield entry
    else if (Array.isArray(value)) for (const item of value) waiting.push([field, item])
    else for (const each of Object.entries(value)) waiting.push(each)
  }
}

export function* stringsIn(root: unknown): Generator<[field: string, text: string]> {
  for (const [field, value] of leavesOf(root)) if (typeof value === 'string') yield [field, value]
}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

const LONGEST_PREVIEW = 80

/** A long run of letters and digits, as keys and tokens have. */
function looksLikeToken(text: string): boolean {
  return (
    !UUID.test(text) && (text.match(/[\w+/=-]{20,}/g) ?? []).some((run) => /\d/.test(run) || /[a-z][A-Z]/.test(run))
  )
}

/** A sandbox's value for a report. It is never shortened, since a part of a secret would escape the redaction. */
export function preview(value: unknown): string {
  if (value === undefined) return 'nothing'
  const isPlain = (each: unknown): boolean => !isRecord(each) && !Array.isArray(each) && !looksLikeToken(String(each))
  const text = [value].flat().every(isPlain) && JSON.stringify(value)
  if (text && text.length <= LONGEST_PREVIEW) return text
  if (typeof value === 'string') return `a string of ${value.length} characters`
  return Array.isArray(value) ? `an array of ${value.length}` : `an ${jsonTypeOf(value)}`
}
