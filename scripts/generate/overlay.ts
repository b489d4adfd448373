import { exec, type JsonValue } from 'jsonpath-rfc9535'
import { isRecord, own, toPointer, valueAt } from '../../src/util/json.js'
import { SpecError } from './project.js'
import { parseSource } from './yaml-source.js'

// Redocly can apply overlays too, but it ignores a target that matches nothing, and does not record where values came
// from.

type Path = (string | number)[]

/** The `file:line` that wrote each JSON pointer. */
export type Origins = Map<string, string>

/**
 * Applies an OpenAPI Overlay file to `document`, in place, and returns its `x-source`. The `copy` action of Overlay 1.1
 * is not supported.
 */
export function applyOverlay(
  document: object,
  file: string,
  text: string,
  origins: Origins = new Map(),
): string | undefined {
  const source = parseSource(file, text)
  const {
    overlay,
    actions,
    'x-source': material,
  } = isRecord(source.value) ? source.value : ({} as Record<string, unknown>)
  if (typeof overlay !== 'string' || !Array.isArray(actions)) {
    throw new SpecError(`${file}:1: An overlay needs an "overlay" version and a list of "actions".`)
  }

  const isOld = overlay.startsWith('1.0')

  actions.forEach((action: unknown, index) => {
    const place = (...path: Path): string => `${file}:${source.lineOf(['actions', index, ...path])}`
    if (!isRecord(action) || typeof action.target !== 'string' || (action.remove === true) === 'update' in action) {
      throw new SpecError(`${place()}: An action needs a "target", and either "update" or "remove: true".`)
    }
    const matches = select(document, action.target, place('target'))
    // This is only a warning, because overlays written by earlier versions of `conform --learn` declare version 1.0.
    if (isOld && matches.some((path) => isPrimitive(valueAt(document, toPointer(path)))))
      console.warn(`${place('target')}: A target that is no object or list needs "overlay: 1.1.0".`)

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
        target.push(
          ...(!isOld && Array.isArray(action.update) ? copy<unknown[]>(action.update) : [copy(action.update)]),
        )
      } else if (!isOld && isPrimitive(target) && isPrimitive(action.update)) {
        note([], [])
        define(valueAt(document, toPointer(path.slice(0, -1))) as object, String(path.at(-1)), action.update)
      } else if (isRecord(target) && isRecord(action.update)) {
        merge(target, copy(action.update), [], note)
      } else {
        throw new SpecError(
          `${place('target')}: An object is updated by an object and, in Overlay 1.1, a plain value by a plain value.`,
        )
      }
    }
  })
  return typeof material === 'string' ? material : undefined
}

const isPrimitive = (value: unknown): boolean => typeof value !== 'object' || value === null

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

// A learned overlay has field names that a host chose. Plain assignment of `__proto__` would change the prototype.
function define<Value>(target: object, key: string, value: Value): Value {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
  return value
}

// YAML aliases share one object. Copying through JSON separates them, so that a later action changes only one.
function copy<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value
}
