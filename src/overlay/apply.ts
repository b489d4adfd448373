import { exec, type JsonValue } from 'jsonpath-rfc9535'
import { isDeepStrictEqual } from 'node:util'
import { isRecord, own, toPointer, valueAt } from '../util/json.js'
import { parseSource, SpecError, type YamlSource } from './source.js'

// Redocly can apply overlays too, but it ignores a target that matches nothing, and does not record where values came
// from.

type Path = (string | number)[]

export interface Action {
  target: string
  description?: string
  update?: unknown
  remove?: boolean
}

/** An OpenAPI Overlay file. The `copy` action of Overlay 1.1 is not supported, and `extends` is never fetched. */
export interface Overlay {
  file: string
  root: Record<string, unknown>
  actions: Action[]
  lineOf: YamlSource['lineOf']
}

/** The `file:line` that wrote each JSON pointer. */
export type Origins = Map<string, string>

export function originOf(origins: Origins, pointer: string): string | undefined {
  if (pointer === '') return undefined
  return origins.get(pointer) ?? originOf(origins, pointer.slice(0, pointer.lastIndexOf('/')))
}

export function parseOverlay(file: string, text: string): Overlay {
  const source = parseSource(file, text)
  const root = isRecord(source.value) ? source.value : {}
  if (!['string', 'number'].includes(typeof root.overlay) || !Array.isArray(root.actions)) {
    throw new SpecError(`${file}:1: An overlay needs an "overlay" version and a list of "actions".`)
  }
  for (const [index, action] of (root.actions as unknown[]).entries()) {
    if (isRecord(action) && typeof action.target === 'string' && (action.remove === true) !== 'update' in action)
      continue
    const line = source.lineOf(['actions', index])
    throw new SpecError(`${file}:${line}: An action needs a "target", and either "update" or "remove: true".`)
  }
  return { file, root, actions: root.actions as Action[], lineOf: (path) => source.lineOf(path) }
}

interface ApplyOptions {
  origins?: Origins
  /** Is told, among other things, of a target that is gone or a change that is there. Without it, the first is an error. */
  warn?: (warning: string) => void
}

/** Applies an overlay to `document`, in place. */
export function applyOverlay(document: object, overlay: Overlay, { origins, warn }: ApplyOptions = {}): void {
  const isOld = /^1(\.0|$)/.test(String(overlay.root.overlay))

  for (const [index, action] of overlay.actions.entries()) {
    const place = (...path: Path): string => `${overlay.file}:${overlay.lineOf(['actions', index, ...path])}`
    const matches = select(document, action.target, place('target'))
    if (matches.length === 0) {
      const message = `${place('target')}: The target ${action.target} matches nothing.`
      if (!warn) throw new SpecError(message)
      warn(`${message} The action was skipped.`)
      continue
    }
    // This is only a warning, because overlays written by earlier versions of `conform --learn` declare version 1.0.
    if (isOld && matches.some((path) => isPrimitive(valueAt(document, toPointer(path)))))
      (warn ?? console.warn)(`${place('target')}: A target that is no object or list needs "overlay: 1.1.0".`)

    if (action.remove === true) {
      // Last first, so that removing one element does not shift the index of the next.
      for (const path of matches.reverse()) remove(document, path, place('target'))
      origins?.set(toPointer(matches[0]?.slice(0, -1) ?? []), place('target'))
      continue
    }
    let isChanged = false
    for (const path of matches) {
      const note = (at: Path, from: Path): void => {
        isChanged = true
        origins?.set(toPointer([...path, ...at]), place('update', ...from))
      }
      if (!update(document, path, structuredClone(action.update), isOld, note)) {
        const rule = 'An object is updated by an object and, in Overlay 1.1, a plain value by a plain value.'
        throw new SpecError(`${place('target')}: ${rule}`)
      }
    }
    if (!isChanged) warn?.(`${place('target')}: The contract has this change already, so the action can go.`)
  }
}

const isPrimitive = (value: unknown): boolean => typeof value !== 'object' || value === null

export function select(document: object, target: string, place: string): Path[] {
  const matches: Path[] = []
  try {
    exec(document as JsonValue, target, (_value, path) => void matches.push([...path]))
  } catch (error) {
    throw new SpecError(`${place}: The target is not JSONPath. ${(error as Error).message}`)
  }
  return matches
}

function remove(document: object, path: Path, place: string): void {
  if (path.length === 0) throw new SpecError(`${place}: The whole spec cannot be removed.`)
  const parent = valueAt(document, toPointer(path.slice(0, -1)))
  if (Array.isArray(parent)) parent.splice(Number(path.at(-1)), 1)
  else if (isRecord(parent)) Reflect.deleteProperty(parent, String(path.at(-1)))
}

/** Is called for each value that changes, with its place below the target and its place in the update. */
type Note = (at: Path, from: Path) => void

/** Returns false if the target cannot take such an update. */
function update(document: object, path: Path, value: unknown, isOld: boolean, note: Note): boolean {
  const target = valueAt(document, toPointer(path))
  if (Array.isArray(target)) {
    for (const item of newItems(target, !isOld && Array.isArray(value) ? value : [value]))
      note([target.push(item) - 1], [])
  } else if (!isOld && isPrimitive(target) && isPrimitive(value)) {
    if (target !== value) note([], [])
    define(valueAt(document, toPointer(path.slice(0, -1))) as object, String(path.at(-1)), value)
  } else if (isRecord(target) && isRecord(value)) {
    merge(target, value, [], note)
  } else {
    return false
  }
  return true
}

/** No list in a spec may have an item twice, and a later release may have added it. */
function newItems(list: readonly unknown[], items: readonly unknown[]): unknown[] {
  return items.filter((item) => !list.some((other) => isDeepStrictEqual(item, other)))
}

function merge(target: Record<string, unknown>, update: Record<string, unknown>, path: Path, note: Note): void {
  for (const [key, value] of Object.entries(update)) {
    const existing = own(target, key)
    const here = [...path, key]
    if (isRecord(value)) {
      const child = isRecord(existing) ? existing : define(target, key, {})
      if (child !== existing) note(here, here)
      merge(child, value, here, note)
    } else {
      const merged =
        Array.isArray(existing) && Array.isArray(value) ? existing.concat(newItems(existing, value)) : value
      if (!isDeepStrictEqual(merged, existing)) note(here, here)
      define(target, key, merged)
    }
  }
}

// A learned overlay has field names that a host chose. Plain assignment of `__proto__` would change the prototype.
function define<Value>(target: object, key: string, value: Value): Value {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
  return value
}
