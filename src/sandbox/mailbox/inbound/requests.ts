import { figures } from '../../../../generated/mailbox/contract.js'
import type * as Api from '../../../../generated/mailbox/stock/schemas.js'
import { Refusal } from '../../core/refusal.js'
import { conflict } from '../errors.js'
import type { Handlers, State } from '../state.js'
import { requireOnFile } from './addresses.js'
import type { Item } from './entities.js'
import { findItem, requireForwardable } from './items.js'
import { hasLeft, type Order, requestAction } from './life-cycle.js'
import { quoteForward, quoteScan } from './quotes.js'
import { openActionOf, toAction } from './serializers.js'

export const itemActionHandlers = (state: State) =>
  ({
    requestInboundAction({ caller, params, body }) {
      const item = findItem(state, caller, params.id)
      if (body.expected_version !== item.version) {
        throw new Refusal(409, `You named version ${body.expected_version} of the item, which is at ${item.version}.`, {
          code: 'INBOUND_VERSION_CONFLICT',
        })
      }
      if (hasLeft(item)) throw conflict(`This item has been ${item.status}.`)
      const open = openActionOf(state, item)
      if (open) throw conflict(`This item has an open action already: a ${open.type}, which is ${open.state}.`)

      const action = requestAction(state, item, toOrder(state, item, body), caller.reach.agentId ? 'agent' : 'member')
      return {
        replayed: false,
        action: toAction(action),
        item: { id: item.id, version: item.version, status: item.status },
        awaiting_member_approval: action.state === 'proposed',
      }
    },
  }) satisfies Partial<Handlers>

function toOrder(state: State, item: Readonly<Item>, request: Api.InboundActionRequest): Order {
  const order = { type: request.type, priceCents: 0, destination: null, mailClass: null }
  if (request.type === 'discard') return order
  if (request.type === 'scan') return { ...order, priceCents: agreedPrice(quoteScan(state, item), request) }

  requireForwardable(item)
  const destination = requireOnFile(state, item.memberId, request.destination)
  const mailClass = request.mail_class ?? figures.inbound.defaultForwardClass
  const quote = quoteForward(state, item, mailClass, destination.postal_code)
  return { ...order, destination, mailClass, priceCents: agreedPrice(quote, request) }
}

function agreedPrice(quote: Api.InboundQuote, request: { expected_quote: Api.InboundExpectedQuote }): number {
  const { cost_cents, billable, max_cents = quote.max_cents } = request.expected_quote
  if (cost_cents === quote.cost_cents && billable === quote.billable && max_cents === quote.max_cents) return cost_cents
  throw new Refusal(409, 'The price is not the one in expected_quote. The current one is in quote.', {
    code: 'INBOUND_QUOTE_CHANGED',
    fields: { quote },
  })
}
