import type { Operation } from '../../../contract/operation.js'
import { listOf } from '../../../spec/lists.js'
import { specOf, type LoadedApi } from '../../judge/api.js'
import { linkedOperations } from '../../judge/links.js'
import { excuseFor, type Check } from '../check.js'
import type { Target } from '../target.js'
import { checkFilter, VALUES_TRIED } from './filters.js'
import { checkStatedAgreement } from './linked-fields.js'
import { checkListAndGet } from './list-and-get.js'
import { checkCount, checkPaging, countOf, PAGES_WALKED } from './paging.js'

type Comparison = Omit<Check, 'stage' | 'skip'>

/** Compares replies with each other, by reads alone. Those that need a reply to a `write` must follow the scenarios. */
export function planAgreements(api: LoadedApi, { kind }: Pick<Target, 'kind'>, of: 'read' | 'write'): Check[] {
  const skip = kind === 'mock' ? 'a mock answers with fixed examples' : undefined
  return Object.values(api.service.contract.operations)
    .filter(({ effect }) => (effect === 'read') === (of === 'read'))
    .flatMap((operation) =>
      [...listComparisons(api, operation), ...statedComparisons(api, operation)].map((each): Check => ({
        ...each,
        stage: 'read',
        name: `${operation.id} ${each.name}`,
        skip,
      })),
    )
}

function listComparisons(api: LoadedApi, operation: Operation): Comparison[] {
  const { spec, service } = api
  const source = specOf(api, operation.id)
  const list = listOf(spec.document, source)
  if (!list) return []
  const uses = [operation.id]
  const count = operation.paging ? undefined : countOf(spec.document, source)
  // The path of an item's own read ends with its id.
  const gets = linkedOperations(spec, operation.id)
    .flatMap(({ id }) => service.contract.operations[id] ?? [])
    .filter(({ id, method, path }) => method === 'GET' && path.endsWith('}') && !listsOthers(api, id))

  const comparisons: (Comparison | undefined)[] = [
    operation.paging && {
      name: 'pages without repeating or skipping',
      uses,
      requests: PAGES_WALKED + 1,
      run: (run, trial) => checkPaging(run, trial, operation, {}, excuseFor(run, operation)),
    },
    count === undefined
      ? undefined
      : {
          name: 'counts its items',
          uses,
          run: (run, trial) => checkCount(run, trial, operation, list, count, excuseFor(run, operation)),
        },
    ...list.filters
      .filter(({ parameter }) => parameter.in === 'query')
      .map((filter): Comparison => ({
        name: `filters by ${filter.parameter.name}`,
        uses,
        requests: VALUES_TRIED + 1,
        run: (run, trial) => checkFilter(run, trial, operation, list, filter, excuseFor(run, operation)),
      })),
    ...gets.map((get): Comparison => ({
      name: `agrees with ${get.id}`,
      uses: [operation.id, get.id],
      requests: 3,
      run: (run, trial) => checkListAndGet(run, trial, operation, list, get, excuseFor(run, operation)),
    })),
  ]
  return comparisons.filter((each) => each !== undefined)
}

/** As `/mandates/agent/{agent_id}` does: its id selects the items of another list. */
function listsOthers(api: LoadedApi, operationId: string): boolean {
  const list = listOf(api.spec.document, specOf(api, operationId))
  return list?.filters.some(({ parameter }) => parameter.in === 'path') ?? false
}

function statedComparisons(api: LoadedApi, operation: Operation): Comparison[] {
  const isRead = operation.effect === 'read'
  return (specOf(api, operation.id).source['x-agrees-with'] ?? []).map((agreement) => ({
    name: `agrees with ${agreement.operationId} on ${agreement.field.split('/').at(-1)}`,
    uses: isRead ? [operation.id, agreement.operationId] : [agreement.operationId],
    run: (run, trial) =>
      checkStatedAgreement(run, trial, operation, agreement, isRead ? excuseFor(run, operation) : undefined),
  }))
}
