import type { Operation } from '../../../contract/operation.js'
import type { List } from '../../../spec/lists.js'
import { isRecord } from '../../../util/json.js'
import { isSameValue } from '../../judge/compare.js'
import { replyCursor } from '../../judge/exchange.js'
import { followLinks } from '../../judge/links.js'
import type { SchemaCursor } from '../../judge/schema-cursor.js'
import { evidenceOf, sharedFields, type FieldPair } from '../../judge/written.js'
import {
  describeRefusal,
  exampleRequest,
  missingIdReason,
  requireSuccess,
  showOther,
  type CheckContext,
} from '../check.js'
import { Skipped } from '../stops.js'
import { fetchListing, requireAgreement, type Disagreement, type Listing } from './agreement.js'

/** Reads two items of a list by their ids. With one, a host could give the same record for every id. */
export async function checkListAndGet(
  ctx: CheckContext,
  operation: Operation,
  list: List,
  get: Operation,
): Promise<void> {
  const skipReason = missingIdReason(ctx, operation)
  const fetchList = async (): Promise<Listing> =>
    fetchListing(ctx, await exampleRequest(ctx, operation.id), list.items, skipReason)

  async function compare({ exchange: listed, ids }: Listing, index: number): Promise<Disagreement | undefined> {
    const item = replyCursor(ctx.api, listed)?.at(`${list.items}/${index}`)
    const link = followLinks(ctx.api, listed, index).find((each) => each.operation === get)
    if (!item || !link) throw new Skipped('the items have no id')
    const exchange = await ctx.send(await exampleRequest(ctx, get.id, link.params))
    const disagreement = (finding: Omit<Disagreement['finding'], 'check'>, key?: string): Disagreement => {
      const valueIn = (each: unknown): unknown => (isRecord(each) && key ? each[key] : each !== undefined)
      return {
        exchange,
        finding: { check: 'reply_agreement', ...finding },
        said: valueIn(item.value),
        askAgain: () => fetchList().then((again) => valueIn(again.items[again.ids.indexOf(ids[index])])),
      }
    }
    if (exchange.status === 404)
      return disagreement({
        expected: `the record that ${operation.id} lists`,
        received: describeRefusal(ctx, exchange),
      })
    requireSuccess(ctx, exchange)

    const reply = replyCursor(ctx.api, exchange)
    const [mine, theirs] = (reply && differences(item, reply))?.[0] ?? []
    if (!mine || !theirs) return undefined
    const { pointer, value, key } = theirs
    const evidence = evidenceOf([mine, theirs])
    const received = showOther(ctx, mine.value, value, key)
    return disagreement({ evidence, pointer, expected: `the ${key} that ${operation.id} lists`, received }, key)
  }

  await requireAgreement(ctx, async () => {
    const listing = await fetchList()
    if (listing.items.length === 0) throw new Skipped('the list is empty')
    const other = leastLikeTheFirst(listing.items)
    return (await compare(listing, 0)) ?? (other > 0 ? compare(listing, other) : undefined)
  })
}

/** The index of the item that is most likely to be in another state. */
function leastLikeTheFirst(items: readonly unknown[]): number {
  const fields = Object.entries(isRecord(items[0]) ? items[0] : {})
  const distances = items.map(
    (item) => fields.filter(([key, value]) => isRecord(item) && !isSameValue(value, item[key])).length,
  )
  return distances.lastIndexOf(distances.reduce((a, b) => Math.max(a, b)))
}

/** The fields that an item and its own read both have, with other values. Those that are not guesses come first. */
function differences(item: SchemaCursor, reply: SchemaCursor): FieldPair[] {
  const isGuess = (pair: FieldPair): boolean => evidenceOf(pair) === 'inferred'
  return sharedFields(item, reply)
    .filter(([mine, theirs]) => !isSameValue(mine.value, theirs.value))
    .sort((a, b) => Number(isGuess(a)) - Number(isGuess(b)))
}
