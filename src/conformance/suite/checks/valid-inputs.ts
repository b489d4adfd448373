import type { Operation } from '../../../contract/operation.js'
import { specOf } from '../../judge/api.js'
import { identifiersOf } from '../../judge/links.js'
import { casesFor, describeCase, type Case } from '../cases/cases.js'
import { renewed, vary } from '../cases/vary.js'
import { describeRefusal, excuseFor, requireSuccess, type Check, type Run, type Trial } from '../check.js'
import { accumulates } from '../gate/creation.js'
import {
  discard,
  makerFor,
  mayMake,
  ONLY_IF_HARMLESS,
  operationsBehind,
  provenRequests,
  sendCase,
  validRequest,
  type Setting,
} from './valid-requests.js'

/** Requests that are valid, but only just: each bound, each member of an enum, and odd text. */
export function planValidInputs(setting: Setting): Check[] {
  const { api } = setting
  return Object.values(api.service.contract.operations).flatMap((operation): Check[] => {
    const source = specOf(api, operation.id)
    const isRead = operation.effect === 'read'
    // With another id, a write would be aimed at something else.
    const fixed = isRead ? [] : identifiersOf(operation).map(({ name }) => name)
    const cases = casesFor(api.spec.document, source)
      .filter(({ kind, name }) => kind !== 'invalid' && !fixed.includes(name))
      // Each of a write's variations is carried out, which is most of a run's time.
      .filter(({ kind, rule, isEssential }) => isRead || isEssential || kind !== 'odd' || rule !== 'type')
    if (cases.length === 0 || source.source['x-ends-account']) return []
    const uses = isRead ? [operation.id] : operationsBehind(setting, operation)
    const isHarmless = isRead || mayMake(setting, operation) || !!makerFor(setting, operation)
    const isDiscarded = accumulates(operation) && uses.length > 1
    return [
      {
        stage: isRead ? 'read' : 'probe',
        name: `${operation.id} with edge values`,
        uses,
        requests: (cases.length + 1) * (isDiscarded ? 2 : 1),
        skip: isHarmless ? undefined : ONLY_IF_HARMLESS,
        run: (run, trial) => sendValid(run, trial, operation, cases),
      },
    ]
  })
}

async function sendValid(run: Run, trial: Trial, operation: Operation, cases: Case[]): Promise<void> {
  const isRead = operation.effect === 'read'
  const excuse = isRead ? excuseFor(run, operation) : 'the example does not fit what this host holds'
  // Only beside a success does a refusal say something about the value that was changed.
  let control = await run.gate.send(trial, await validRequest(run, trial, operation))
  const [proven] = run.target.kind === 'foreign' ? [] : provenRequests(run, operation)
  if (!control.succeeded && proven) control = await run.gate.send(trial, await renewed(operation, proven))
  // The run's own sandbox looks at the state only once it has found the data good.
  const isOutOfState = !isRead && run.target.kind === 'sandbox' && [404, 409].includes(control.status)
  if (!isOutOfState) requireSuccess(run, control, excuse)
  await discard(run, trial, control)

  for (const each of cases) {
    const request = await vary(run.api, operation, await renewed(operation, control.request), each)
    if (!request || run.gate.refusalOf(trial, request)) continue
    const exchange = await sendCase(run, trial, request, each)
    await discard(run, trial, exchange)
    if (each.kind !== 'edge' || (exchange.status !== 400 && exchange.status !== 422)) continue
    exchange.judgement.add({
      check: 'positive_data_acceptance',
      evidence: each.evidence,
      expected: `a success for a request with ${describeCase(each)}`,
      received: describeRefusal(run, exchange),
    })
  }
}
