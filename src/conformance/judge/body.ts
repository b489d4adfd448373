import { fromPointer, isRecord, jsonTypeOf } from '../../contract/json.js'
import { findMismatches, type Mismatch } from '../../contract/mismatch.js'
import type { Evidence } from '../../contract/operation.js'
import type { Validator } from '../../contract/validator.js'
import type { Observation } from '../exchange.js'
import { isSecretName, looksLikeToken, preview } from '../secrets.js'
import type { Lesson } from './lessons.js'
import type { Position } from './position.js'

/** An observation that does not yet say which exchange it belongs to. */
export type Remark = Omit<Observation, 'operationId'>

export function severityOf(evidence: Evidence): Remark['severity'] {
  return evidence === 'inferred' ? 'drift' : 'failure'
}

/** Holds one JSON value to its schema: what the validator refuses, and the fields that the spec lacks. */
export function judgeValue(root: Position, validator: Validator | undefined): Remark[] {
  const mismatches = validator ? findMismatches(validator, root.value) : []
  const unlisted = [...root.descendants()].filter(
    ({ parent, position }) => isRecord(parent.value) && parent.listsFields && position.slots.length === 0,
  )
  return [
    ...mismatches.map((mismatch) => toRemark(root, mismatch)),
    ...unlisted.map(({ parent, key, position }): Remark => {
      const holder = parent.parts.find((part) => part.properties)
      return {
        check: 'undocumented_field',
        severity: 'drift',
        pointer: looksLikeToken(key) ? `${parent.pointer}/*` : position.pointer,
        expected: 'no such field',
        received: jsonTypeOf(position.value),
        lesson: holder && { kind: 'add-field', holder, name: key, value: position.value },
      }
    }),
  ]
}

function toRemark(root: Position, { pointer, expected, received }: Mismatch): Remark {
  const position = root.at(pointer)
  const { value, evidence } = position
  const name = fromPointer(pointer).at(-1) ?? ''
  const isShown =
    value !== undefined && value !== null && typeof value !== 'object' && !position.isSecret && !isSecretName(name)
  const parent = root.at(pointer.slice(0, pointer.lastIndexOf('/')))
  const lesson: Lesson =
    value === undefined
      ? { kind: 'make-optional', holders: parent.parts, name }
      : { kind: 'widen', slots: position.slots, value }
  return {
    check: 'response_schema_conformance',
    severity: severityOf(evidence),
    evidence,
    pointer: position.pointer,
    expected,
    received: isShown ? describe(received, preview(value)) : received,
    lesson,
  }
}

function describe(type: string, shown: string): string {
  return shown.startsWith('a string') ? shown : `${type} ${shown}`
}
