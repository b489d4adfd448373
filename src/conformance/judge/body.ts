import { findMismatches } from '../../contract/mismatch.js'
import type { Validator } from '../../contract/validator.js'
import { isRecord, jsonTypeOf } from '../../util/json.js'
import type { CauseId, Finding, Judgement, NewFinding } from './finding.js'
import { isImpersonal, keyMaskerFor } from './privacy.js'
import type { SchemaCursor } from './schema-cursor.js'
import { fieldNameAt, objectNameAt } from './schema-names.js'
import type { Place, SpecChange } from './spec-fixes.js'

const KEYS_NAMED = 3

/**
 * Reports what the validator refuses in a JSON value, and the fields that the spec lacks. `explained` has, by
 * pointer, the finding that covers a place already.
 */
export function judgeValue(
  judgement: Judgement,
  root: SchemaCursor,
  validator: Validator | undefined,
  explained: ReadonlyMap<string, Finding> = new Map(),
): void {
  const mask = keyMaskerFor(root.document, root.value)
  const mismatches = (validator ? findMismatches(validator, root.value) : []).map((mismatch) => ({
    ...mismatch,
    cursor: root.at(mismatch.pointer),
  }))
  const lacking = new Map<unknown, string[]>()
  for (const { value, parent, key } of mismatches.map(({ cursor }) => cursor))
    if (value === undefined) lacking.set(parent?.value, [...(lacking.get(parent?.value) ?? []), key])

  function add({ parent, pointer }: SchemaCursor, finding: NewFinding, ...changes: SpecChange[]): void {
    const covering = explained.get(pointer)
    if (covering) return judgement.propose(covering, ...changes)
    const cause = parent && lacking.has(parent.value) ? otherShapeOf(parent, mask) : undefined
    judgement.add({ ...finding, cause: cause ?? finding.cause }, ...changes)
  }

  for (const { cursor, expected, received } of mismatches) {
    add(
      cursor,
      {
        check: 'response_schema_conformance',
        evidence: cursor.value === null && cursor.mayLackValue ? 'inferred' : cursor.evidence,
        pointer: cursor.pointer,
        expected,
        received: describeReceived(cursor, received),
        cause: causeOf(cursor, lacking.get(cursor.parent?.value)),
      },
      ...changesAt(cursor, explained.has(cursor.pointer)),
    )
  }

  for (const cursor of root.descendants()) {
    const { parent, key, value } = cursor
    if (cursor.schemas.length > 0 || !isRecord(parent?.value) || !parent.listsFields) continue
    const name = mask(key)
    const node = parent.expandedSchemas.find((part) => part.properties) ?? {}
    add(
      cursor,
      {
        check: 'undocumented_field',
        severity: 'drift',
        pointer: `${parent.pointer}/${name}`,
        expected: 'no such field',
        received: jsonTypeOf(value),
        cause: `new_field:${objectNameAt(parent)}.${name}`,
      },
      name === '*' ? { kind: 'allow-any-field', node } : { kind: 'add-field', node, name, value },
    )
  }
}

function causeOf(cursor: SchemaCursor, lackingBeside: string[] = []): CauseId {
  const { value, parent } = cursor
  if (value === undefined && parent) return `missing_field:${objectNameAt(parent)}.${lackingBeside.toSorted().join()}`
  if (value === null && cursor.isList && cursor.mayLackValue) return 'null_list'
  return `wrong_value:${fieldNameAt(cursor)}:${jsonTypeOf(value).replace('integer', 'number')}`
}

/** An object that has only fields which the spec lacks is in another envelope. That is one cause, whatever it holds. */
function otherShapeOf(object: SchemaCursor, mask: (key: string) => string): CauseId | undefined {
  const keys = Object.keys(object.value ?? {})
  if (keys.length === 0 || keys.some((key) => object.child(key).schemas.length > 0)) return undefined
  return `other_shape:${[...new Set(keys.map(mask))].sort().slice(0, KEYS_NAMED).join()}`
}

/** Puts an empty list where the host has null for one, so that later checks can go on. */
export function fillEmptyLists(root: SchemaCursor): unknown {
  const isEmptyList = (cursor: SchemaCursor): boolean => cursor.value === null && cursor.isList
  for (const cursor of [...root.descendants()].filter(isEmptyList))
    Object.assign(cursor.parent?.value ?? {}, { [cursor.key]: [] })
  return isEmptyList(root) ? [] : root.value
}

/** The type of a value that does not match its schema, and the value too where it cannot be personal. */
export function describeReceived({ value, key, isChoice, isSecret }: SchemaCursor, type: string): string {
  return value !== null && !isSecret && isImpersonal(value, key, isChoice) ? `${type} ${JSON.stringify(value)}` : type
}

/** How the spec would have to change to accept the value at this place. */
export function changesAt(cursor: SchemaCursor, isOnlyHere = false): SpecChange[] {
  const { value, key, parent, schemas } = cursor
  if (value === undefined) {
    const requiring = parent?.expandedSchemas.filter(({ required }) => required?.includes(key)) ?? []
    const holds = isOnlyHere ? 'only here' : undefined
    return requiring.map((node) => ({
      kind: 'make-field-optional',
      node,
      name: key,
      place: placeOf(parent ?? cursor),
      holds,
    }))
  }
  const holds = value === null && cursor.mayLackValue ? 'anywhere' : isOnlyHere ? 'only here' : undefined
  const isChoice = cursor.isChoice && !cursor.isSecret && isImpersonal(value, key, true)
  return schemas.map((node) => ({ kind: 'widen', node, value, isChoice, place: placeOf(cursor), holds }))
}

function placeOf({ parent, key, schemas: [root = {}] }: SchemaCursor): Place {
  if (!parent) return { root, path: [] }
  const above = placeOf(parent)
  return { root: above.root, path: [...above.path, Array.isArray(parent.value) ? '*' : key] }
}
