import { JSON_TYPE } from '../../contract/media-type.js'
import type { Evidence } from '../../contract/operation.js'
import type { Spec } from '../../spec/load.js'
import type { OpenApiDocument, Schema } from '../../spec/openapi.js'
import { successesOf } from '../../spec/operations.js'
import { expandSchema, flattenSchema } from '../../spec/schemas.js'
import { isRecord, own, toPointer } from '../../util/json.js'

/** The keys that lead to a field, with `*` for any item of a list. */
type Path = string[]

/** For each reply and event whose shape is a guess, the guessed fields that the host has not yet shown. */
export class UnseenFields {
  readonly #byName = new Map<string, Path[]>()
  readonly #seen = new Set<string>()

  constructor({ document, operations, webhooks }: Spec) {
    const bodies = [
      ...[...operations].flatMap(([name, each]) => successesOf(each).map(([, reply]) => [name, reply] as const)),
      ...[...webhooks].map(([name, { body }]) => [name, body] as const),
    ]
    for (const [name, body] of bodies) {
      if (body?.['x-evidence'] === 'inferred')
        this.#byName.set(name, guessedFieldsIn(document, body.content?.[JSON_TYPE]?.schema, 'inferred', []))
    }
  }

  /** How many replies and events are guesses. */
  get specified(): number {
    return this.#byName.size
  }

  /** The operations and events whose guessed shape has been seen at all. */
  get seen(): string[] {
    return [...this.#seen]
  }

  /** Takes the body of a success, or the payload of an event. */
  note(name: string, body: unknown): void {
    const paths = this.#byName.get(name)
    if (!paths) return
    this.#seen.add(name)
    this.#byName.set(
      name,
      paths.filter((path) => !has(body, path)),
    )
  }

  /** As pointers, for each shape that was seen. The fields of an object that never came are left out. */
  list(): Record<string, string[]> {
    const entries = this.seen.map((name) => {
      const all = [...new Set(this.#byName.get(name)?.map(toPointer))]
      return [name, all.filter((pointer) => !all.some((other) => pointer.startsWith(`${other}/`)))] as const
    })
    return Object.fromEntries(entries.filter(([, pointers]) => pointers.length > 0))
  }
}

function guessedFieldsIn(
  document: OpenApiDocument,
  node: Schema | undefined,
  above: Evidence,
  ancestors: Schema[],
): Path[] {
  if (!node || ancestors.includes(node)) return []
  const evidence = flattenSchema(document, node)['x-evidence'] ?? above
  return expandSchema(document, node).flatMap(({ items, properties = {} }) =>
    Object.entries(items ? { '*': items } : properties).flatMap(([key, child]) => {
      const inner = guessedFieldsIn(document, child, evidence, [...ancestors, node])
      // An item counts as a field of its own, so that an empty list is named once.
      const isGuess = items
        ? inner.length > 0
        : (flattenSchema(document, child)['x-evidence'] ?? evidence) === 'inferred'
      return [...(isGuess ? [[]] : []), ...inner].map((path) => [key, ...path])
    }),
  )
}

function has(value: unknown, [key, ...rest]: Path): boolean {
  if (key === undefined) return value !== undefined
  if (key === '*') return Array.isArray(value) && value.some((item) => has(item, rest))
  return isRecord(value) && has(own(value, key), rest)
}
