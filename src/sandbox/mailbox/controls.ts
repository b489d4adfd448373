import * as v from 'valibot'
import type * as Api from '../../../generated/mailbox/stock/schemas.js'
import { isRecord } from '../../util/json.js'
import { control, type Declared } from '../core/controls.js'
import { findMember } from './access.js'
import { onboard } from './account.js'
import { completeAction, failAction, startAction } from './action-life-cycle.js'
import { toAction } from './actions.js'
import { setAgentStatus } from './agents.js'
import { measure, optionalText, text } from './control-arguments.js'
import type { Action, Conversation, Letter, Member } from './entities.js'
import { found } from './errors.js'
import { type InboundControls, inboundControls } from './inbound/controls.js'
import { toInstructions, writeInstructions } from './instructions.js'
import { type Arrival, receivePackage } from './intake.js'
import { advanceLetter, approveLetter, failLetter, type Stage, STAGES } from './mail-life-cycle.js'
import { toMail } from './mail-serializers.js'
import { answer, toThread } from './messages.js'
import { movePackage, requireAtFacility, toPackage } from './packages.js'
import { SEED } from './seed.js'
import type { State } from './state.js'
import { invoice } from './usage.js'

/** An optional `agentId` or `memberId` defaults to the seeded one. */
export type MailboxControls = FacilityControls & RenterControls & VendorControls & InboundControls

type FacilityControls = {
  /** Checks a package in. It is matched against the agent's expected shipments and rules. */
  deliverPackage: (arrival?: Arrival) => Api.Package
  /** Moves a package from `received` to `stored`. */
  storePackage: (packageId: string) => Api.Package
  /** Starts an action, which can then no longer be changed or cancelled. */
  startAction: (actionId: string) => Api.Action
  /** Carries out an action. The id of a scan or of a forwarding is that of its action. */
  completeAction: (actionId: string) => Api.Action
  /** Fails an action, and refunds it. */
  failAction: (actionId: string, reason?: string) => Api.Action
  /** Takes a submitted letter to its next stage, or through each one up to the named stage. */
  advanceMail: (mailId: string, stage?: Stage) => Api.OutboundMail
  /** Fails a letter, and refunds it. */
  failMail: (mailId: string, reason?: string) => Api.OutboundMail
}

type RenterControls = {
  /** Gives the seeded account's ids, and its member, agent and facility keys. */
  getSeed: () => typeof SEED
  /** Replaces an agent's MAILBOX.md, which makes every earlier version stale. */
  editInstructions: (markdown: string, agentId?: string) => Api.Instructions
  /** Releases a letter that waits for approval, and charges for it. */
  approveMail: (mailId: string) => Api.OutboundMail
  /** Finishes a sign-up, or makes a new member, and gives its first key. */
  onboardMember: (email?: string) => { memberId: string; apiKey: string }
  /** Sets the credit that letters draw on. Null, the default, means no limit. */
  setCredit: (cents: number | null, memberId?: string) => void
}

type VendorControls = {
  /** Sets how many active mailboxes the plan allows. Null, the default, means no limit. */
  setMailboxLimit: (mailboxes: number | null, memberId?: string) => void
  /** While a member is suspended, its keys and its agents' keys get a 401 `member_suspended`. */
  setMemberSuspended: (isSuspended: boolean, memberId?: string) => void
  /** While the facility is inactive, no mail arrives, no mailbox opens, and its key gets a 401 `facility_inactive`. */
  setFacilityActive: (isActive: boolean) => void
  /** Brings back a deactivated agent with its mailboxes. Its keys stay revoked. */
  reactivateAgent: (agentId?: string) => void
  /** Marks a member's charges so far as billed. */
  invoiceUsage: (memberId?: string) => void
  /** Answers a conversation as the vendor's staff. */
  answerMessage: (conversationId: string, text: string) => Api.ConversationThread
  /** Marks a conversation as resolved. */
  resolveMessage: (conversationId: string) => Api.ConversationThread
  /** Lists who has joined the waitlist. */
  listWaitlist: () => { email: string; needs: string | null }[]
}

const limit = v.nullable(v.pipe(v.number(), v.safeInteger(), v.minValue(0)))
// Valibot's own record drops keys such as `constructor`.
const textByName = v.custom<Record<string, string>>(
  (value) => isRecord(value) && Object.values(value).every((each) => typeof each === 'string'),
  'Expected an object of strings.',
)
const arrivalSchema = v.strictObject({
  mailboxId: optionalText,
  carrier: v.optional(v.pipe(text, v.toLowerCase())),
  trackingNumber: optionalText,
  weightOz: v.optional(measure),
  dimensions: v.optional(v.strictObject({ length: measure, width: measure, height: measure })),
  sender: optionalText,
  text: v.optional(v.string()),
  facts: v.optional(textByName),
  test: v.optional(v.boolean()),
})

