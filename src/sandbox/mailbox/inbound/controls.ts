import * as v from 'valibot'
import { figures } from '../../../../generated/mailbox/contract.js'
import type * as Api from '../../../../generated/mailbox/stock/schemas.js'
import { control, type Declared } from '../../core/controls.js'
import { findMember, ownedBy } from '../access.js'
import { measure, optionalText, text } from '../control-arguments.js'
import { conflict, found } from '../errors.js'
import { SEED } from '../seed.js'
import type { State } from '../state.js'
import { fileAddress } from './addresses.js'
import type { ItemAction, KeywordRule } from './entities.js'
import { sendTestEvent } from './events.js'
import { type InboundArrival, receiveItem } from './intake.js'
import { toDetails } from './items.js'
import {
  approveAction,
  completeAction,
  failAction,
  type FailureReason,
  rejectAction,
  startAction,
} from './life-cycle.js'
import { toAction } from './serializers.js'

type NewKeywordRule = Pick<KeywordRule, 'name' | 'terms'> &
  Partial<Pick<KeywordRule, 'source' | 'match' | 'excludeTerms'>>

export type InboundControls = {
  /** Checks a letter or a package in as an inbound item, and sends `inbound.received`. */
  deliverInboundItem: (arrival?: InboundArrival) => Api.InboundItemDetails
  /** Approves an agent's proposal, as the owner. */
  approveInboundAction: (actionId: string) => Api.InboundAction
  /** Rejects an agent's proposal, as the owner. */
  rejectInboundAction: (actionId: string) => Api.InboundAction
  /** Moves an approved action to `in_progress`, as the facility. */
  startInboundAction: (actionId: string) => Api.InboundAction
  /** Carries out an approved action, and charges for it. */
  completeInboundAction: (actionId: string) => Api.InboundAction
  /** Fails an approved action. Its item becomes an `exception`. */
  failInboundAction: (actionId: string, reason?: FailureReason) => Api.InboundAction
  /** Puts an address on a member's postal form, so that mail can be forwarded to it. */
  addForwardingAddress: (address: Api.InboundDestination, memberId?: string) => Api.InboundAddress
  /** Sends `inbound.keywords_matched` for an agent's later items whose text meets the rule. */
  addKeywordRule: (rule: NewKeywordRule, agentId?: string) => { id: string }
  /** Sends `webhook.test` to an agent. */
  sendTestWebhook: (agentId?: string) => void
}

const arrivalSchema = v.strictObject({
  mailboxId: optionalText,
  kind: v.optional(v.picklist(['letter', 'package'])),
  sender: v.optional(v.nullable(text)),
  envelope: v.optional(v.string()),
  pages: v.optional(v.pipe(v.array(v.string()), v.minLength(1), v.maxLength(figures.inbound.maxPages))),
  weightOz: v.optional(measure),
})

const upTo = (length: number) => v.pipe(text, v.maxLength(length))
const addressSchema = v.strictObject({
  name: upTo(100),
  company: v.nullish(upTo(100)),
  line1: upTo(120),
  line2: v.nullish(upTo(120)),
  city: upTo(80),
  state: v.pipe(v.string(), v.regex(/^[A-Z]{2}$/, 'Expected two capitals.')),
  postal_code: v.pipe(v.string(), v.regex(/^\d{5}(-\d{4})?$/, 'Expected a ZIP code.')),
  country: v.optional(v.literal('US')),
})

const ruleSchema = v.strictObject({
  name: text,
  terms: v.pipe(v.array(text), v.minLength(1)),
  source: v.optional(v.picklist(['envelope', 'letter', 'any'])),
  match: v.optional(v.picklist(['any', 'all'])),
  excludeTerms: v.optional(v.array(text)),
})

export function inboundControls(state: State): Declared<InboundControls> {
  function change(id: string, step: (state: State, action: Readonly<ItemAction>) => void): Api.InboundAction {
    const action = found(state.itemActions.get(id), 'inbound action')
    step(state, action)
    return toAction(action)
  }
  const stepControl = (step: Parameters<typeof change>[1]) =>
    control([{ actionId: text }], (id: string) => change(id, step))
  const findAgent = (id = SEED.agentId) => found(state.agents.get(id), 'agent')

  return {
    deliverInboundItem: control([{ arrival: v.optional(arrivalSchema) }], (arrival = {}) => {
      const mailbox = found(state.mailboxes.get(arrival.mailboxId ?? SEED.mailboxId), 'mailbox')
      return toDetails(state, receiveItem(state, mailbox, arrival))
    }),
    approveInboundAction: stepControl(approveAction),
    rejectInboundAction: stepControl(rejectAction),
    startInboundAction: stepControl(startAction),
    completeInboundAction: stepControl(completeAction),
    failInboundAction: control(
      [{ actionId: text }, { reason: v.optional(v.picklist(['damaged', 'wrong_renter', 'missing', 'other'])) }],
      (id, reason) => change(id, (_, action) => failAction(state, action, reason ?? 'other')),
    ),
    addForwardingAddress: control([{ address: addressSchema }, { memberId: optionalText }], (address, memberId) =>
      fileAddress(state, findMember(state, memberId ?? SEED.memberId).id, address),
    ),
    addKeywordRule: control(
      [{ rule: ruleSchema }, { agentId: optionalText }],
      ({ name, terms, source = 'any', match = 'any', excludeTerms = [] }, agentId) => {
        const owned = ownedBy(state, findAgent(agentId))
        return { id: state.keywordRules.insert({ ...owned, name, terms, source, match, excludeTerms }).id }
      },
    ),
    sendTestWebhook: control([{ agentId: optionalText }], (agentId) => {
      if (!sendTestEvent(state, findAgent(agentId).id)) throw conflict("The agent's webhook settings leave it out.")
    }),
  }
}
