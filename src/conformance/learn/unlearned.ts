import { listSome } from '../../util/words.js'
import { kindOf } from '../causes.js'
import type { Cause } from '../report.js'

const OF_SHAPE = /^(misplaced|wrong_value|missing_field|other_shape|null_list|status|media_type|error_code|header)$/
const BY_HAND =
  /^(wrong_guess|wrapped|undocumented_path|webhook_conformance|request_conformance|response_schema_conformance)$/
const IDS_NAMED = 6

/** Names the causes that an overlay leaves, a line for each thing that the user can do about them. */
export function describeUnlearned(
  causes: readonly Cause[],
  learned: ReadonlySet<unknown>,
  followsFailures: boolean,
): string[] {
  function nextStepFor(cause: Cause): string | undefined {
    const kind = kindOf(cause)
    if (cause.severity === 'failure' && !followsFailures && OF_SHAPE.test(kind))
      return "These break the vendor's reference. To have the types follow the host anyway, add --learn-failures."
    if (learned.has(cause.id)) return undefined
    if (kind === 'new_field')
      return 'These fields hold a secret, or repeat a probe. Ask the vendor why a secret is shown.'
    if (OF_SHAPE.test(kind) || BY_HAND.test(kind))
      return 'Too little is known of these. Describe them in an overlay of your own.'
    return 'These are about what the host does, and not about shapes. Accept them with --baseline.'
  }

  const groups = new Map<string, string[]>()
  for (const cause of causes.filter(({ accepted }) => !accepted)) {
    const step = nextStepFor(cause)
    if (step) groups.set(step, [...(groups.get(step) ?? []), cause.id])
  }
  return [...groups].map(([step, ids]) => `Not learned: ${listSome(ids, IDS_NAMED)}. ${step}`)
}
