import type { Operation } from '../../../contract/operation.js'
import { linkedOperations } from '../../judge/links.js'
import type { Subject } from '../../judge/subject.js'
import { Skipped } from '../stops.js'
import type { Target } from '../target.js'
import { type Check, exampleRequest, requireSuccess, type Run } from './check.js'
import { checkPaging } from './paging.js'

/** Sends every read once, each after the lists that link to it, and walks the lists that page. */
export function planReads(subject: Subject, { kind }: Pick<Target, 'kind'>): Check[] {
  return inLinkOrder(subject).flatMap((operation): Check[] => {
    const { id, paging } = operation
    const read: Check = {
      stage: 'read',
      name: id,
      uses: [id],
      async run(run, trial) {
        const excuse = excuseFor(run, operation)
        const exchange = await run.gate.send(trial, await exampleRequest(run, id))
        requireSuccess(run, exchange, excuse)
        run.knownIds.learnFrom(exchange)
      },
    }
    const walk: Check = {
      stage: 'read',
      name: `${id} pages without repeating or skipping`,
      uses: [id],
      skip: kind === 'mock' ? 'a mock has one page' : undefined,
      run: (run, trial) => checkPaging(run, trial, operation, {}, excuseFor(run, operation)),
    }
    return paging ? [read, walk] : [read]
  })
}

/** Skips a read whose id is unknown, and explains a refusal of one that had to do without some other value. */
function excuseFor({ knownIds, target }: Run, { id, parameters }: Operation): string | undefined {
  if (target.kind === 'mock') return undefined
  const known = knownIds.paramsFor(id)
  const unknown = parameters.filter(
    (each) => each.in !== 'header' && (each.required || each.requiredWith) && !known[each.name],
  )
  const hint = unknown.map(({ name }) => `--id ${name}=…`).join(' ')
  if (unknown.some((each) => each.in === 'path')) throw new Skipped(`no list showed an id for it; give ${hint}`)
  return hint ? `it needs a value from this account; give ${hint}` : undefined
}

function inLinkOrder({ service, spec }: Subject): Operation[] {
  const reads = Object.values(service.contract.operations).filter(({ effect }) => effect === 'read')
  const needsId = ({ parameters }: Operation): boolean =>
    parameters.some((each) => each.in !== 'header' && (each.required || each.requiredWith))
  // A Set visits what is added while it is being walked.
  const ordered = new Set(reads.filter((read) => !needsId(read)))
  for (const { id } of ordered) {
    const linked = linkedOperations(spec, id).map((each) => each.id)
    for (const read of reads.filter((each) => linked.includes(each.id))) ordered.add(read)
  }
  return [...new Set([...ordered, ...reads])]
}
