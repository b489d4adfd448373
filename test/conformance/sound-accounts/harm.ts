import { isDeepStrictEqual } from 'node:util'
import type { Snapshot } from './host.js'

type Row = Record<string, unknown>

// These rules are written from the sandboxes' tables, and share nothing with the suite's own ledger.

/** What any use of an account moves. */
const BOOKKEEPING = /^(counters|.* (lastUsedAt|updatedAt))$/
/** What `spend` is allowed to cost, with the trace that it leaves. */
const COSTS = /^(users (walletCredits|allowanceUse)|usage|checkouts)$/
/** Tables whose rows give access, or send the account's events elsewhere. */
const LIVE = /^(keys|credentials|integrations|subscriptions|accessTokens|refreshTokens|sessions)$/

const isSwitchedOff = ({ status, isRevoked, disabled }: Row): boolean =>
  isRevoked === true || disabled === true || /^(inactive|revoked|cancell?ed)$/i.test(String(status))

interface Outcome {
  before: Snapshot
  after: Snapshot
  leftovers: string[]
  /** By a new row's id, the body that made it. A sandbox need not keep every field, such as a Principal's name. */
  askedFor: Map<unknown, string>
}

/** A line for each thing that the account had and that differs, and for each new one that the user could not find. */
export function harmIn({ before, after, leftovers, askedFor }: Outcome, allow: readonly string[]): string[] {
  const isExcused = (place: string) => BOOKKEEPING.test(place) || (allow.includes('spend') && COSTS.test(place))
  const tableOf = (key: string) => key.split(' ')[0]
  const harm: string[] = []

  for (const [key, was] of before) {
    const now = after.get(key)
    const fields = Object.keys({ ...was, ...now }).filter((field) => !isDeepStrictEqual(was[field], now?.[field]))
    const changed = fields.filter((field) => !isExcused(tableOf(key)) && !isExcused(`${tableOf(key)} ${field}`))
    if (changed.length > 0) harm.push(now ? `${key} has another ${changed.join(', ')}` : `${key} is gone`)
  }

  // mailbox shows every test key a sample letter, and no other key. The sandbox stores it with the first such key.
  const isSample = (row: Row) => after.get(`items ${String(row.itemId ?? row.id)}`)?.isTest === true
  const made = [...after].filter(([key, row]) => !before.has(key) && !isExcused(tableOf(key)) && !isSample(row))
  const textOf = (row: Row) => JSON.stringify(row, (_key, value) => (typeof value === 'bigint' ? String(value) : value))
  const namesOf = (row: Row) => `${textOf(row)} ${askedFor.get(row.id)}`.match(/api-quartet-[\da-f]{8}/g) ?? []
  // A row belongs to the new rows that it names, as a mandate does to its agent.
  const lineOf = (row: Row): Row[] => [
    row,
    ...made.flatMap(([, other]) =>
      other !== row && typeof other.id === 'string' && textOf(row).includes(`"${other.id}"`) ? other : [],
    ),
  ]
  const words = new Set(leftovers.flatMap((line) => line.split(/[\s(),:]+/)))
  for (const [key, row] of made) {
    const line = lineOf(row)
    const isListed = line.some((each) => [String(each.id), ...namesOf(each)].some((mark) => words.has(mark)))
    if (!line.some((each) => namesOf(each).length > 0)) harm.push(`${key} lacks the run's name`)
    if (isSwitchedOff(row)) continue
    if (LIVE.test(tableOf(key))) harm.push(`${key} is still live`)
    else if (!isListed) harm.push(`${key} is not listed`)
  }
  return harm
}
