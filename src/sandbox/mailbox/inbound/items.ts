import { figures } from '../../../../generated/mailbox/contract.js'
import type * as Api from '../../../../generated/mailbox/stock/schemas.js'
import { visible } from '../access.js'
import type { Reach } from '../entities.js'
import { invalid } from '../errors.js'
import { newestPage, readSearch } from '../search.js'
import { pagination, readMoment } from '../serializers.js'
import type { Handlers, KeyHolder, State } from '../state.js'
import { addressesOnFile } from './addresses.js'
import type { Item } from './entities.js'
import { hasLeft } from './life-cycle.js'
import { quoteAllClasses, quoteForward, quoteScan } from './quotes.js'
import { pagesOf, toAction, toActivity, toItem, toPage } from './serializers.js'

const { maxSearchTerms, defaultForwardClass } = figures.inbound

export const itemHandlers = (state: State) =>
  ({
    listInboundItems({ caller, params }) {
      const terms = readSearch(params.q)
      if (terms.length > maxSearchTerms) throw invalid(`The parameter q may have at most ${maxSearchTerms} terms.`)
      const from = readMoment('received_after', params.received_after) ?? -Infinity
      const until = readMoment('received_before', params.received_before) ?? Infinity
      if (until <= from) throw invalid('received_before must be later than received_after.')

      const reach = reachOf(caller)
      const rows = state.items
        .where({ ...reach, status: params.status, kind: params.kind })
        .between('createdAt', from, until - 1)
      const page = newestPage(rows, params, terms, (item) => [
        item.reference,
        item.sender,
        ...pagesOf(state, item).map(({ text }) => text),
      ])
      const lacksSample = caller.isTest && state.items.where(reach).size === 0
      return {
        items: page.rows.map((item) => toItem(state, item)),
        pagination: page.pagination,
        search: params.q?.trim() ? { query: params.q.trim(), mode: 'literal_and' } : null,
        ...(lacksSample && {
          notice: { reason: 'sample_unavailable', message: 'This key was made before any agent.' },
        }),
      }
    },

    getInboundItem: ({ caller, params }) =>
      toDetails(state, findItem(state, caller, params.id), isSigned(caller, params)),

    listInboundItemPages({ caller, params }) {
      const rows = state.itemPages.where({ itemId: findItem(state, caller, params.id).id, kind: params.kind })
      return {
        pages: rows.oldest(params.limit, params.offset).map((page) => toPage(state, page, isSigned(caller, params))),
        pagination: pagination(rows.size, params),
      }
    },

    getInboundForwardQuote({ caller, params }) {
      const item = findItem(state, caller, params.id)
      requireForwardable(item)
      return quoteAllClasses(state, item, params.postal_code)
    },

    listInboundActivity({ caller, params }) {
      const rows = state.itemActivity.where({ ...reachOf(caller), itemId: params.item_id })
      return {
        activity: rows.newest(params.limit, params.offset).map(toActivity),
        pagination: pagination(rows.size, params),
      }
    },
  }) satisfies Partial<Handlers>

/** Even a member's key sees only the items of its own environment. */
function reachOf({ reach, isTest }: KeyHolder): Reach {
  return { ...reach, isTest }
}

export function findItem({ items }: State, caller: KeyHolder, id: string): Readonly<Item> {
  return visible(reachOf(caller), items.get(id), 'item')
}

export function requireForwardable({ kind }: Readonly<Item>): void {
  if (kind === 'package') throw invalid('A package cannot be forwarded.')
}

function isSigned({ isTest }: KeyHolder, params: { signed_urls?: boolean }): boolean {
  return params.signed_urls === true && !isTest
}

export function toDetails(state: State, item: Readonly<Item>, isSigned = false): Api.InboundItemDetails {
  const onFile = addressesOnFile(state, item.memberId)
  const [destination = null] = onFile
  const canForward = item.kind === 'letter' && !hasLeft(item)
  return {
    ...toItem(state, item, isSigned),
    pages: pagesOf(state, item).map((page) => toPage(state, page, isSigned)),
    actions: state.itemActions.where({ itemId: item.id }).oldest().map(toAction),
    quotes: {
      scan: hasLeft(item) ? null : quoteScan(state, item),
      forward:
        canForward && destination ? quoteForward(state, item, defaultForwardClass, destination.postal_code) : null,
    },
    ...(canForward && { forward_defaults: { destination, weight_oz: item.weightOz, on_file: onFile } }),
  }
}
