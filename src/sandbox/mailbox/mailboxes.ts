import type * as Api from '../../../generated/mailbox/stock/schemas.js'
import { findAgent, findMember, narrowed, ownedBy } from './access.js'
import type { Agent, Facility, Mailbox, Member } from './entities.js'
import { conflict, found, invalid } from './errors.js'
import { pagination, timestamp } from './serializers.js'
import type { Handlers, State } from './state.js'

const CARRIERS = ['fedex', 'ups', 'dhl', 'amazon', 'ontrac', 'lasership', 'gso', 'speedee']

export const mailboxHandlers = (state: State) =>
  ({
    createMailbox({ caller, body }) {
      const agent = findAgent(state, caller, body.agent_id)
      if (agent.status !== 'active') throw invalid('An inactive agent cannot get a mailbox.')
      const facility = chooseFacility(state, body.facility_id)
      requireRoomForMailboxes(state, findMember(state, agent.memberId), 1)
      return toMailbox(state, openMailbox(state, agent, facility))
    },

    listMailboxes({ caller, params }) {
      const rows = state.mailboxes.where({ ...narrowed(caller, params.agent_id), status: params.status })
      return {
        mailboxes: rows.oldest(params.limit, params.offset).map((mailbox) => toMailbox(state, mailbox)),
        pagination: pagination(rows.size, params),
      }
    },
  }) satisfies Partial<Handlers>

/** The named facility, or else the first one in service. */
export function chooseFacility({ facilities }: State, id?: string): Readonly<Facility> {
  const facility =
    id === undefined ? facilities.where({ isActive: true }).oldest(1)[0] : found(facilities.get(id), 'facility')
  if (!facility?.isActive) throw invalid('The facility is out of service.')
  return facility
}

export function requireRoomForMailboxes({ mailboxes }: State, member: Readonly<Member>, count: number): void {
  const { id: memberId, mailboxLimit } = member
  if (mailboxLimit !== null && mailboxes.where({ memberId, status: 'active' }).size + count > mailboxLimit)
    throw invalid(`Your plan allows ${mailboxLimit} active mailbox(es).`)
}

export function requireInService({ facilities }: State, { status, facilityId }: Readonly<Mailbox>): void {
  if (status !== 'active' || !facilities.at(facilityId).isActive)
    throw conflict('The mailbox, or its facility, is out of service.')
}

export function openMailbox(
  state: State,
  agent: Readonly<Agent>,
  facility: Readonly<Facility>,
  id = unusedId(state),
): Readonly<Mailbox> {
  return state.mailboxes.insert({
    ...ownedBy(state, agent),
    id,
    facilityId: facility.id,
    referenceCode: referenceCodeOf(id),
    status: 'active',
  })
}

// As in the vendor's sample, the reference code is the first half of what follows "MB-".
function referenceCodeOf(id: string): string {
  return id.slice(3, 7)
}

/** The facility sorts by the reference code, so that has to be unused too. */
function unusedId({ ids, mailboxes }: State): string {
  for (;;) {
    const digits = parseInt(ids.hex(12), 16).toString(36).toUpperCase()
    const id = `MB-${digits.padStart(8, '0').slice(-8)}`
    if (mailboxes.where({ referenceCode: referenceCodeOf(id) }).size === 0) return id
  }
}

export function addressOf({ facilities }: State, { facilityId, referenceCode }: Readonly<Mailbox>): Api.Address {
  const { line1, ...place } = facilities.at(facilityId).address
  return { line1, line2: `Ref ${referenceCode}`, ...place }
}

export function toMailbox(state: State, mailbox: Readonly<Mailbox>): Api.Mailbox {
  const facility = state.facilities.at(mailbox.facilityId)
  return {
    id: mailbox.id,
    agent_id: mailbox.agentId,
    reference_code: mailbox.referenceCode,
    status: mailbox.status,
    facility: { id: facility.id, name: facility.name, address: addressOf(state, mailbox) },
    carriers: CARRIERS,
    created_at: timestamp(mailbox.createdAt),
  }
}
