import { isDeepStrictEqual } from 'node:util'
import { isRecord, own, toPointer, valueAt } from '../../util/json.js'
import type { LoadedApi } from '../judge/api.js'
import { isFieldName, isInVocabulary } from '../judge/privacy.js'
import type { Secrets } from '../judge/secrets.js'
import type { SpecFixes } from '../judge/spec-fixes.js'
import { applySpecFixes } from './apply-spec-fixes.js'
import type { KeyRules } from './observed-schema.js'

type Action = { path: string[] } & ({ update: object } | { remove: true })

/** An OpenAPI Overlay that makes a run's drift notes go away, or undefined if there is nothing to learn. */
export function learnOverlay(
  { name, spec }: Pick<LoadedApi, 'name' | 'spec'>,
  specFixes: SpecFixes,
  secrets: Secrets,
): object | undefined {
  const { document } = spec
  const keys: KeyRules = {
    // A field such as `constructor` is left out, since a validator would find the inherited one on every object.
    isName: (key) => isFieldName(document, key) && !(key in Object.prototype) && secrets.redact(key) === key,
    isFamiliar: (key) => isInVocabulary(document, key),
  }
  const actions = diff(document, applySpecFixes(document, specFixes.list(), keys), [])
  if (actions.length === 0) return undefined
  // Overlay 1.0 lets a target be only an object or a list.
  const hasPrimitiveTarget = actions.some(({ path }) => typeof (valueAt(document, toPointer(path)) ?? '') !== 'object')
  return {
    overlay: hasPrimitiveTarget ? '1.1.0' : '1.0.0',
    info: { title: `What a conformance run learned of ${name}`, version: '1.0.0' },
    actions: actions.map(({ path, ...change }) => ({ target: toJsonPath(path), ...change })),
  }
}

function toJsonPath(path: string[]): string {
  const steps = path.map((key) => (/^[a-z_]\w*$/i.test(key) ? `.${key}` : `['${key.replace(/['\\]/g, '\\$&')}']`))
  return `$${steps.join('')}`
}

/** The actions that turn one object into the other. An update appends to a list, so a changed one is removed first. */
function diff(before: object, after: object, path: string[]): Action[] {
  const actions: Action[] = []
  const added: [string, unknown][] = []
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [was, is] = [before, after].map((side) => own(side as Record<string, unknown>, key))
    if (isDeepStrictEqual(was, is)) continue
    if (isRecord(was) && isRecord(is)) {
      actions.push(...diff(was, is, [...path, key]))
      continue
    }
    if (was !== undefined) actions.push({ path: [...path, key], remove: true })
    if (is !== undefined) added.push([key, is])
  }
  return added.length > 0 ? [...actions, { path, update: Object.fromEntries(added) }] : actions
}
