import { fromPointer, isRecord, own } from '../util/json.js'

/**
 * Where a host has the parts of a body, by the pointer at which our spec has each. `*` is any item of a list. Each move
 * is one step, and is written as if it were the only one.
 */
export type Moves = Readonly<Record<string, string>>

export interface Move {
  from: string
  to: string
  /** The path of the object in which it takes place. */
  holder: string[]
  /** The field's key before, or undefined if the whole object gets a wrapper. */
  oldKey: string | undefined
  /** Its key afterwards, or undefined if it loses its wrapper. */
  newKey: string | undefined
}

/** Undefined unless it renames a field, wraps an object in one more, or takes a wrapper away. */
export function parseMove(from: string, to: string): Move | undefined {
  if (![from, to].every((pointer) => pointer === '' || pointer.startsWith('/')) || from === to) return undefined
  const [before, after] = [fromPointer(from), fromPointer(to)]
  const holder = (before.length < after.length ? after : before).slice(0, -1)
  const isInHolder = (path: string[]): boolean =>
    path.length <= holder.length + 1 && holder.every((key, index) => key === path[index])
  const [oldKey, newKey] = [before[holder.length], after[holder.length]]
  return isInHolder(before) && isInHolder(after) && oldKey !== '*' && newKey !== '*'
    ? { from, to, holder, oldKey, newKey }
    : undefined
}

/** The innermost first, so that the pointers of those that follow still hold. */
export function inOrder(moves: Moves | undefined): Move[] {
  const depthOf = ({ holder, oldKey }: Move): number => holder.length + (oldKey === undefined ? 0 : 0.5)
  const parsed = Object.entries(moves ?? {}).flatMap(([from, to]) => parseMove(from, to) ?? [])
  return parsed.sort((a, b) => depthOf(b) - depthOf(a))
}

/** A copy of a body in our spec's shape, with its parts where the host has them. */
export function moveParts(body: unknown, moves: Moves | undefined): unknown {
  return inOrder(moves).reduce((value, move) => changeAt(value, move.holder, (each) => applyMove(each, move)), body)
}

function applyMove(object: unknown, { oldKey, newKey }: Move): unknown {
  if (!isRecord(object)) return object
  if (oldKey === undefined) return { [newKey ?? '']: object }
  if (!Object.hasOwn(object, oldKey)) return object
  if (newKey !== undefined) return renameKey(object, oldKey, newKey)
  const { [oldKey]: part, ...rest } = object
  return isRecord(part) ? { ...rest, ...part } : part
}

export function renameKey<Value>(object: Record<string, Value>, from: string, to: string): Record<string, Value> {
  const entries = Object.entries(object).filter(([key]) => key !== to)
  return Object.fromEntries(entries.map(([key, value]) => [key === from ? to : key, value]))
}

/** A copy of a value in which `change` has replaced whatever is at the path. */
export function changeAt(
  value: unknown,
  [key, ...rest]: readonly string[],
  change: (value: unknown) => unknown,
): unknown {
  if (key === undefined) return change(value)
  if (key === '*') return Array.isArray(value) ? value.map((item) => changeAt(item, rest, change)) : value
  const child = isRecord(value) ? own(value, key) : undefined
  return child === undefined ? value : { ...(value as object), [key]: changeAt(child, rest, change) }
}
