import type { Evidence } from '../../contract/operation.js'
import type { OpenApiDocument, Schema } from '../../spec/openapi.js'
import { expandSchema, flattenSchema, partsOf } from '../../spec/schemas.js'
import { fromPointer, isRecord, own, toPointer, valueAt } from '../../util/json.js'
import { isSameValue } from './compare.js'

interface Location {
  pointer: string
  parent?: SchemaCursor
  key?: string
}

interface Expansion {
  parts: Schema[]
  evidence: Evidence | undefined
}

// Cached, because a long recording visits the same few schemas millions of times.
const expansions = new WeakMap<Schema, Expansion>()

/** A place in a body, with its schemas. It tells whether a value there is a guess, a secret or a choice. */
export class SchemaCursor {
  readonly document: OpenApiDocument
  /** Safe to show in a report: a key that the spec does not name may be data, and is written as `*`. */
  readonly pointer: string
  readonly parent: SchemaCursor | undefined
  readonly key: string
  readonly value: unknown
  /** The schemas that are written for this place. */
  readonly schemas: Schema[]
  /** Those schemas, all that they refer to, and every branch that could apply. */
  readonly expandedSchemas: Schema[]
  readonly evidence: Evidence

  constructor(
    document: OpenApiDocument,
    schemas: Schema[],
    value: unknown,
    inherited: Evidence,
    { pointer, parent, key = '' }: Location = { pointer: '' },
  ) {
    this.document = document
    this.pointer = pointer
    this.parent = parent
    this.key = key
    this.value = value
    this.schemas = schemas
    const expanded = schemas.map((schema) => expansions.get(schema) ?? this.#expand(schema))
    const [first] = expanded
    this.expandedSchemas = first && expanded.length === 1 ? first.parts : expanded.flatMap(({ parts }) => parts)
    this.evidence = expanded.find(({ evidence }) => evidence)?.evidence ?? inherited
  }

  get isSecret(): boolean {
    return this.expandedSchemas.some((part) => part['x-secret'])
  }

  /** Whether the host may show another value here than it was sent, or than it shows elsewhere. */
  get varies(): boolean {
    return this.expandedSchemas.some((part) => part['x-varies'])
  }

  /** Whether the spec lists values for this place. */
  get isChoice(): boolean {
    return this.expandedSchemas.some((part) => part.enum ?? part['x-known-values'] ?? 'const' in part)
  }

  get isList(): boolean {
    return this.expandedSchemas.some(({ type }) => type?.includes('array'))
  }

  /** Whether only an example speaks against null here. Many servers write an empty list as null. */
  get mayLackValue(): boolean {
    const stated = this.expandedSchemas.find((part) => 'x-guessed-non-null' in part)?.['x-guessed-non-null']
    const mayBeEmpty = this.isList && !this.expandedSchemas.some(({ minItems }) => minItems)
    return stated ?? (mayBeEmpty && this.evidence !== 'protocol')
  }

  /** Whether the spec lists this object's fields, as opposed to leaving it free-form. */
  get listsFields(): boolean {
    return (
      this.expandedSchemas.some((part) => part.properties) &&
      !this.expandedSchemas.some((part) => part.additionalProperties)
    )
  }

  child(key: string): SchemaCursor {
    const { value, expandedSchemas: parts } = this
    const named = parts.flatMap((part) => (Array.isArray(value) ? part.items : own(part.properties, key)) ?? [])
    const rest = parts.flatMap(({ additionalProperties }) =>
      typeof additionalProperties === 'object' ? additionalProperties : [],
    )
    const childValue =
      typeof value === 'object' && value !== null ? own(value as Record<string, unknown>, key) : undefined
    const isData = named.length === 0 && !Array.isArray(value) && childValue !== undefined
    return new SchemaCursor(this.document, named.length > 0 ? named : rest, childValue, this.evidence, {
      pointer: this.pointer + toPointer([isData ? '*' : key]),
      parent: this,
      key,
    })
  }

  at(pointer: string): SchemaCursor {
    return fromPointer(pointer).reduce<SchemaCursor>((cursor, key) => cursor.child(key), this)
  }

  /** Every place below this one that the spec describes, and the first level of what it does not. */
  *descendants(): Generator<SchemaCursor> {
    if (typeof this.value !== 'object' || this.value === null) return
    for (const key of Object.keys(this.value)) {
      const cursor = this.child(key)
      yield cursor
      if (cursor.schemas.length > 0) yield* cursor.descendants()
    }
  }

  #expand(schema: Schema): Expansion {
    const evidence = partsOf(this.document, schema).find((part) => part['x-evidence'])?.['x-evidence']
    const expansion = {
      parts: expandSchema(this.document, schema, (branch, parent) => this.#couldApply(branch, parent)),
      evidence,
    }
    // Under a discriminator, the parts depend on the value.
    if (!expansion.parts.some(({ discriminator }) => discriminator)) expansions.set(schema, expansion)
    return expansion
  }

  #couldApply(branch: Schema, { discriminator }: Schema): boolean {
    if (!discriminator) return true
    const { propertyName } = discriminator
    const tag = flattenSchema(this.document, flattenSchema(this.document, branch).properties?.[propertyName])
    return isRecord(this.value) && (tag.enum ?? [tag.const]).includes(this.value[propertyName])
  }
}

/** The places that a pointer names, in which `*` is any item and `key=value` is an item with that value. */
export function select(root: SchemaCursor, pattern: string): SchemaCursor[] {
  return fromPointer(pattern).reduce((found, step) => found.flatMap((each) => stepInto(each, step)), [root])
}

function stepInto(cursor: SchemaCursor, step: string): SchemaCursor[] {
  const [, key, wanted] = /^(\w+)=(.*)$/s.exec(step) ?? []
  if (step !== '*' && key === undefined) return [cursor.child(step)].filter(({ value }) => value !== undefined)
  const items = Array.isArray(cursor.value) ? cursor.value.map((_, index) => cursor.child(String(index))) : []
  return key === undefined ? items : items.filter(({ value }) => isSameValue(wanted, valueAt(value, `/${key}`)))
}
