import { describeRefusal, type Run, type Trial } from './checks/check.js'
import { looks } from './checks/eventually.js'
import { undoingOf } from './gate/creation.js'
import type { JudgedExchange } from './gate/gate.js'
import type { Debt } from './gate/ledger.js'
import { buildRequest, credentialHeaders, withoutHeaders } from './requests.js'
import { AlreadyDone, Skipped, Unfinished } from './stops.js'
import { findStrays } from './strays.js'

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
  const undoing = undoingOf(run.subject, debt.write.operation)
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
  const request = await buildRequest(run.subject, run.target, operationId, params)
  const exchange = await run.gate.send(trial, request)
  const names = credentialHeaders(run.subject.service)
  const used = Object.entries(write.request.headers).filter(([name]) => names.includes(name))
  const mayBeHidden = [401, 403, 404].includes(exchange.status)
  if (!mayBeHidden || used.every(([name, value]) => request.headers[name] === value)) return exchange
  const headers = { ...withoutHeaders(request, names).headers, ...Object.fromEntries(used) }
  return run.gate.send(trial, { ...request, headers })
}
