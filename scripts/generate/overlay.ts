import { exec, type JsonValue } from 'jsonpath-rfc9535'
import { isRecord, own, toPointer, valueAt } from '../../src/contract/json.js'
import { SpecError } from './project.js'
import { parseSource } from './yaml-source.js'

// Redocly can apply overlays too, but it passes over a target that matches nothing and forgets where a value came from.

type Path = (string | number)[]

/** The `file:line` that wrote each JSON pointer. */
export type Origins = Map<string, string>

/** Applies an OpenAPI Overlay 1.0 file to `document`, in place. */
export function applyOverlay(document: object, file: string, text: string, origins: Origins = new Map()): void {
  const source = parseSource(file, text)
  const { overlay, actions } = isRecord(source.value) ? source.value : ({} as Record<string, unknown>)
  if (typeof overlay !== 'string' || !Array.isArray(actions)) {
    throw new SpecError(`${file}:1: An overlay needs an "overlay" version and a list of "actions".`)
  }

  actions.forEach((action: unknown, index) => {
    const place = (...path: Path): string => `${file}:${source.lineOf(['actions', index, ...path])}`
    if (!isRecord(action) || typeof action.target !== 'string' || (action.remove === true) === 'update' in action) {
      throw new SpecError(`${place()}: An action needs a "target", and either "update" or "remove: true".`)
    }
    const matches = select(document, action.target, place('target'))

    // Last first, so that removing one element does not shift the index of the next.
    for (const path of action.remove === true ? matches.reverse() : matches) {
      if (action.remove === true) {
        remove(document, path)
        continue
      }
      const target = valueAt(document, toPointer(path))
      const note = (at: Path, from: Path): void =>
        void origins.set(toPointer([...path, ...at]), place('update', ...from))
      if (Array.isArray(target)) {
        note([target.length], [])
        target.push(copy(action.update))
      } else if (isRecord(target) && isRecord(action.update)) {
        merge(target, copy(action.update), [], note)
      } else {
        throw new SpecError(`${place('target')}: Only an object or a list can be updated, and an object by an object.`)
      }
    }
  })
}

function select(document: object, target: string, place: string): Path[] {
  const matches: Path[] = []
  try {
    exec(document as JsonValue, target, (_value, path) => void matches.push([...path]))
  } catch (error) {
    throw new SpecError(`${place}: The target is not JSONPath. ${(error as Error).message}`)
  }
  if (matches.length === 0) throw new SpecError(`${place}: The target ${target} matches nothing.`)
  return matches
}

function remove(document: object, path: Path): void {
  const parent = valueAt(document, toPointer(path.slice(0, -1)))
  if (Array.isArray(parent)) parent.splice(Number(path.at(-1)), 1)
  else Reflect.deleteProperty(parent as object, String(path.at(-1)))
}

function merge(
  target: Record<string, unknown>,
  update: Record<string, unknown>,
  path: Path,
  note: (at: Path, from: Path) => void,
): void {
  for (const [key, value] of Object.entries(update)) {
    const existing = own(target, key)
    const here = [...path, key]
    if (isRecord(value)) {
      const child = isRecord(existing) ? existing : define(target, key, {})
      if (child !== existing) note(here, here)
      merge(child, value, here, note)
    } else {
      note(here, here)
      define(target, key, Array.isArray(existing) && Array.isArray(value) ? existing.concat(value) : value)
    }
  }
}

// A learned overlay holds field names that a host chose, and `__proto__` must stay one of them.
function define<Value>(target: object, key: string, value: Value): Value {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
  return value
}

// Through JSON, because YAML aliases share one object and a later action must not change both.
function copy<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value
}
