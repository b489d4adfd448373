import { findMismatches } from '../../contract/mismatch.js'
import type { Validator } from '../../contract/validator.js'
import { isRecord, jsonTypeOf } from '../../util/json.js'
import type { Judgement } from './finding.js'
import { isFieldName, isImpersonal, stringsIn } from './privacy.js'
import type { SchemaCursor } from './schema-cursor.js'
import type { SpecFix } from './spec-fixes.js'

/** Reports what the validator refuses in a JSON value, and the fields that the spec lacks. */
export function judgeValue(judgement: Judgement, root: SchemaCursor, validator: Validator | undefined): void {
  for (const { pointer, expected, received } of validator ? findMismatches(validator, root.value) : []) {
    const cursor = root.at(pointer)
    judgement.add(
      {
        check: 'response_schema_conformance',
        evidence: cursor.evidence,
        pointer: cursor.pointer,
        expected,
        received: describeReceived(cursor, received),
      },
      ...specFixesAt(cursor),
    )
  }
  judgeUnlistedFields(judgement, root)
}

/** The type of a value that does not match its schema, and the value too where it cannot be personal. */
export function describeReceived({ value, key, isChoice, isSecret }: SchemaCursor, type: string): string {
  return value !== null && !isSecret && isImpersonal(value, key, isChoice) ? `${type} ${JSON.stringify(value)}` : type
}

/** How the spec would have to change to accept the value at this place. */
export function specFixesAt({ value, key, parent, schemas }: SchemaCursor): SpecFix[] {
  if (value !== undefined) return schemas.map((node) => ({ kind: 'widen', node, value }))
  return (parent?.expandedSchemas ?? []).map((node) => ({ kind: 'make-field-optional', node, name: key }))
}

function judgeUnlistedFields(judgement: Judgement, root: SchemaCursor): void {
  let data: Set<string> | undefined
  for (const cursor of root.descendants()) {
    const { parent, key, value } = cursor
    if (cursor.schemas.length > 0 || !isRecord(parent?.value) || !parent.listsFields) continue
    // A key that the body also has as a value, such as a user's name, is data whatever its form.
    data ??= new Set([...stringsIn(root.value)].flatMap(([field, text]) => (isImpersonal(text, field) ? [] : text)))
    const name = isFieldName(root.document, key) && !data.has(key) ? key : undefined
    const node = parent.expandedSchemas.find((part) => part.properties) ?? {}
    judgement.add(
      {
        check: 'undocumented_field',
        severity: 'drift',
        pointer: `${parent.pointer}/${name ?? '*'}`,
        expected: 'no such field',
        received: jsonTypeOf(value),
      },
      name === undefined ? { kind: 'allow-any-field', node } : { kind: 'add-field', node, name, value },
    )
  }
}
