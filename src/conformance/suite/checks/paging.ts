import { valueAt } from '../../../contract/json.js'
import type { Operation, Paging } from '../../../contract/operation.js'
import type { NewFinding } from '../../judge/judgement.js'
import type { JudgedExchange } from '../gate/gate.js'
import { Skipped } from '../stops.js'
import { exampleRequest, fail, isGuess, requireSuccess, type Run, type Trial } from './check.js'

const SMALL_PAGE = 2
const PAGES_WALKED = 3

interface Page {
  exchange: JudgedExchange
  ids: unknown[]
}

type FetchPage = (params: Record<string, unknown>) => Promise<Page>

/** Walks a list's first pages by hand, since the client's own paging would hide a repeat. */
export async function checkPaging(
  run: Run,
  trial: Trial,
  { id, paging }: Operation,
  params: Readonly<Record<string, unknown>>,
  excuse?: string,
): Promise<void> {
  if (!paging) throw new Error(`${id} does not page.`)
  const fetchPage: FetchPage = async (extra) => {
    const exchange = await run.gate.send(trial, await exampleRequest(run, id, { ...params, ...extra }))
    requireSuccess(run, exchange, excuse)
    const items = valueAt(exchange.json, paging.items)
    if (!Array.isArray(items)) throw new Skipped(`the reply has no list at ${paging.items}`)
    return { exchange, ids: items.map((item) => valueAt(item, paging.itemId ?? '/id') ?? JSON.stringify(item)) }
  }

  // A live list can change between two pages. A fault is still there the second time.
  const fault = (await findFault(paging, fetchPage)) && (await findFault(paging, fetchPage))
  if (!fault) return
  const parameter = run.subject.spec.operations.get(id)?.parameters.find(({ name }) => name === paging.parameter)
  const severity = isGuess(run, parameter) ? 'drift' : 'failure'
  fail(fault.exchange, { check: 'paging_consistency', severity, ...fault.finding })
}

async function findFault(
  paging: Paging,
  fetchPage: FetchPage,
): Promise<{ exchange: JudgedExchange; finding: Omit<NewFinding, 'check'> } | undefined> {
  const { style, parameter, sizeParameter } = paging
  const size = (items: number): Record<string, number> => (sizeParameter ? { [sizeParameter]: items } : {})
  const whole = sizeParameter ? await fetchPage(size(SMALL_PAGE * PAGES_WALKED)) : undefined
  const seen = new Set<unknown>()
  let position: unknown

  for (let number = 1; ; number++) {
    const { exchange, ids } = await fetchPage({ ...size(SMALL_PAGE), [parameter]: position })
    const fault = (pointer: string, expected: string, received: string) => ({
      exchange,
      finding: { pointer, expected, received },
    })
    for (const [index, id] of ids.entries()) {
      const pointer = `${paging.items}/${index}`
      if (seen.has(id)) return fault(pointer, 'an item that no page has had', 'one that an earlier page had')
      const listed = whole?.ids[seen.size]
      if (listed !== undefined && listed !== id)
        return fault(pointer, 'the item that one large page has here', 'another')
      seen.add(id)
    }

    const [next, total, hasMore] = [paging.next, paging.total, paging.hasMore].map(
      (pointer) => pointer && valueAt(exchange.json, pointer),
    )
    position = style === 'cursor' ? next : style === 'page' ? number + 1 : seen.size
    const saysMore = style === 'cursor' ? !!next : (hasMore ?? (typeof total === 'number' && seen.size < total))
    if (saysMore && number < PAGES_WALKED) continue

    const known = Math.max(whole?.ids.length ?? 0, !saysMore && typeof total === 'number' ? total : 0)
    if (seen.size < known) return fault(paging.items, `${known} items in all`, `${seen.size}`)
    if (number === 1) throw new Skipped('the list fits on one page')
    return undefined
  }
}
