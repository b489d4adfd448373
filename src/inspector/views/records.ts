import type { TablePage } from '../../sandbox/core/inspector/types.js'
import { read } from '../api.js'
import { empty, jsonBlock } from '../components.js'
import { fill, h } from '../dom.js'
import { dateTime } from '../format.js'
import { List } from '../list.js'
import type { Detail, View } from '../view.js'

type Row = TablePage['rows'][number]

const PAGE_SIZE = 25

export function recordsView(): View {
  const list = new List('records', 'Filter the tables', empty('No tables', 'This sandbox keeps no records.'))
  return {
    name: 'records',
    list,
    hint: 'Choose a table to see what the account holds.',
    update({ tables }) {
      list.show(
        tables.map(({ name, size }) => ({
          key: name,
          text: `${name} ${size}`,
          draw: () => [
            h('span', { class: size === 0 ? 'title faint' : 'title' }, name),
            h('small', {}, size?.toLocaleString()),
          ],
        })),
      )
      return undefined
    },
    open: openTable,
  }
}

function openTable(name: string): Detail {
  let [offset, size, shown] = [0, 0, '']
  const expanded = new Set<unknown>()
  const [range, content] = [h('small', { role: 'status' }), h('div')]
  const turn = (label: string, by: number): HTMLElement => {
    const click = (): void => {
      if (offset + by < 0 || offset + by >= size) return
      offset += by
      refresh().catch(() => {})
    }
    return h('button', { click }, label)
  }
  const [newer, older] = [turn('Newer', -PAGE_SIZE), turn('Older', PAGE_SIZE)]
  const pager = h('div', { class: 'pager', hidden: true }, range, newer, older)

  async function refresh(): Promise<void> {
    const asked = offset
    const page = await read<TablePage>('table', { name, offset, limit: PAGE_SIZE })
    const text = JSON.stringify([offset, page])
    if (asked !== offset || text === shown) return
    shown = text
    if (page.size === null) return fill(content, jsonBlock(page.rows[0]))
    size = page.size
    if (offset > 0 && offset >= size) {
      offset = 0
      return refresh()
    }
    pager.hidden = size === 0
    range.textContent = `${offset + 1}–${offset + page.rows.length} of ${size.toLocaleString()}`
    newer.ariaDisabled = offset === 0 ? 'true' : null
    older.ariaDisabled = offset + PAGE_SIZE >= size ? 'true' : null
    fill(content, size > 0 ? grid(page.rows, expanded) : empty('No records', 'They appear here as they are made.'))
  }
  return { element: h('article', { class: 'wide' }, h('header', {}, h('h2', {}, name), pager), content), refresh }
}

function grid(rows: Row[], expanded: Set<unknown>): Node {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))].filter((column) => column !== 'id')
  const body = rows.flatMap((row) => {
    const whole = h('td', { colspan: columns.length + 1 })
    const wholeRow = h('tr', { class: 'whole' }, whole)
    const button = h('button', {}, String(row.id))
    // Hidden ids all look the same, so the whole row is the key.
    const key = row.id === '[hidden]' ? JSON.stringify(row) : row.id
    const draw = (): void => {
      const isOpen = expanded.has(key)
      button.ariaExpanded = String(isOpen)
      wholeRow.hidden = !isOpen
      fill(whole, isOpen && jsonBlock(row))
    }
    const toggle = (): void => {
      // Dragging over a cell to copy it also ends in a click.
      if (getSelection()?.isCollapsed === false && document.activeElement !== button) return
      if (!expanded.delete(key)) expanded.add(key)
      draw()
    }
    draw()
    const cells = columns.map((column) => cell(column, row[column]))
    return [h('tr', { click: toggle }, h('th', { scope: 'row' }, button), ...cells), wholeRow]
  })
  const head = h('tr', {}, ...['id', ...columns].map((column) => h('th', { scope: 'col' }, column)))
  return h('div', { class: 'grid' }, h('table', {}, h('thead', {}, head), h('tbody', {}, ...body)))
}

function cell(column: string, value: unknown): Node {
  const isTime = column.endsWith('At') && typeof value === 'number' && !Number.isNaN(new Date(value).getTime())
  const text = isTime ? dateTime(value) : typeof value === 'string' ? value : JSON.stringify(value)
  return h('td', { class: typeof value === 'object' && 'faint' }, text)
}
