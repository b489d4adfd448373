import type { Operation } from '../../../contract/operation.js'
import type { Agreement } from '../../../spec/openapi.js'
import { own, toPointer } from '../../../util/json.js'
import { isSameValue } from '../../judge/compare.js'
import { replyCursor, type Exchange } from '../../judge/exchange.js'
import { select, type SchemaCursor } from '../../judge/schema-cursor.js'
import { exampleRequest, missingIdReason, requireSuccess, showOther, type CheckContext } from '../check.js'
import type { JudgedExchange } from '../gate/gate.js'
import { Skipped } from '../stops.js'
import { requireAgreement } from './agreement.js'

/** Compares a reply's field with the read that its `x-agrees-with` names. For a write, a scenario's reply is used. */
export async function checkLinkedField(
  ctx: CheckContext,
  operation: Operation,
  { field, operationId, at, evidence }: Agreement,
): Promise<void> {
  const skipReason = operation.effect === 'read' ? missingIdReason(ctx, operation) : undefined
  async function read(id: string, params?: Exchange['params']): Promise<JudgedExchange> {
    const exchange = await ctx.send(await exampleRequest(ctx, id, params))
    requireSuccess(ctx, exchange, skipReason)
    return exchange
  }
  async function first(): Promise<Exchange> {
    const exchange = operation.effect === 'read' ? await read(operation.id) : ctx.successes.get(operation.id)
    if (!exchange) throw new Skipped(`no scenario had a success of ${operation.id}`)
    return exchange
  }
  const fieldsAt = (exchange: Exchange, pattern: string): SchemaCursor[] => {
    const root = replyCursor(ctx.api, exchange)
    return root ? select(root, pattern) : []
  }
  const takes = (name: string): boolean =>
    !!ctx.api.service.contract.operations[operationId]?.parameters.some((each) => each.name === name)

  await requireAgreement(ctx, async () => {
    const one = await first()
    const exchange = await read(
      operationId,
      Object.fromEntries(Object.entries(one.params).filter(([name]) => takes(name))),
    )
    const pairs = fieldsAt(one, field).flatMap((mine) => {
      const pattern = at.replace(/\{(\w+)\}/g, (_, key: string) =>
        toPointer([String(nearestValue(mine, key, one))]).slice(1),
      )
      return fieldsAt(exchange, pattern).map((theirs) => ({ mine, theirs }))
    })
    if (pairs.length === 0) throw new Skipped('the two replies have nothing to compare')
    const { mine, theirs } = pairs.find((pair) => !isSameValue(pair.mine.value, pair.theirs.value)) ?? {}
    if (!mine || !theirs) return undefined
    const valuesIn = (each: Exchange): unknown[] => fieldsAt(each, field).map(({ value }) => value)
    return {
      exchange,
      finding: {
        check: 'reply_agreement',
        evidence,
        pointer: theirs.pointer,
        expected: `the ${mine.key} that ${operation.id} gives`,
        received: showOther(ctx, mine.value, theirs.value, theirs.key),
      },
      said: valuesIn(one),
      askAgain: () => first().then(valuesIn),
    }
  })
}

/** The nearest value of that name: beside the field, above it, or in the request. */
function nearestValue({ parent }: SchemaCursor, key: string, exchange: Exchange): unknown {
  if (!parent) return own(exchange.requestBody as Record<string, unknown> | undefined, key)
  return parent.child(key).value ?? nearestValue(parent, key, exchange)
}
