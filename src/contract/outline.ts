import { isRecord, own, toPointer } from '../util/json.js'

/**
 * The field names of a reply that we had to guess. Such a reply requires next to nothing, so its validator would accept
 * any other shape too. The outline tells a host that leaves fields out from one that has them elsewhere.
 */
export interface Outline {
  /** Absent for a documented object, which is here only because it holds a guessed one. */
  readonly fields?: readonly string[]
  /** The fields that the vendor names, and that so cannot be under another name. */
  readonly stated?: readonly string[]
  /** The fields that hold an object, or a list of objects. */
  readonly parts?: Readonly<Record<string, Outline>>
  /** It describes the items of a list. */
  readonly isList?: boolean
  /** The field with the list or the record that the reply is about. */
  readonly wraps?: string
  /** The field that identifies a record. */
  readonly id?: string
}

/** A place where a reply contradicts its outline. */
export interface WrongGuess {
  /**
   * A `renamed` field is under another key. A `wrapped` object is inside another, and the fields of an `unwrapped` one
   * are in its parent. An `absent` list or record is nowhere. An `unrecognised` object has none of our fields.
   */
  kind: 'renamed' | 'wrapped' | 'unwrapped' | 'absent' | 'unrecognised'
  /** Where the contract has it. */
  pointer: string
  /** Where the host has it or, if it is not found, the object that lacks it. */
  foundAt: string
  /** What the contract has there, in words. */
  expected: string
}

type Json = Record<string, unknown>
type Place = Pick<WrongGuess, 'pointer' | 'foundAt'>

/** Finds the wrong guesses in a reply, and gives a copy of it with all that has moved put back in the contract's place. */
export function realign(outline: Outline | undefined, reply: unknown): { value: unknown; wrongGuesses: WrongGuess[] } {
  const wrongGuesses: WrongGuess[] = []

  function alignPart(part: Outline, value: unknown, place: Place, isMain: boolean): unknown {
    if (!part.isList) return alignObject(part, value, place, isMain)
    return Array.isArray(value) ? value.map((item, at) => alignObject(part, item, below(place, at), true)) : value
  }

  /** `isMain` is false for a nested object such as a rule's conditions, which may well have none of its fields. */
  function alignObject(outline: Outline, value: unknown, place: Place, isMain: boolean): unknown {
    const { fields = [], parts = {}, wraps } = outline
    const note = (kind: WrongGuess['kind'], at: Place, field = ''): void => {
      const expected = own(parts, field)?.isList ? 'a list' : field && !own(parts, field) ? 'a value' : 'an object'
      wrongGuesses.push({ kind, ...at, expected: kind === 'unrecognised' ? `a field such as ${fields[0]}` : expected })
    }
    if (wraps && parts[wraps]?.isList && Array.isArray(value)) {
      const list = { ...below(place, wraps), foundAt: place.foundAt }
      note('unwrapped', list, wraps)
      return { [wraps]: alignPart(parts[wraps], value, list, true) }
    }
    if (!isRecord(value)) return value

    const wrapper = findWrapper(outline, value)
    if (wrapper !== undefined) {
      const inside = { ...below(place, wrapper), pointer: place.pointer }
      note('wrapped', inside)
      return alignObject(
        outline,
        { ...pick(value, namedIn(outline, value)), ...(value[wrapper] as Json) },
        inside,
        isMain,
      )
    }

    let object = { ...value }
    const places = new Map<string, Place>()
    for (const field of fields) {
      const move = findMove(outline, object, field)
      if (!move) continue
      const at = { ...below(place, field), foundAt: place.foundAt + toPointer(move.isSpread ? [] : move.keys) }
      note(move.isSpread ? 'unwrapped' : 'renamed', at, field)
      places.set(field, at)
      const moved = move.isSpread ? pick(object, move.keys) : object[move.keys[0] ?? '']
      const named = namedIn(outline, object)
      const staying = Object.keys(object).filter((key) => named.includes(key) || !move.keys.includes(key))
      object = { ...pick(object, staying), [field]: moved }
    }

    const named = namedIn(outline, object)
    if (wraps && !named.includes(wraps)) note('absent', { ...below(place, wraps), foundAt: place.foundAt }, wraps)
    else if (isMain && outline.fields && named.length === 0) note('unrecognised', place)
    for (const [field, part] of Object.entries(parts)) {
      if (named.includes(field))
        object[field] = alignPart(part, object[field], places.get(field) ?? below(place, field), field === wraps)
    }
    return object
  }

  const value = outline ? alignPart(outline, reply, { pointer: '', foundAt: '' }, true) : reply
  return { value, wrongGuesses }
}

