import type { Operation } from '../../../contract/operation.js'
import { Skipped } from '../stops.js'
import type { Run } from './check.js'

/** Skips a read whose id is unknown, and explains a refusal of one that had to do without some other value. */
export function excuseFor({ knownIds, target }: Run, { id, parameters }: Operation): string | undefined {
  if (target.kind === 'mock') return undefined
  const known = knownIds.paramsFor(id)
  const unknown = parameters.filter(
    (each) => each.in !== 'header' && (each.required || each.requiredWith) && !known[each.name],
  )
  const hint = unknown.map(({ name }) => `--id ${name}=…`).join(' ')
  if (unknown.some((each) => each.in === 'path')) throw new Skipped(`no list showed an id for it; give ${hint}`)
  return hint ? `it needs a value from this account; give ${hint}` : undefined
}
