import { isRecord, own } from '../../contract/json.js'
import type { OpenApiDocument, ResponseObject, Schema } from '../../spec/openapi.js'
import type { Lesson } from '../judge/lessons.js'
import { observedSchema, SEEN } from './observed-schema.js'

type Of<Kind extends Lesson['kind']> = Extract<Lesson, { kind: Kind }>
type IsName = (key: string) => boolean

/** A copy of the spec, widened so that what the lessons describe is no longer drift. */
export function applyLessons(document: OpenApiDocument, lessons: readonly Lesson[], isName: IsName): OpenApiDocument {
  // Cloned together, so that the lessons point into the copy. A host's values stay out, as they can nest too deep.
  const [copy, places] = structuredClone([document, lessons.map((each) => ({ ...each, value: undefined }))] as const)
  const taught = lessons.map((each, at): Lesson => ({
    ...each,
    ...places[at],
    ...('value' in each && { value: each.value }),
  }))
  const of = <Kind extends Lesson['kind']>(kind: Kind): Of<Kind>[] =>
    taught.filter((each): each is Of<Kind> => each.kind === kind)

  for (const [holder, fields] of groupBy(of('add-field'), (each) => [each.holder])) {
    for (const [name, samples] of groupBy(fields, (each) => [each.name])) addField(holder, name, samples, isName)
  }
  for (const { holder } of of('open')) holder.additionalProperties = true
  for (const { holders, name } of of('make-optional')) {
    for (const holder of holders) makeOptional(holder, name)
  }
  // After the others, because it moves a schema's keywords into a branch.
  for (const [slot, samples] of groupBy(of('widen'), (each) => each.slots)) widen(slot, samples, isName)
  for (const lesson of of('add-media-type')) addMediaType(lesson)
  for (const lesson of of('add-status')) addStatus(lesson)
  return copy
}

function addField(holder: Schema, name: string, samples: { value: unknown }[], isName: IsName): void {
  if (!isName(name)) return void (holder.additionalProperties = true)
  const schema = observedSchema(
    samples.map(({ value }) => value),
    isName,
  )
  holder.properties = { ...holder.properties, [name]: { description: SEEN, 'x-evidence': 'inferred', ...schema } }
}

function makeOptional(holder: Schema, name: string): void {
  const required = holder.required?.filter((each) => each !== name) ?? []
  if (required.length > 0) holder.required = required
  else delete holder.required
}

const STAYS_OUTSIDE = ['description', 'x-evidence', 'x-secret']

function widen(slot: Schema, samples: { value: unknown }[], isName: IsName): void {
  const observed = observedSchema(
    samples.map(({ value }) => value),
    isName,
  )
  const keywords = Object.entries(slot).filter(([keyword]) => !STAYS_OUTSIDE.includes(keyword))
  for (const [keyword] of keywords) Reflect.deleteProperty(slot, keyword)
  slot.description ??= SEEN
  slot.anyOf = [Object.fromEntries(keywords), observed]
}

function addMediaType({ response, mediaType, value }: Of<'add-media-type'>): void {
  if (own(response.content, mediaType)) return
  // Left free-form, because a body's object schema must have a name, and that is for a person to choose.
  const schema = observedSchema([value ?? null], () => false)
  const example = isRecord(value)
    ? {}
    : Array.isArray(value)
      ? []
      : { string: '', number: 0, boolean: false }[typeof value as string]
  response.content = { ...response.content, [mediaType]: { schema, example: example ?? null } }
}

function addStatus({ operation, status, like }: Of<'add-status'>): void {
  const response: ResponseObject = { description: 'A status that the host was seen to use.', 'x-evidence': 'inferred' }
  operation.source.responses[status] = status === 204 ? response : { ...like, ...response }
}

function groupBy<Item, Key>(items: readonly Item[], keysOf: (item: Item) => readonly Key[]): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key) ?? []
      groups.set(key, group)
      group.push(item)
    }
  }
  return groups
}
