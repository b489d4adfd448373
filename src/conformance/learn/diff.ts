import { isDeepStrictEqual } from 'node:util'
import type { Action } from '../../overlay/apply.js'
import { isRecord, own } from '../../util/json.js'

const isPrimitive = (value: unknown): boolean => typeof value !== 'object' || value === null
const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`
const stepTo = (key: string): string => (/^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${quoted(key)}]`)

/**
 * The overlay actions that turn one object into the other. They name as little as they can, and find an item of a list
 * by its value or its name, so that they still fit when a later release has changed what is around them.
 */
export function diff(before: Record<string, unknown>, after: Record<string, unknown>, target = '$'): Action[] {
  const actions: Action[] = []
  const added: [string, unknown][] = []
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [was, is] = [own(before, key), own(after, key)]
    const here = target + stepTo(key)
    if (isDeepStrictEqual(was, is)) continue
    if (isRecord(was) && isRecord(is)) {
      actions.push(...diff(was, is, here))
    } else if (Array.isArray(was) && Array.isArray(is)) {
      const { changes, appended } = diffLists(was, is, here)
      actions.push(...changes)
      if (appended.length > 0) added.push([key, appended])
    } else {
      // An update takes the place of a plain value, but is merged into anything else.
      if (was !== undefined && (is === undefined || !isPrimitive(was))) actions.push({ target: here, remove: true })
      if (is !== undefined) added.push([key, is])
    }
  }
  return added.length > 0 ? [...actions, { target, update: Object.fromEntries(added) }] : actions
}

function diffLists(was: unknown[], is: unknown[], target: string): { changes: Action[]; appended: unknown[] } {
  if (was.every(isPrimitive)) {
    const gone = was.filter((item) => !is.includes(item))
    const literalOf = (item: unknown): string => (typeof item === 'string' ? quoted(item) : String(item))
    const changes = gone.map((item) => ({ target: `${target}[?@ == ${literalOf(item)}]`, remove: true }))
    return { changes, appended: is.filter((item) => !was.includes(item)) }
  }
  // Learning only ever changes an object of a list in place, or adds one at the end.
  const changes = was.flatMap((item, index) => {
    const now = is[index]
    if (!isRecord(item) || !isRecord(now)) return []
    return diff(item, now, `${target}[${typeof item.name === 'string' ? `?@.name == ${quoted(item.name)}` : index}]`)
  })
  return { changes, appended: is.slice(was.length) }
}
