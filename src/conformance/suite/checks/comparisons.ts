import type { Operation } from '../../../contract/operation.js'
import { listOf } from '../../../spec/lists.js'
import { specOf, type LoadedApi } from '../../judge/api.js'
import { linksOf } from '../../judge/links.js'
import { missingIdReason, type Check, type PlanContext } from '../check.js'
import { checkFilter, VALUES_TRIED } from './filters.js'
import { checkLinkedField } from './linked-fields.js'
import { checkListAndGet } from './list-and-get.js'
import { checkCount, checkPaging, countOf, PAGES_WALKED } from './paging.js'

type Comparison = Omit<Check, 'stage' | 'skip'>

/** Checks that compare replies with each other. They send only reads: those `of` a write use a scenario's reply. */
export function planComparisons({ api, target }: PlanContext, of: 'read' | 'write'): Check[] {
  const skip = target.keepsState ? undefined : 'a mock answers with fixed examples'
  return Object.values(api.service.contract.operations)
    .filter(({ effect }) => (effect === 'read') === (of === 'read'))
    .flatMap((operation) =>
      [...listComparisons(api, operation), ...linkedFieldComparisons(api, operation)].map((each): Check => ({
        ...each,
        stage: 'read',
        name: `${operation.id} ${each.name}`,
        skip,
      })),
    )
}

function listComparisons(api: LoadedApi, operation: Operation): Comparison[] {
  const { spec } = api
  const source = specOf(api, operation.id)
  const list = listOf(spec.document, source)
  if (!list) return []
  const uses = [operation.id]
  const count = operation.paging ? undefined : countOf(spec.document, source)
  // The operations that read one item of this list by its id.
  const gets = linksOf(api, operation.id)
    .map((link) => link.operation)
    .filter(({ id, method, path }) => method === 'GET' && path.endsWith('}') && !isFilteredList(api, id))

  const comparisons: (Comparison | undefined)[] = [
    operation.paging && {
      name: 'pages without repeating or skipping',
      uses,
      requests: PAGES_WALKED + 1,
      run: (ctx) => checkPaging(ctx, operation, {}, missingIdReason(ctx, operation)),
    },
    count === undefined
      ? undefined
      : {
          name: 'counts its items',
          uses,
          run: (ctx) => checkCount(ctx, operation, list, count),
        },
    ...list.filters
      .filter(({ parameter }) => parameter.in === 'query')
      .map((filter): Comparison => ({
        name: `filters by ${filter.parameter.name}`,
        uses,
        requests: VALUES_TRIED + 1,
        run: (ctx) => checkFilter(ctx, operation, list, filter),
      })),
    ...gets.map((get): Comparison => ({
      name: `agrees with ${get.id}`,
      uses: [operation.id, get.id],
      requests: 3,
      run: (ctx) => checkListAndGet(ctx, operation, list, get),
    })),
  ]
  return comparisons.filter((each) => each !== undefined)
}

/** Whether the id in its path filters another list, as in `/mandates/agent/{agent_id}`. */
function isFilteredList(api: LoadedApi, operationId: string): boolean {
  const list = listOf(api.spec.document, specOf(api, operationId))
  return list?.filters.some(({ parameter }) => parameter.in === 'path') ?? false
}

function linkedFieldComparisons(api: LoadedApi, operation: Operation): Comparison[] {
  const isRead = operation.effect === 'read'
  return (specOf(api, operation.id).source['x-agrees-with'] ?? []).map((agreement) => ({
    name: `agrees with ${agreement.operationId} on ${agreement.field.split('/').at(-1)}`,
    uses: isRead ? [operation.id, agreement.operationId] : [agreement.operationId],
    run: (ctx) => checkLinkedField(ctx, operation, agreement),
  }))
}
