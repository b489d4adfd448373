import type { Pagination } from '../../../generated/mailbox/stock/schemas.js'
import type { Keyed, Rows } from '../core/table.js'
import { pagination } from './serializers.js'

// Folds to upper case, so that ß matches SS and the two lower-case sigmas match each other.
export const fold = (text: string): string => text.normalize().toUpperCase()

/** The terms of a query, with their letter case folded. */
export function readSearch(query = ''): string[] {
  return fold(query).match(/\S+/g) ?? []
}

/** One page of the rows that contain every term. Without terms, only that page's rows are read. */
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
