import { isDeepStrictEqual } from 'node:util'
import { isRecord, own } from '../../contract/json.js'
import type { Lesson } from '../judge/lessons.js'
import { looksLikeToken, type Secrets } from '../judge/secrets.js'
import type { Subject } from '../judge/subject.js'
import { applyLessons } from './apply-lessons.js'

type Action = { target: string; update: object } | { target: string; remove: true }

/** An OpenAPI Overlay that makes a run's drift notes go away, or undefined if there is nothing to learn. */
export function learnOverlay(
  { name, spec }: Pick<Subject, 'name' | 'spec'>,
  lessons: readonly Lesson[],
  secrets: Secrets,
): object | undefined {
  // A key that could be an id, an address or a secret is a value, and values stay out of the overlay.
  const isName = (key: string): boolean =>
    /^[a-z_][\w-]{0,63}$/i.test(key) &&
    !/\d{4}|[_-](?=[a-z]*\d)\w{8}/i.test(key) &&
    // A schema for `constructor` would be held against the one that every object inherits.
    !(key in Object.prototype) &&
    !looksLikeToken(key) &&
    secrets.clean(key) === key
  const actions = diff(spec.document, applyLessons(spec.document, lessons, isName), '$')
  if (actions.length === 0) return undefined
  return { overlay: '1.0.0', info: { title: `What a conformance run learned of ${name}`, version: '1.0.0' }, actions }
}

/** The actions that turn one object into the other. An update appends to a list, so a changed one is removed first. */
function diff(before: object, after: object, target: string): Action[] {
  const actions: Action[] = []
  const added: [string, unknown][] = []
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [was, is] = [before, after].map((side) => own(side as Record<string, unknown>, key))
    const child = /^[a-z_]\w*$/i.test(key) ? `${target}.${key}` : `${target}['${key.replace(/['\\]/g, '\\$&')}']`
    if (isDeepStrictEqual(was, is)) continue
    if (isRecord(was) && isRecord(is)) {
      actions.push(...diff(was, is, child))
      continue
    }
    if (was !== undefined) actions.push({ target: child, remove: true })
    if (is !== undefined) added.push([key, is])
  }
  return added.length > 0 ? [...actions, { target, update: Object.fromEntries(added) }] : actions
}
