import type { Rows } from '../core/table.js'
import type { Stamp } from './entities.js'
import { invalid } from './errors.js'

// The vendor publishes no default page size, and a maximum only for the list of agents.
export const DEFAULT_PAGE_SIZE = 20
const LARGEST_PAGE = 100

/** One page, newest first. */
export function cursorPage<Row extends Stamp, Item>(
  rows: Pick<Rows<Row>, 'size' | 'newest'> & { between(field: 'sequence', from: number, to: number): Rows<Row> },
  { limit = DEFAULT_PAGE_SIZE, cursor }: { limit?: number; cursor?: string },
  toItem: (row: Row) => Item,
): { items: Item[]; next_cursor: string | null } {
  if (cursor && !/^before_\d+$/.test(cursor)) throw invalid('The cursor is not one that this list gave out.')
  const rest = cursor ? rows.between('sequence', 0, Number(cursor.slice('before_'.length)) - 1) : rows
  const page = rest.newest(Math.min(limit, LARGEST_PAGE))
  return {
    items: page.map(toItem),
    next_cursor: rest.size > page.length ? `before_${page.at(-1)?.sequence}` : null,
  }
}
