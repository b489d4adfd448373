import { JSON_TYPE } from '../../../contract/media-type.js'
import type { Operation } from '../../../contract/operation.js'
import { listOf } from '../../../spec/lists.js'
import { flattenSchema } from '../../../spec/schemas.js'
import { isRecord } from '../../../util/json.js'
import { specOf } from '../../judge/api.js'
import { isSameValue } from '../../judge/compare.js'
import { fieldsOf, replyCursor, type Exchange } from '../../judge/exchange.js'
import { identifiersOf } from '../../judge/links.js'
import { select, type SchemaCursor } from '../../judge/schema-cursor.js'
import { echoesOf, evidenceOf, isUpdate } from '../../judge/written.js'
import { exampleRequest, fail, requireSuccess, show, type Check, type Run, type Trial } from '../check.js'
import { eventually } from '../polling.js'
import { Skipped } from '../stops.js'
import { makerFor, ONLY_IF_HARMLESS, operationsBehind, validRequest, type Setting } from './valid-requests.js'

/** After each update, the nearest read shows what was sent: the GET of the same path, or else of the path above it. */
export function planReadBacks(setting: Setting): Check[] {
  const { api, target } = setting
  const operations = Object.values(api.service.contract.operations)
  return operations.flatMap((update): Check[] => {
    const [read] = operations
      .filter(({ method, path }) => method === 'GET' && `${update.path}/`.startsWith(`${path}/`))
      .sort((a, b) => b.path.length - a.path.length)
    const schema = specOf(api, update.id).body?.content[JSON_TYPE]?.schema
    const hasFields = Object.keys(flattenSchema(api.spec.document, schema).properties ?? {}).length > 0
    if (!read || !isUpdate(update) || !hasFields) return []
    let skip: string | undefined
    if (target.kind === 'mock') skip = 'a mock keeps no state'
    else if (target.kind === 'foreign' && !makerFor(setting, update)) skip = ONLY_IF_HARMLESS
    const uses = [read.id, ...operationsBehind(setting, update)]
    const run: Check['run'] = (current, trial) => checkReadBack(current, trial, update, read)
    return [{ stage: 'probe', name: `${update.id} reads back`, uses, requests: uses.length, skip, run }]
  })
}

async function checkReadBack(run: Run, trial: Trial, update: Operation, read: Operation): Promise<void> {
  const updated = await run.gate.send(trial, await validRequest(run, trial, update))
  requireSuccess(run, updated, 'the example does not fit what this host holds')
  const sent = fieldsOf(updated.request)
  const given = { ...(isRecord(sent) ? sent : {}), ...updated.params }
  const list = listOf(run.api.spec.document, specOf(run.api, read.id))
  const params = Object.fromEntries(
    read.parameters.flatMap(({ name, in: place, required, requiredWith }): [string, unknown][] => {
      // A filter that is on by default could hide what the update has changed.
      const lifted = list?.filters.find(({ parameter, when }) => parameter.name === name && typeof when === 'boolean')
      if (lifted) return [[name, !lifted.when]]
      return place !== 'header' && (required ?? requiredWith) && name in given ? [[name, given[name]]] : []
    }),
  )
  const id = identifiersOf(update).findLast(({ name }) => !(name in params))?.name
  const recordIn = (exchange: Exchange): SchemaCursor | undefined => {
    const root = replyCursor(run.api, exchange)
    return root && list && id
      ? select(root, `${list.items}/*`).find((item) => isSameValue(given[id], item.child('id').value))
      : root
  }

  await eventually(run, trial, async () => {
    const exchange = await run.gate.send(trial, await exampleRequest(run, read.id, params))
    requireSuccess(run, exchange)
    const record = recordIn(exchange)
    const pairs = record ? echoesOf(run.api, updated, record) : []
    if (pairs.length === 0) throw new Skipped(`${read.id} shows none of the fields that were sent`)
    const [field, echo] = pairs.find((pair) => !isSameValue(pair[0].value, pair[1].value)) ?? []
    if (!field || !echo) return
    fail(exchange, {
      check: 'written_value',
      evidence: evidenceOf([field, echo]),
      pointer: echo.pointer,
      expected: `the ${field.key} that ${update.id} was sent`,
      received: `another: ${show(run, echo.value, echo.key)}`,
    })
  })
}
