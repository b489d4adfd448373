import type { Action } from '../../overlay/apply.js'
import type { OpenApiDocument } from '../../spec/openapi.js'
import { listSome } from '../../util/words.js'
import type { LoadedApi } from '../judge/api.js'
import { isFieldName, isInVocabulary } from '../judge/privacy.js'
import type { Secrets } from '../judge/secrets.js'
import type { MergedSpecFix, SpecFixes } from '../judge/spec-fixes.js'
import { APPLY, type Learning } from './apply-fix.js'
import { diff } from './diff.js'
import { statedSchemasOf } from './stated-schemas.js'

export interface Learned {
  /** Undefined if there is nothing to learn. */
  overlay: { overlay: string; info: object; 'x-service': string; actions: Action[] } | undefined
  /** The ids of the causes that it does away with. */
  causes: Set<string | undefined>
}

const OPERATIONS_NAMED = 3
const snapshot = (document: OpenApiDocument): Record<string, unknown> =>
  JSON.parse(JSON.stringify(document)) as Record<string, unknown>

/** An OpenAPI Overlay that makes a run's drift go away and, with `followsFailures`, its failures of shape too. */
export function learnOverlay(
  { name, spec }: Pick<LoadedApi, 'name' | 'spec'>,
  specFixes: SpecFixes,
  secrets: Secrets,
  followsFailures = false,
): Learned {
  // Cloned together, so that the fixes point into the copy.
  const [document, fixes] = structuredClone([spec.document, learnable(specFixes.list(), followsFailures)] as const)
  const { inReplies, inRequests } = statedSchemasOf(document)
  const learning: Learning = {
    document,
    keys: {
      // A field such as `constructor` is left out, since a validator would find the inherited one on every object.
      isName: (key) => isFieldName(spec.document, key) && !(key in Object.prototype) && secrets.redact(key) === key,
      isFamiliar: (key) => isInVocabulary(spec.document, key),
    },
    needsCopy(fix) {
      if (!('place' in fix)) return false
      if (fix.holds) return fix.holds === 'only here'
      const isInReplies = inReplies.has(fix.node) && !(followsFailures && !fix.isOfRequest)
      return isInReplies || (!fix.isOfRequest && inRequests.has(fix.node))
    },
  }

  // A copy has what was learned before it was made, and a new status has all that was learned of the one it is like.
  const order = [...Object.keys(APPLY).filter((kind) => kind !== 'add-status'), 'copy', 'add-status']
  const rankOf = (fix: MergedSpecFix): number => order.indexOf(learning.needsCopy(fix) ? 'copy' : fix.kind)
  const actions: Action[] = []
  const causes = new Set<string | undefined>()
  let before = snapshot(document)
  for (const fix of fixes.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const seen = (APPLY[fix.kind] as (fix: MergedSpecFix, learning: Learning) => string)(fix, learning)
    const after = snapshot(document)
    const changes = diff(before, after)
    before = after
    const description = `In ${listSome([...fix.operations].sort(), OPERATIONS_NAMED)}, ${seen}${fix.isFailure ? ", against the vendor's reference" : ''}.`
    actions.push(...changes.map(({ target, ...change }) => ({ target, description, ...change })))
    if (changes.length > 0) for (const cause of fix.causes) causes.add(cause)
  }

  // Overlay 1.0 lets a target be only an object or a list.
  const version = actions.some(({ remove }) => remove) ? '1.1.0' : '1.0.0'
  const info = { title: `What was learned of ${name} from its host`, version: '1.0.0' }
  return { overlay: actions.length > 0 ? { overlay: version, info, 'x-service': name, actions } : undefined, causes }
}

function learnable(fixes: MergedSpecFix[], followsFailures: boolean): MergedSpecFix[] {
  const moved = new Set(fixes.flatMap(({ kind, operations }) => (kind === 'move' ? [...operations] : [])))
  const isFailureToo = (fix: MergedSpecFix): boolean =>
    fixes.some(
      (other) => other.isFailure && other.node === fix.node && other.kind === fix.kind && nameOf(other) === nameOf(fix),
    )
  return fixes.filter((fix) => {
    // A body that becomes a union has no parts that a move could name.
    if (fix.kind === 'widen' && fix.place.path.length === 0 && moved.has(fix.operationId)) return false
    // A schema can be copied for the replies where it is a guess. Anything else would hide the failure too.
    return followsFailures || (!fix.isFailure && ('place' in fix || !isFailureToo(fix)))
  })
}

const nameOf = (fix: MergedSpecFix): string | undefined => ('name' in fix ? fix.name : undefined)
