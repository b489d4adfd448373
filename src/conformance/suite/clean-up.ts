import { isRecord, mapValues } from '../../util/json.js'
import { describeRefusal, type Run, type Trial } from './check.js'
import type { Debt, Write } from './gate/created-resources.js'
import { undoingOf } from './gate/creation.js'
import type { JudgedExchange } from './gate/gate.js'
import { firstFound, looks } from './polling.js'
import { buildRequest, credentialHeaders, withoutHeaders } from './requests.js'
import { runNameIn } from './run-name.js'
import { AlreadyDone, Skipped, Unfinished } from './stops.js'

/** Puts back what a check changed and deletes what it made. It gives a line for each thing that stays behind. */
export async function cleanUp(run: Run, trial: Trial): Promise<string[]> {
  trial.cleaningUp = true
  const leftovers: string[] = []
  async function attempt(what: string, action: () => Promise<unknown>): Promise<void> {
    await action().catch((error: unknown) => {
      // Any other message may be the host's own.
      const reason =
        error instanceof Skipped || error instanceof Unfinished ? error.message : 'the host would not undo it'
      leftovers.push(`${what}: ${reason}`)
    })
  }

  const { lastSettled } = run.gate.ledger
  const findings = trial.exchanges.flatMap(({ judgement }) => judgement.findings)
  if (lastSettled && findings.some(({ check }) => check === 'use_after_free'))
    leftovers.push(`${lastSettled.what}: the host accepted its removal, but it seems to be there still`)

  for (const { what, undo } of trial.undos.reverse()) await attempt(what, undo)
  for (const debt of run.gate.ledger.takeDebts()) {
    const strays = debt.removal ? [] : await findStrays(run, trial, debt.write).catch(() => [])
    for (const each of strays.length > 0 ? strays : [debt]) await attempt(each.what, () => remove(run, trial, each))
  }
  return leftovers
}

async function remove(run: Run, trial: Trial, debt: Debt): Promise<void> {
  const undoing = undoingOf(run.api, debt.write.operation)
  if (!undoing) throw new Skipped('the API has no way to remove it')
  if (!debt.removal) throw new Skipped('the host gave no id to remove it by')
  const { operation, requestBody: body } = undoing

  try {
    for await (const { isLast } of looks(run, trial)) {
      const exchange = await sendAsOwner(run, trial, debt, operation.id, { ...debt.removal, body })
      if (exchange.succeeded) break
      // A host that lags may not know the id yet.
      if (isLast || exchange.status !== 404) throw new Skipped(`${operation.id} got ${describeRefusal(run, exchange)}`)
    }
  } catch (error) {
    if (!(error instanceof AlreadyDone)) throw error
  }
  if (undoing['x-retires']) throw new Skipped('the API cannot delete it, so it was switched off')
}

/** The thing may belong to a key that a scenario made, and be hidden from the run's own. */
async function sendAsOwner(
  run: Run,
  trial: Trial,
  { write }: Debt,
  operationId: string,
  params: Record<string, unknown>,
): Promise<JudgedExchange> {
  const request = await buildRequest(run.api, run.target, operationId, params)
  const exchange = await run.gate.send(trial, request)
  const names = credentialHeaders(run.api.service)
  const used = Object.entries(write.request.headers).filter(([name]) => names.includes(name))
  const mayBeHidden = [401, 403, 404].includes(exchange.status)
  if (!mayBeHidden || used.every(([name, value]) => request.headers[name] === value)) return exchange
  const headers = { ...withoutHeaders(request, names).headers, ...Object.fromEntries(used) }
  return run.gate.send(trial, { ...request, headers })
}

/**
 * Looks for what a write made when no reply gave its id. It reads the path that was written to, and takes the items
 * that have the run's name and are not in the ledger.
 */
export async function findStrays(run: Run, trial: Trial, lost: Write): Promise<Debt[]> {
  const { api, target, gate } = run
  // A rotated key, for one, has the name of the key that it replaces.
  const write = runNameIn(lost.request) ? lost : (gate.ledger.makerOf(lost) ?? lost)
  const name = runNameIn(write.request)
  const undoing = undoingOf(api, write.operation)
  const list = Object.values(api.service.contract.operations).find(
    ({ method, path }) => method === 'GET' && path === write.operation.path,
  )
  if (!name || !undoing || !list) return []
  const expressions = undoing.parameters ?? {}
  const idExpression = Object.values(expressions).at(-1) ?? ''
  const fieldOf = (expression: string): string => expression.split(/[./]/).at(-1) ?? ''

  const strays = await firstFound(run, trial, async () => {
    const { json } = await gate.send(trial, await buildRequest(api, target, list.id, write.params))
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
