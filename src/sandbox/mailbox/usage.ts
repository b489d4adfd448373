import { figures } from '../../../generated/mailbox/contract.js'
import type { UsageEvent, UsageSummary, UsageTotal } from '../../../generated/mailbox/stock/schemas.js'
import type { Rows } from '../core/table.js'
import { findMember, narrowed, ownedBy } from './access.js'
import { toCredits } from './credit.js'
import type { Charge, ChargeType, Member } from './entities.js'
import { monthOf, pagination, readEnd, readMoment, timestamp } from './serializers.js'
import type { Handlers, State } from './state.js'

// Charges are only ever appended, and invoiced in order. So whatever the filters, those of one type form an unbroken
// run, whose sum follows from the running totals at its two ends.

const CHARGE_TYPES = [
  ...Object.keys(figures.actionPriceCents).map((action) => `package.${action === 'forward' ? 'forwarded' : action}`),
  'inbound.scan',
  'inbound.forward',
  'mail.sent',
  'refund',
] as ChargeType[]

type Ledger = keyof Charge['runningCents']

/** An action or a letter. */
interface Work {
  agentId: string
  packageId: string | null
  costCents: number
}

export const usageHandlers = (state: State) =>
  ({
    getUsage({ caller, params }) {
      const { id: memberId, invoicedThrough } = findMember(state, caller.reach.memberId)
      const month = monthOf(state.clock.now())
      const start = readMoment('period_start', params.period_start) ?? month.start
      const end = readEnd('period_end', params.period_end) ?? month.end
      const reach = narrowed(caller, params.agent_id)

      function chargesOf(type: string | undefined): Rows<Charge> {
        const rows = state.charges.where({ ...reach, type: type as ChargeType }).between('createdAt', start, end)
        if (params.billed === undefined) return rows
        return params.billed
          ? rows.between('sequence', 0, invoicedThrough)
          : rows.between('sequence', invoicedThrough + 1)
      }

      const rows = chargesOf(params.event_type)
      const types = params.event_type === undefined ? CHARGE_TYPES : [params.event_type]
      const runs = types.map((type) => [type, chargesOf(type)] as const).filter(([, run]) => run.size > 0)
      return {
        period: { start: timestamp(start), end: timestamp(end) },
        summary: summarize(runs, reach.agentId === undefined ? 'member' : 'agent', invoicedThrough),
        credits: toCredits(state, memberId),
        events: rows.newest(params.limit, params.offset).map((each) => toUsageEvent(each, invoicedThrough)),
        pagination: pagination(rows.size, params),
      }
    },
  }) satisfies Partial<Handlers>

export function charge(state: State, { agentId, packageId, costCents: cents }: Work, type: ChargeType): void {
  if (cents === 0) return
  const { charges } = state
  const agent = state.agents.at(agentId)
  const [ofMember] = charges.where({ memberId: agent.memberId, type }).newest(1)
  const [ofAgent] = charges.where({ memberId: agent.memberId, agentId, type }).newest(1)
  const runningCents = {
    member: (ofMember?.runningCents.member ?? 0) + cents,
    agent: (ofAgent?.runningCents.agent ?? 0) + cents,
  }
  charges.insert({ ...ownedBy(state, agent), sequence: charges.size + 1, type, packageId, cents, runningCents })
}

export function refund(state: State, work: Work): void {
  charge(state, { ...work, costCents: -work.costCents }, 'refund')
}

/** Marks all of a member's charges so far as billed. */
export function invoice({ members, charges }: State, member: Readonly<Member>): void {
  members.update(member, { invoicedThrough: charges.size })
}

function summarize(runs: (readonly [string, Rows<Charge>])[], ledger: Ledger, invoicedThrough: number): UsageSummary {
  const summary = { total_events: 0, total_cents: 0, billed_cents: 0 }
  const byType = new Map<string, UsageTotal>()
  for (const [type, run] of runs) {
    const cents = sumOf(run, ledger)
    byType.set(type, { count: run.size, total_cents: cents })
    summary.total_events += run.size
    summary.total_cents += cents
    summary.billed_cents += sumOf(run.between('sequence', 0, invoicedThrough), ledger)
  }
  return { ...summary, unbilled_cents: summary.total_cents - summary.billed_cents, by_type: Object.fromEntries(byType) }
}

function sumOf(run: Rows<Charge>, ledger: Ledger): number {
  const [[first], [last]] = [run.oldest(1), run.newest(1)]
  return first && last ? last.runningCents[ledger] - first.runningCents[ledger] + first.cents : 0
}

function toUsageEvent(
  { id, agentId, packageId, type, cents, sequence, createdAt }: Readonly<Charge>,
  invoicedThrough: number,
): UsageEvent {
  return {
    id,
    agent_id: agentId,
    package_id: packageId,
    event_type: type,
    total_cents: cents,
    billed: sequence <= invoicedThrough,
    created_at: timestamp(createdAt),
  }
}
