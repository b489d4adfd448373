import { UsageError } from '../errors.js'
import { own, parseJson } from '../util/json.js'

type Container = Record<string, unknown>

/**
 * Applies `data.amount=5` to a payload, and tells whether the field was there. The value is JSON if it parses, but
 * where the payload has a string, `5` and `true` stay text, as a postal code must.
 */
export function applyOverride(payload: object, override: string): { path: string; wasThere: boolean } {
  const [, path, text] = /^([^.=]+(?:\.[^.=]+)*)=(.*)$/s.exec(override) ?? []
  if (path === undefined || text === undefined) throw new UsageError('--set takes field=value, such as data.amount=5.')
  const keys = path.split('.')
  let wasThere = true
  keys.reduce((holder, key, depth) => {
    const where = keys.slice(0, depth).join('.')
    if (typeof holder !== 'object') throw new UsageError(`Cannot set ${path}: ${where} is a ${typeof holder}.`)
    if (Array.isArray(holder) && !(/^\d+$/.test(key) && Number(key) <= holder.length))
      throw new UsageError(
        `Cannot set ${path}: ${where} is a list, so a position from 0 to ${holder.length} must follow.`,
      )
    const present = own(holder as Container, key)
    wasThere &&= present !== undefined
    const value = depth === keys.length - 1 ? toValue(text, present) : (present ?? {})
    // Assignment would give __proto__ its special meaning.
    Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true })
    return value
  }, payload as unknown)
  return { path, wasThere }
}

function toValue(text: string, present: unknown): unknown {
  const parsed = parseJson(text)
  const staysText = typeof present === 'string' && (typeof parsed === 'number' || typeof parsed === 'boolean')
  return parsed === undefined || staysText ? text : parsed
}
