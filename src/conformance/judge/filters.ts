import type { ListFilter } from '../../spec/lists.js'
import { instantOf, isSameValue, TIME_TOLERANCE_MS } from './compare.js'

interface Match {
  /** Completes "expected …", given the parameter's name. */
  words: (name: string) => string
  /** Undefined where the two cannot be compared. */
  holds: (asked: unknown, field: unknown) => boolean | undefined
}

const DAY_MS = 24 * 60 * 60 * 1000

const texts =
  (holds: (asked: string, field: string) => boolean): Match['holds'] =>
  (asked, field) =>
    typeof field === 'string' ? holds(String(asked).toLowerCase(), field.toLowerCase()) : undefined

/** Compares times. A date without a time gets two days of slack, since its zone and its time of day are unknown. */
const times =
  (holds: (laterMs: number, slackMs: number) => boolean): Match['holds'] =>
  (asked, field) => {
    const [edge, instant] = [instantOf(asked), instantOf(field)]
    if (edge === undefined || instant === undefined) return undefined
    return holds(instant - edge, String(asked).includes(':') ? TIME_TOLERANCE_MS : 2 * DAY_MS)
  }

export const MATCHES: Record<ListFilter['match'], Match> = {
  equals: { words: (name) => `the ${name} that was asked for`, holds: isSameValue },
  includes: {
    words: (name) => `a list with the ${name} that was asked for`,
    holds: (asked, field) => (Array.isArray(field) ? field.some((each) => isSameValue(asked, each)) : undefined),
  },
  prefix: {
    words: (name) => `a value within the ${name} that was asked for`,
    holds: texts((asked, field) => field.startsWith(asked)),
  },
  hostname: {
    words: (name) => `the ${name} that was asked for`,
    holds: texts((asked, field) => asked === '@' || `${field}.`.startsWith(asked.trim().replace(/\.?$/, '.'))),
  },
  // A search may match text that the item does not show, so no item can be called wrong.
  search: { words: (name) => `only items that have the text of ${name}`, holds: () => undefined },
  null: { words: (name) => `null, as ${name} asks`, holds: (_asked, field) => field === null },
  from: { words: (name) => `a time that is not before ${name}`, holds: times((later, slack) => later > -slack) },
  until: { words: (name) => `a time that is not after ${name}`, holds: times((later, slack) => later < slack) },
}

/** Whether an item's field passes a filter that was given the value `asked`. Undefined if that cannot be known. */
export function passes({ match, when }: ListFilter, asked: unknown, field: unknown): boolean | undefined {
  const applies = asked !== undefined && (when === undefined || when === asked)
  return applies && field !== undefined ? MATCHES[match].holds(asked, field) : undefined
}
