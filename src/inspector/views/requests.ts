import type { Activity } from '../../sandbox/core/inspector/types.js'
import type { LoggedBody, LoggedRequest } from '../../sandbox/core/log-types.js'
import { read } from '../api.js'
import { badge, codeBlock, empty, definitionList, notice, section, statusBadge } from '../components.js'
import { toCurl } from '../curl.js'
import { type Child, fill, h } from '../dom.js'
import { count, dateTime, size, time } from '../format.js'
import { type Item, List } from '../list.js'
import type { ViewContext, View } from '../view.js'

type Row = Activity['requests'][number]

export function requestsView({ overview }: ViewContext): View {
  const whenEmpty = empty('No requests yet', 'Point your app at ', h('code', {}, overview.baseUrl), '.')
  const list = new List('requests', 'Filter: POST 4xx orders', whenEmpty)
  let items: (Item & { position: number })[] = []
  list.show(items)
  return {
    name: 'requests',
    list,
    hint: 'Choose a request to see its bodies and a curl line.',
    update({ requests, oldest }) {
      if (requests.length > 0) {
        items = [...requests.map(toItem).reverse(), ...items.filter(({ position }) => position >= oldest)]
        list.show(items)
      }
      return items.length > 0 ? badge('plain', items.length.toLocaleString()) : undefined
    },
    open(position) {
      const element = h('article')
      return {
        element,
        async refresh() {
          if (element.hasChildNodes()) return
          fill(element, ...describe(await read<LoggedRequest>('request', { position }), overview.variables))
        },
      }
    },
  }
}

const target = ({ path, query }: Pick<Row, 'path' | 'query'>): string => path + (query && `?${query}`)

function toItem(row: Row): Item & { position: number } {
  const { position, at, method, status, operationId, requestId, cause, durationMs } = row
  const statusClass = status && `${Math.floor(status / 100)}xx`
  return {
    position,
    key: String(position),
    text: [method, target(row), status, statusClass, operationId, requestId, cause].join(' '),
    draw: () => [
      statusBadge(status),
      h('span', { class: 'title mono' }, h('b', {}, method), ` ${target(row)}`),
      h('time', {}, time(at)),
      h('span', { class: cause ? 'more bad' : 'more' }, cause ?? `${operationId ?? method} · ${durationMs} ms`),
    ],
  }
}

function describe(request: LoggedRequest, variables: readonly string[]): Child[] {
  const { method, status, cause, operationId, requestId, at, durationMs } = request
  const { command, notes } = toCurl(request, variables)
  return [
    h('h2', { class: 'mono' }, statusBadge(status), h('span', {}, `${method} ${target(request)}`)),
    h('p', { class: 'byline' }, [operationId, requestId, dateTime(at), `${durationMs} ms`].filter(Boolean).join(' · ')),
    cause && notice('bad', cause),
    message('Request', request.requestHeaders, request.requestBody),
    status !== null && message('Response', request.responseHeaders, request.responseBody),
    section('curl', notes.join(' '), codeBlock(command, false)),
  ]
}

function message(title: string, headers: Record<string, string>, body: LoggedBody | null): Node {
  const extent = body && size(body.bytes) + (body.isTruncated ? ', of which the start was kept' : '')
  return section(
    title,
    extent ?? 'no body',
    h(
      'details',
      {},
      h('summary', {}, count(Object.keys(headers).length, 'header')),
      definitionList(headers, 'facts mono'),
    ),
    body && (body.text === null ? notice('plain', 'The body is not text.') : codeBlock(body.text)),
  )
}
