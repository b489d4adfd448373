import { isRecord, mapValues } from '../../util/json.js'
import type { Run, Trial } from './checks/check.js'
import { firstFound } from './checks/eventually.js'
import { undoingOf } from './gate/creation.js'
import type { Debt, Write } from './gate/ledger.js'
import { buildRequest } from './requests.js'
import { runNameIn } from './run-name.js'

/**
 * Looks for what a write made when no reply gave its id. It reads the path that was written to, and takes the items
 * that have the run's name and are not in the ledger.
 */
export async function findStrays(run: Run, trial: Trial, lost: Write): Promise<Debt[]> {
  const { subject, target, gate } = run
  // A rotated key, for one, has the name of the key that it replaces.
  const write = runNameIn(lost.request) ? lost : (gate.ledger.makerOf(lost) ?? lost)
  const name = runNameIn(write.request)
  const undoing = undoingOf(subject, write.operation)
  const list = Object.values(subject.service.contract.operations).find(
    ({ method, path }) => method === 'GET' && path === write.operation.path,
  )
  if (!name || !undoing || !list) return []
  const expressions = undoing.parameters ?? {}
  const idExpression = Object.values(expressions).at(-1) ?? ''
  const fieldOf = (expression: string): string => expression.split(/[./]/).at(-1) ?? ''

  const strays = await firstFound(run, trial, async () => {
    const { json } = await gate.send(trial, await buildRequest(subject, target, list.id, write.params))
    const ids = recordsIn(json)
      .filter((item) => Object.values(item).some((value) => typeof value === 'string' && value.includes(name)))
      .map((item) => item[fieldOf(idExpression)])
      .flatMap((id) => (typeof id === 'string' || typeof id === 'number' ? String(id) : []))
      .filter((id) => !gate.ledger.created(id))
    return ids.length > 0 && ids
  })

  return (strays || []).map((id) => {
    const removal = mapValues(expressions, (each) => (each === idExpression ? id : (write.params[fieldOf(each)] ?? '')))
    gate.ledger.adopt({ operation: undoing.operation, params: removal }, id, write)
    return { what: `what ${lost.operation.id} made (${id})`, write, removal }
  })
}

/** A reply that is one record, a list of them, or an object that holds such a list. */
function recordsIn(json: unknown): Record<string, unknown>[] {
  return [json, ...(isRecord(json) ? Object.values(json).filter(Array.isArray) : [])].flat().filter(isRecord)
}
