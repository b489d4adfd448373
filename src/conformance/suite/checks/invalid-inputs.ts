import type { Operation } from '../../../contract/operation.js'
import { specOf } from '../../judge/api.js'
import { accountNeedOf } from '../../judge/exchange.js'
import { casesFor, describeCase, type Case } from '../cases/cases.js'
import { renewed, vary } from '../cases/vary.js'
import { describeRefusal, type Run, type Trial } from '../check.js'
import type { JudgedExchange } from '../gate/gate.js'
import { Skipped } from '../stops.js'
import type { Probe } from './probe.js'
import {
  makerFor,
  mayMake,
  operationsBehind,
  provenRequests,
  sendCase,
  validRequest,
  type Setting,
} from './valid-requests.js'

/** Requests that break one rule of the spec each: one probe for each thing that is left out, and one for all the rest. */
export function invalidInputProbes(setting: Setting, operation: Operation): Probe[] {
  const { api, target } = setting
  const isCostly =
    target.kind === 'foreign' &&
    operation.effect !== 'read' &&
    !mayMake(setting, operation) &&
    !makerFor(setting, operation)
  const cases = casesFor(api.spec.document, specOf(api, operation.id))
    .filter((each) => each.kind === 'invalid' && !(target.kind === 'mock' && escapesPrism(each)))
    // A lenient host would carry such a request out, at a cost, and all that it could earn is a drift note.
    .filter((each) => !isCostly || each.isPromised || each.isEssential)
    // On a foreign host the first that is accepted is the last, so those that matter most go first.
    .sort((a, b) => Number(b.isPromised) - Number(a.isPromised))
  const omissions = cases.filter(({ rule, name }) => rule === 'required' && name.lastIndexOf('/') <= 0)
  const others = cases.filter((each) => !omissions.includes(each))

  const probe = (name: string, own: Case[]): Probe => ({
    name,
    uses: operationsBehind(setting, operation),
    requests: own.length + (makerFor(setting, operation) ? 2 : 0),
    run: (run, trial) => sendInvalid(run, trial, operation, own),
  })
  return [
    ...omissions.map((each) => probe(`without ${each.name.replace('/', '')}`, [each])),
    ...(others.length > 0 ? [probe('with invalid values', others)] : []),
  ]
}

/** Prism refuses broken JSON in an envelope of its own, and takes a null body or an empty header for none. */
function escapesPrism({ in: place, name, rule }: Case): boolean {
  return (name === '' && rule !== 'type') || (place === 'header' && rule === 'minLength')
}

async function sendInvalid(run: Run, trial: Trial, operation: Operation, cases: Case[]): Promise<void> {
  const bases = [await validRequest(run, trial, operation), ...provenRequests(run, operation)]
  let excuse = 'none of its cases could be put on the wire'
  let isConclusive = false

  for (const each of cases) {
    for (const base of [...bases]) {
      const request = await vary(run.api, operation, await renewed(operation, base), each)
      // A case can spoil the name or the id that makes a request safe to send.
      const refusal = request && run.gate.refusalOf(trial, request)
      if (refusal) excuse = refusal
      if (!request || refusal) continue

      const exchange = await sendCase(run, trial, request, each)
      const doubt = doubtAbout(run, exchange, each)
      if (doubt) {
        excuse = doubt
        if (!isConclusive) bases.splice(bases.indexOf(base), 1)
        continue
      }
      isConclusive = true
      if (exchange.succeeded) noteAcceptance(run, exchange, each)
      const mayHaveActed = exchange.succeeded || exchange.status >= 500
      if (mayHaveActed && run.target.kind === 'foreign' && operation.effect !== 'read') return
      break
    }
  }
  if (!isConclusive) throw new Skipped(excuse)
}

/** Why a reply does not tell whether the host minds the case, if it does not. */
function doubtAbout(run: Run, exchange: JudgedExchange, each: Case): string | undefined {
  const { status, succeeded } = exchange
  if (succeeded) return status >= 300 ? 'a redirect can carry a refusal as well as a success' : undefined
  if (status === 404 && each.in === 'path') return undefined
  const isAboutTheData = ![401, 402, 403, 404, 409].includes(status) && !saysAccountLacks(run, exchange)
  return isAboutTheData ? undefined : `it was refused for another reason (${describeRefusal(run, exchange)})`
}

// Without codes, a refusal for the account's state cannot be told from one for the data.
function saysAccountLacks({ api }: Run, exchange: JudgedExchange): boolean {
  const response = specOf(api, exchange.operation.id).responses[exchange.status]
  return !!response?.['x-account-state']?.codes && !!accountNeedOf(api, exchange)
}

function noteAcceptance(run: Run, exchange: JudgedExchange, each: Case): void {
  const isOmission = each.rule === 'required'
  const what = isOmission ? `without ${each.name.replace('/', '')}` : `with ${describeCase(each)}`
  exchange.judgement.add({
    check: isOmission && each.in === 'header' ? 'missing_required_header' : 'negative_data_rejection',
    // The run's own hosts are built from the spec, so they are held to all of it.
    severity: each.isPromised || run.target.kind !== 'foreign' ? 'failure' : 'drift',
    expected: `a refusal of a request ${what}`,
    received: describeRefusal(run, exchange),
  })
}
