import type { Operation } from '../../contract/operation.js'
import { mapValues, recordsIn } from '../../util/json.js'
import { specOf } from '../judge/api.js'
import { isSameValue } from '../judge/compare.js'
import type { RoutedRequest, SentRequest } from '../judge/exchange.js'
import { isFrom } from '../judge/finding.js'
import { isId } from '../judge/links.js'
import { type CheckContext, describeRefusal } from './check.js'
import type { PendingCleanup } from './gate/created-resources.js'
import { readOf, removalLinkOf } from './gate/creation.js'
import type { JudgedExchange } from './gate/gate.js'
import { pollAttempts, pollFor } from './polling.js'
import { buildRequest, credentialHeaders, runNameIn, withoutHeaders } from './requests.js'
import { AlreadyDone, Skipped, Unfinished } from './stops.js'

/** Restores what a check changed and removes what it created. Returns each thing that stays behind, and why. */
export async function cleanUp(ctx: CheckContext): Promise<Map<string, string>> {
  ctx.cleaningUp = true
  const { created } = ctx.gate
  const leftovers = new Map<string, string>()
  async function attempt(what: string, action: () => Promise<unknown>): Promise<void> {
    await action().catch((error: unknown) => {
      // Any other error may quote the host's message, which must stay out of the report.
      const isOurs = error instanceof Skipped || error instanceof Unfinished
      leftovers.set(what, isOurs ? error.message : 'the host would not undo it')
    })
  }

  const findings = ctx.exchanges.flatMap(({ judgement }) => judgement.findings)
  if (created.lastDeleted && findings.some((finding) => isFrom(finding, 'use_after_free')))
    leftovers.set(created.lastDeleted.what, 'the host accepted its removal, but it seems to be there still')

  for (const { what, undo } of ctx.cleanUpSteps.reverse()) await attempt(what, undo)
  for (const pending of created.takePending()) {
    const orphans =
      (pending.removalParams ?? pending.isByproduct) ? [] : await findOrphans(ctx, pending.write).catch(() => [])
    for (const each of orphans.length > 0 ? orphans : [pending]) await attempt(each.what, () => remove(ctx, each))
  }
  return leftovers
}

async function remove(ctx: CheckContext, { write, removalParams, isByproduct }: PendingCleanup): Promise<void> {
  const link = removalLinkOf(ctx.api, write.operation)
  if (!link || isByproduct) throw new Skipped('the API has no way to remove it')
  if (!removalParams) throw new Skipped('the host gave no id to remove it by')
  const { operation, requestBody: body } = link

  try {
    for await (const { isLast } of pollAttempts(ctx)) {
      const request = await buildRequest(ctx.api, ctx.target, operation.id, { ...removalParams, body })
      const exchange = await sendAsCreator(ctx, request, write.request)
      if (exchange.succeeded) break
      // Another call may have removed it already, as a rotation revokes the old key.
      const state = specOf(ctx.api, operation.id).source['x-removed-state'] ?? (body as object | undefined)
      if (state && (await readsAs(ctx, operation, removalParams, state))) break
      // A host that lags may not know the id yet.
      if (isLast || exchange.status !== 404) throw new Skipped(`${operation.id} got ${describeRefusal(ctx, exchange)}`)
    }
  } catch (error) {
    if (!(error instanceof AlreadyDone)) throw error
  }
  if (!link['x-retires']) return

  // A host may accept the request that switches a record off, and yet leave it on.
  let isOff: boolean | undefined
  await pollFor(ctx, async () => (isOff = await readsAs(ctx, operation, removalParams, body as object)) !== false)
  if (isOff) throw new Skipped('the API cannot delete it, so it was switched off')
  if (isOff === false) throw new Skipped(`it is still switched on, although ${operation.id} succeeded`)
  throw new Skipped(`the API cannot delete it, and no read shows whether ${operation.id} has switched it off`)
}

/** Whether the record that `write` acts on has these values. Undefined if no read shows any of them. */
async function readsAs(
  ctx: CheckContext,
  write: Operation,
  params: Record<string, string>,
  state: object,
): Promise<boolean | undefined> {
  const read = readOf(ctx.api, write)
  if (!read) return undefined
  const taken = Object.entries(params).filter(([name]) => read.parameters.some((each) => each.name === name))
  const reply = await buildRequest(ctx.api, ctx.target, read.id, Object.fromEntries(taken))
    .then((request) => ctx.send(request))
    .catch(() => undefined)
  const record = recordsIn(reply?.json).find(({ id }) => Object.values(params).includes(String(id))) ?? {}
  const shown = Object.entries(state).filter(([field]) => field in record)
  return shown.length > 0 ? shown.every(([field, value]) => isSameValue(value, record[field])) : undefined
}

/** Also tries the key that created the record, since the run's key may not see what another key made. */
async function sendAsCreator(ctx: CheckContext, request: SentRequest, create: SentRequest): Promise<JudgedExchange> {
  const exchange = await ctx.send(request)
  const names = credentialHeaders(ctx.api.service)
  const used = Object.entries(create.headers).filter(([name]) => names.includes(name))
  const mayBeHidden = [401, 403, 404].includes(exchange.status)
  if (!mayBeHidden || used.every(([name, value]) => request.headers[name] === value)) return exchange
  return ctx.send({ ...request, headers: { ...withoutHeaders(request, names).headers, ...Object.fromEntries(used) } })
}

/**
 * Looks for what a write created when no reply gave its id. It lists the path that was written to, and takes the items
 * that have the write's run name and are not yet known.
 */
async function findOrphans(ctx: CheckContext, lost: RoutedRequest): Promise<PendingCleanup[]> {
  const { api, target } = ctx
  const { created } = ctx.gate
  // A write without a name passes on that of what it acts on, as a rotated key has the name of the old one.
  const write = runNameIn(lost.request) ? lost : (created.creatorOf(lost) ?? lost)
  const name = runNameIn(write.request)
  const link = removalLinkOf(api, write.operation)
  const list = Object.values(api.service.contract.operations).find(
    ({ method, path }) => method === 'GET' && path === write.operation.path,
  )
  if (!name || !link || !list) return []
  const expressions = link.parameters ?? {}
  const idExpression = Object.values(expressions).at(-1) ?? ''
  const fieldOf = (expression: string): string => expression.split(/[./]/).at(-1) ?? ''

  const orphanIds = await pollFor(ctx, async () => {
    const { json } = await ctx.send(await buildRequest(api, target, list.id, write.params))
    const ids = recordsIn(json)
      .filter((item) => Object.values(item).some((value) => typeof value === 'string' && value.includes(name)))
      .map((item) => item[fieldOf(idExpression)])
      .filter((id) => isId(id) && !created.hasId(id))
    return ids.length > 0 && ids.map(String)
  })

  return (orphanIds || []).map((id) => {
    const params = mapValues(expressions, (each) => (each === idExpression ? id : (write.params[fieldOf(each)] ?? '')))
    created.adopt({ operation: link.operation, params }, id, write)
    return { what: `what ${lost.operation.id} made (${id})`, write, removalParams: params }
  })
}
