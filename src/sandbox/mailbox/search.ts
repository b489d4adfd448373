import type { Pagination } from '../../../generated/mailbox/schemas.js'
import type { Keyed, Rows } from '../core/table.js'
import { pagination } from './serializers.js'

// To upper case, so that ß meets SS and the two lower-case sigmas meet each other.
export const fold = (text: string): string => text.normalize().toUpperCase()

/** The terms of a query, with their letter case folded. */
export function readSearch(query = ''): string[] {
  return fold(query).match(/\S+/g) ?? []
}

/** One page of the rows in whose texts every term occurs. Without terms, no row but those of the page is looked at. */
export function newestPage<Row extends Keyed>(
  rows: Rows<Row>,
  page: { limit: number; offset: number },
  terms: string[],
  textsOf: (row: Readonly<Row>) => (string | null)[],
): { rows: Readonly<Row>[]; pagination: Pagination } {
  if (terms.length === 0) return { rows: rows.newest(page.limit, page.offset), pagination: pagination(rows.size, page) }
  const matches = rows.newest().filter((row) => {
    const text = fold(textsOf(row).join('\n'))
    return terms.every((term) => text.includes(term))
  })
  return { rows: matches.slice(page.offset, page.offset + page.limit), pagination: pagination(matches.length, page) }
}
