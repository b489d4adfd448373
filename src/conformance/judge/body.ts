import { isRecord, jsonTypeOf } from '../../contract/json.js'
import { findMismatches } from '../../contract/mismatch.js'
import type { Validator } from '../../contract/validator.js'
import type { Judgement } from './judgement.js'
import type { Lesson } from './lessons.js'
import type { Position } from './position.js'
import { isFieldName, isImpersonal, stringsIn } from './privacy.js'

/** Holds one JSON value to its schema: what the validator refuses, and the fields that the spec lacks. */
export function judgeValue(judgement: Judgement, root: Position, validator: Validator | undefined): void {
  for (const { pointer, expected, received } of validator ? findMismatches(validator, root.value) : []) {
    const position = root.at(pointer)
    judgement.add(
      {
        check: 'response_schema_conformance',
        evidence: position.evidence,
        pointer: position.pointer,
        expected,
        received: describeReceived(position, received),
      },
      lessonAt(position),
    )
  }
  judgeUnlistedFields(judgement, root)
}

/** The type of a value that misses its schema, and the value too where it cannot be personal. */
export function describeReceived({ value, key, isChoice, isSecret }: Position, type: string): string {
  return value !== null && !isSecret && isImpersonal(value, key, isChoice) ? `${type} ${JSON.stringify(value)}` : type
}

/** How the spec would have to change to admit what stands at this place. */
export function lessonAt({ value, key, parent, slots }: Position): Lesson {
  return value === undefined
    ? { kind: 'make-optional', holders: parent?.parts ?? [], name: key }
    : { kind: 'widen', slots, value }
}

function judgeUnlistedFields(judgement: Judgement, root: Position): void {
  let data: Set<string> | undefined
  for (const position of root.descendants()) {
    const { parent, key, value } = position
    if (position.slots.length > 0 || !isRecord(parent?.value) || !parent.listsFields) continue
    // A key that the body also has as a value, such as a user's name, is data whatever its form.
    data ??= new Set([...stringsIn(root.value)].flatMap(([field, text]) => (isImpersonal(text, field) ? [] : text)))
    const name = isFieldName(root.document, key) && !data.has(key) ? key : undefined
    const holder = parent.parts.find((part) => part.properties)
    judgement.add(
      {
        check: 'undocumented_field',
        severity: 'drift',
        pointer: `${parent.pointer}/${name ?? '*'}`,
        expected: 'no such field',
        received: jsonTypeOf(value),
      },
      holder && (name === undefined ? { kind: 'open', holder } : { kind: 'add-field', holder, name, value }),
    )
  }
}
