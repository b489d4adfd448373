import { JSON_TYPE } from '../../../contract/media-type.js'
import type { Operation } from '../../../contract/operation.js'
import { listOf } from '../../../spec/lists.js'
import { flattenSchema } from '../../../spec/schemas.js'
import { isRecord } from '../../../util/json.js'
import { specOf } from '../../judge/api.js'
import { isSameValue } from '../../judge/compare.js'
import { replyCursor, type Exchange } from '../../judge/exchange.js'
import { identifiersOf } from '../../judge/links.js'
import { select, type SchemaCursor } from '../../judge/schema-cursor.js'
import { echoesOf, evidenceOf, isUpdate } from '../../judge/written.js'
import {
  EXAMPLE_DOES_NOT_FIT,
  exampleRequest,
  fail,
  requireSuccess,
  showOther,
  type Check,
  type CheckContext,
  type PlanContext,
} from '../check.js'
import { readOf } from '../gate/creation.js'
import { eventually } from '../polling.js'
import { Skipped } from '../stops.js'
import { createOperationFor, ONLY_IF_HARMLESS, operationsUsedFor, validRequest } from './valid-requests.js'

/** Checks that a read shows what an update sent. */
export function planReadBacks(plan: PlanContext): Check[] {
  const { api, target } = plan
  return Object.values(api.service.contract.operations).flatMap((update): Check[] => {
    const read = readOf(api, update)
    const schema = specOf(api, update.id).body?.content[JSON_TYPE]?.schema
    const hasFields = Object.keys(flattenSchema(api.spec.document, schema).properties ?? {}).length > 0
    if (!read || !isUpdate(update) || !hasFields) return []
    let skip: string | undefined
    if (!target.keepsState) skip = 'a mock keeps no state'
    else if (target.hasRealAccount && !createOperationFor(plan, update)) skip = ONLY_IF_HARMLESS
    const uses = [read.id, ...operationsUsedFor(plan, update)]
    const run: Check['run'] = (ctx) => checkReadBack(ctx, update, read)
    return [{ stage: 'probe', name: `${update.id} reads back`, uses, requests: uses.length, skip, run }]
  })
}

async function checkReadBack(ctx: CheckContext, update: Operation, read: Operation): Promise<void> {
  const updated = await ctx.send(await validRequest(ctx, update))
  requireSuccess(ctx, updated, EXAMPLE_DOES_NOT_FIT)
  const sent = updated.requestBody
  const given = { ...(isRecord(sent) ? sent : {}), ...updated.params }
  const list = listOf(ctx.api.spec.document, specOf(ctx.api, read.id))
  const params = Object.fromEntries(
    read.parameters.flatMap(({ name, in: place, required, requiredWith }): [string, unknown][] => {
      // A filter that is on by default could hide what the update has changed.
      const flag = list?.filters.find(({ parameter, when }) => parameter.name === name && typeof when === 'boolean')
      if (flag) return [[name, !flag.when]]
      return place !== 'header' && (required ?? requiredWith) && name in given ? [[name, given[name]]] : []
    }),
  )
  const id = identifiersOf(update).findLast(({ name }) => !(name in params))?.name
  const recordIn = (exchange: Exchange): SchemaCursor | undefined => {
    const root = replyCursor(ctx.api, exchange)
    return root && list && id
      ? select(root, `${list.items}/*`).find((item) => isSameValue(given[id], item.child('id').value))
      : root
  }

  await eventually(ctx, async () => {
    const exchange = await ctx.send(await exampleRequest(ctx, read.id, params))
    requireSuccess(ctx, exchange)
    const record = recordIn(exchange)
    const pairs = record ? echoesOf(ctx.api, updated, record) : []
    if (pairs.length === 0) throw new Skipped(`${read.id} shows none of the fields that were sent`)
    const [field, echo] = pairs.find((pair) => !isSameValue(pair[0].value, pair[1].value)) ?? []
    if (!field || !echo) return
    fail(exchange, {
      check: 'written_value',
      evidence: evidenceOf([field, echo]),
      pointer: echo.pointer,
      expected: `the ${field.key} that ${update.id} was sent`,
      received: showOther(ctx, field.value, echo.value, echo.key),
    })
  })
}