export function createControls(state: State): Declared<MailboxControls> {
  return { ...facilityControls(state), ...renterControls(state), ...vendorControls(state), ...inboundControls(state) }
}

function facilityControls(state: State): Declared<FacilityControls> {
  function changeAction(id: string, change: (state: State, action: Readonly<Action>) => void): Api.Action {
    const action = found(state.actions.get(id), 'action')
    change(state, action)
    return toAction(action)
  }

  return {
    deliverPackage: control([{ arrival: v.optional(arrivalSchema) }], (arrival) =>
      toPackage(state, receivePackage(state, arrival ?? {})),
    ),
    storePackage: control([{ packageId: text }], (id) => {
      const parcel = found(state.packages.get(id), 'package')
      requireAtFacility(parcel)
      movePackage(state, parcel, 'stored')
      return toPackage(state, parcel)
    }),
    startAction: control([{ actionId: text }], (id) => changeAction(id, startAction)),
    completeAction: control([{ actionId: text }], (id) => changeAction(id, completeAction)),
    failAction: control([{ actionId: text }, { reason: optionalText }], (id, reason) =>
      changeAction(id, (_, action) => failAction(state, action, reason ?? 'The facility could not do it.')),
    ),
    advanceMail: control([{ mailId: text }, { stage: v.optional(v.picklist(STAGES)) }], (id, stage) =>
      changeLetter(state, id, (letter) => advanceLetter(state, letter, stage)),
    ),
    failMail: control([{ mailId: text }, { reason: optionalText }], (id, reason) =>
      changeLetter(state, id, (letter) => failLetter(state, letter, reason ?? 'The printer jammed.')),
    ),
  }
}

function renterControls(state: State): Declared<RenterControls> {
  return {
    getSeed: control([], () => SEED),
    editInstructions: control([{ markdown: v.string() }, { agentId: optionalText }], (markdown, agentId) => {
      const agent = found(state.agents.get(agentId ?? SEED.agentId), 'agent')
      const instructions = writeInstructions(state, markdown, agent.instructions.version + 1)
      return toInstructions(state.agents.update(agent, { instructions }))
    }),
    approveMail: control([{ mailId: text }], (id) => changeLetter(state, id, (letter) => approveLetter(state, letter))),
    onboardMember: control([{ email: v.optional(v.pipe(v.string(), v.rfcEmail())) }], (email) =>
      onboard(state, email ?? `member-${state.ids.hex(12)}@example.com`),
    ),
    setCredit: control([{ cents: limit }, { memberId: optionalText }], (creditCents, memberId) =>
      changeMember(state, memberId, { creditCents }),
    ),
  }
}

function vendorControls(state: State): Declared<VendorControls> {
  function changeConversation(id: string, change: (each: Readonly<Conversation>) => void): Api.ConversationThread {
    const conversation = found(state.conversations.get(id), 'conversation')
    change(conversation)
    return toThread(conversation)
  }

  return {
    setMailboxLimit: control([{ mailboxes: limit }, { memberId: optionalText }], (mailboxLimit, memberId) =>
      changeMember(state, memberId, { mailboxLimit }),
    ),
    setMemberSuspended: control([{ isSuspended: v.boolean() }, { memberId: optionalText }], (isSuspended, memberId) =>
      changeMember(state, memberId, { isSuspended }),
    ),
    setFacilityActive: control([{ isActive: v.boolean() }], (isActive) => {
      state.facilities.update(found(state.facilities.get(SEED.facilityId), 'facility'), { isActive })
    }),
    reactivateAgent: control([{ agentId: optionalText }], (agentId) =>
      setAgentStatus(state, found(state.agents.get(agentId ?? SEED.agentId), 'agent'), 'active'),
    ),
    invoiceUsage: control([{ memberId: optionalText }], (memberId) =>
      invoice(state, findMember(state, memberId ?? SEED.memberId)),
    ),
    answerMessage: control([{ conversationId: text }, { text }], (id, reply) =>
      changeConversation(id, (conversation) => answer(state, conversation, 'admin', reply)),
    ),
    resolveMessage: control([{ conversationId: text }], (id) =>
      changeConversation(id, (conversation) => {
        const resolvedAt = conversation.resolvedAt ?? state.clock.now()
        state.conversations.update(conversation, { status: 'resolved', resolvedAt })
      }),
    ),
    listWaitlist: control([], () => [...state.waitlist].map(({ id: email, needs }) => ({ email, needs }))),
  }
}

function changeLetter(state: State, id: string, change: (letter: Readonly<Letter>) => void): Api.OutboundMail {
  const letter = found(state.letters.get(id), 'letter')
  change(letter)
  return toMail(state, letter)
}

function changeMember(state: State, id: string | undefined, changes: Partial<Member>): void {
  state.members.update(findMember(state, id ?? SEED.memberId), changes)
}