function below({ pointer, foundAt }: Place, key: string | number): Place {
  const step = toPointer([key])
  return { pointer: pointer + step, foundAt: foundAt + step }
}

function pick(object: Json, keys: readonly string[]): Json {
  return Object.fromEntries(keys.map((key) => [key, object[key]]))
}

/** The keys that the outline names. A part counts only with its own kind of value, since a tag may have a field `tag`. */
function namedIn({ fields, stated, parts }: Outline, object: unknown): string[] {
  if (!isRecord(object)) return []
  return Object.keys(object).filter((key) => {
    const [part, value] = [own(parts, key), object[key]]
    if (part) return value === null || (part.isList ? Array.isArray(value) : isRecord(value))
    return fields?.includes(key) || stated?.includes(key)
  })
}

function unnamedIn(outline: Outline, object: Json): string[] {
  const named = namedIn(outline, object)
  return Object.keys(object).filter((key) => !named.includes(key))
}

/** The key of an object that fits the outline clearly better than the one that holds it. */
function findWrapper(outline: Outline, object: Json): string | undefined {
  const outside = namedIn(outline, object).length
  // An envelope may have a field such as `status` by chance.
  const needed = outside === 0 ? 1 : outside + 2
  return outline.fields && unnamedIn(outline, object).find((key) => namedIn(outline, object[key]).length >= needed)
}

// These name a request, and not the record in its reply.
const ID = /^(?!request_?id|trace_?id)(.*_)?(uu)?id$|[a-z]Id$/
const spellingOf = (key: string): string => key.replace(/[_-]/g, '').toLowerCase()

/** Where an object has a field that it seems to lack: under one other key, or spread over several. */
function findMove(outline: Outline, object: Json, field: string): { keys: string[]; isSpread?: boolean } | undefined {
  const others = unnamedIn(outline, object)
  if (others.length === 0 || (Object.hasOwn(object, field) && !others.includes(field))) return undefined
  const ids = field === outline.id ? others.filter((key) => ID.test(key)) : []
  // Where nothing else fits, a name that only ends alike will do, as `checkout_url` does for `url`.
  const endsAlike = (key: string): boolean => key.endsWith(`_${field}`) || field.endsWith(`_${key}`)
  const isOnlyClue = others.length === Object.keys(object).length && !outline.wraps && field !== 'id'
  const alike =
    others.find((key) => key !== field && spellingOf(key) === spellingOf(field)) ??
    ids.find((key) => /^_?(uu)?id$/.test(key)) ??
    ids[0] ??
    others.find((key) => isOnlyClue && endsAlike(key))
  if (alike !== undefined) return { keys: [alike] }

  const part = own(outline.parts, field)
  if (!part) return undefined
  // The reply cannot do without its main part, so the best fit will do. Any other part needs a close one.
  const isMain = field === outline.wraps
  const size = isMain ? 0 : (part.fields?.length ?? Infinity)
  const [best] = others
    .filter((key) => key !== field)
    .map((key) => ({ key, fit: fitOf(part, object[key], isMain) }))
    .sort((a, b) => b.fit - a.fit)
  const spread = part.isList ? [] : namedIn(part, pick(object, others))
  if (best && best.fit > size / 2 && best.fit >= spread.length) return { keys: [best.key] }
  if (spread.length === 0 || spread.length < size / 4) return undefined
  return { keys: isMain ? [...new Set([...others, ...namedIn(part, object)])] : spread, isSpread: true }
}

/** How many of a part's fields a value has. An empty list, or null in its place, can only be taken for the main part. */
function fitOf(part: Outline, value: unknown, isMain: boolean): number {
  if (!part.isList) return namedIn(part, value).length
  if (!Array.isArray(value)) return isMain && value === null ? 0.25 : 0
  return namedIn(part, value[0]).length || (isMain && (value.length === 0 || isRecord(value[0])) ? 0.5 : 0)
}
