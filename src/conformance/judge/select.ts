import { fromPointer, valueAt } from '../../util/json.js'
import { isSameValue } from './compare.js'
import type { Position } from './position.js'

/** The places that a pointer names, in which `*` is any item and `key=value` is an item with that value. */
export function select(root: Position, pattern: string): Position[] {
  return fromPointer(pattern).reduce((found, step) => found.flatMap((each) => stepInto(each, step)), [root])
}

function stepInto(position: Position, step: string): Position[] {
  const [, key, wanted] = /^(\w+)=(.*)$/s.exec(step) ?? []
  if (step !== '*' && key === undefined) return [position.child(step)].filter(({ value }) => value !== undefined)
  const items = Array.isArray(position.value) ? position.value.map((_, index) => position.child(String(index))) : []
  return key === undefined ? items : items.filter(({ value }) => isSameValue(wanted, valueAt(value, `/${key}`)))
}
