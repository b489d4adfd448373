import type { Run, Trial } from './checks/check.js'
import { describeRefusal } from './checks/check.js'
import type { Debt } from './gate/ledger.js'
import { buildRequest, credentialHeaders, withoutHeaders } from './requests.js'
import { Skipped, Unfinished } from './stops.js'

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

  for (const { what, undo } of trial.undos.reverse()) await attempt(what, undo)
  // An undo or a removal can itself be lost, which is a new debt, but one with no removal.
  for (let debts; (debts = run.gate.ledger.takeDebts()).length > 0;) {
    for (const debt of debts) await attempt(debt.what, () => remove(run, trial, debt))
  }
  return leftovers
}

async function remove(run: Run, trial: Trial, { removal, exchange: creation }: Debt): Promise<void> {
  if (!removal) throw new Skipped('the API has no way to remove it')
  const request = await buildRequest(run.subject, run.target, removal.operation.id, removal.params)
  let exchange = await run.gate.send(trial, request)

  // It may belong to a key that a scenario made, and be hidden from the run's own.
  const names = credentialHeaders(run.subject.service)
  const used = Object.entries(creation?.request.headers ?? {}).filter(([name]) => names.includes(name))
  if (!exchange.succeeded && used.some(([name, value]) => request.headers[name] !== value)) {
    exchange = await run.gate.send(trial, {
      ...request,
      headers: { ...withoutHeaders(request, names).headers, ...Object.fromEntries(used) },
    })
  }
  if (!exchange.succeeded) throw new Skipped(`${removal.operation.id} got ${describeRefusal(run, exchange)}`)
}
