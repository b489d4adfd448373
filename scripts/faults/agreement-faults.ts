import { isRecord } from '../../src/util/json.js'
import {
  jsonOf,
  nodesIn,
  otherThan,
  rewrite,
  type OperationFault,
  type Recorded,
  type RecordedOperation,
} from './fault.js'
import type { ProxiedRequest } from './proxy.js'

// These faults are placed by the recorded traffic and the spec's prose, and not by the extensions that the checks use.
// So a filter or an order that the checks do not know of still gets a fault, and shows up as missed.

const NARROWS =
  /^(keeps|narrows)\b|keeps only|left off|to show|period (begins|ends)|^the app's slug|that sold|what it sold|^the store|terms/i
const SORTED = /newest first|oldest first|most recent/i

export function agreementFaults(seen: RecordedOperation): OperationFault[] {
  const kinds = [wrongRecord, longPage, filters, order, updates, listAndGet, totals, statedAgreements, errorCodes]
  return kinds.flatMap((make) => make(seen).map((plant) => ({ mayBeDrift: true, ...plant })))
}

const succeeded = ({ reply }: Recorded): boolean => reply.status < 300
const listsIn = (json: unknown, depth = 1): unknown[][] =>
  [...nodesIn(json, depth)].filter((node) => Array.isArray(node))

/** The object of a reply that has the id which ends the request's path, and the field that holds it. */
function recordIn(json: unknown, { url, operation }: ProxiedRequest): [Record<string, unknown>, string] | undefined {
  const asked = operation?.method === 'GET' && operation.path.endsWith('}') && url.pathname.split('/').at(-1)
  for (const node of nodesIn(json, 1)) {
    const field = Object.keys(node).find((key) => String(node[key]) === asked)
    if (field !== undefined) return [node, field]
  }
  return undefined
}

function wrongRecord({ recorded }: RecordedOperation): OperationFault[] {
  if (!recorded.some(({ request, reply }) => recordIn(jsonOf(reply), request))) return []
  const intercept = rewrite((json, request) => {
    const [record, field] = recordIn(json, request) ?? []
    if (record && field) record[field] = otherThan(record[field])
  })
  return [{ kind: 'another record', caughtBy: /requested_record/, intercept }]
}

function longPage({ source }: RecordedOperation): OperationFault[] {
  const size = source.parameters.find(({ name }) => /^(limit|page_size|per_page)$/.test(name))?.name
  if (!size) return []
  const intercept: OperationFault['intercept'] = (request, forward) => {
    const url = new URL(request.url)
    if (/^\d$/.test(url.searchParams.get(size) ?? ''))
      url.searchParams.set(size, String(Number(url.searchParams.get(size)) + 1))
    return forward({ ...request, url })
  }
  return [{ kind: 'page above its limit', caughtBy: /page_size_conformance/, intercept }]
}

function filters({ source, operation, successes }: RecordedOperation): OperationFault[] {
  if (operation.method !== 'GET' || listsIn(jsonOf(successes[0])).length === 0) return []
  const narrowing = source.parameters.filter(
    ({ description = '', in: place }) => place === 'query' && NARROWS.test(description),
  )
  return narrowing.flatMap(({ name, required, example, schema, description = '' }): OperationFault[] => {
    const common = { place: name, caughtBy: /filter_conformance/ }
    const isAsked = ({ url }: ProxiedRequest): boolean => url.searchParams.has(name)
    const ignored: OperationFault['intercept'] = (request, forward) => {
      const url = new URL(request.url)
      if (required) url.searchParams.set(name, String(example))
      // Removing the parameter would leave on a filter that is on by default.
      else if (schema.default === true && !name.startsWith('include')) url.searchParams.set(name, 'false')
      else url.searchParams.delete(name)
      return forward({ ...request, url })
    }
    const emptied = rewrite((json, request) => {
      if (isAsked(request)) for (const list of listsIn(json)) list.length = 0
    })
    return [
      { ...common, kind: 'ignored filter', intercept: ignored },
      // Without the parameter there is no list to compare with, and no item says what a search should find.
      ...(required || /text/.test(description)
        ? []
        : [{ ...common, kind: 'filter that drops everything', intercept: emptied }]),
    ]
  })
}

function order({ api, source, operation }: RecordedOperation): OperationFault[] {
  const { schemas } = api.spec.document.components
  const prose = new Set([JSON.stringify([source.source.description, source.responses['200']])])
  for (const text of prose)
    for (const [, name = ''] of text.matchAll(/#\/components\/schemas\/(\w+)/g))
      prose.add(JSON.stringify(schemas[name]))
  if (operation.method !== 'GET' || ![...prose].some((text) => SORTED.test(text))) return []
  const intercept = rewrite((json) => listsIn(json, 3).forEach((list) => list.reverse()))
  return [{ kind: 'reversed order', caughtBy: /order_conformance/, intercept }]
}

function updates({ operation, recorded }: RecordedOperation): OperationFault[] {
  const sentBy = (request: ProxiedRequest): [string, unknown][] => {
    const body = jsonOf(request)
    return Object.entries(isRecord(body) ? body : {}).filter(
      ([key, value]) => typeof value !== 'object' && !key.endsWith('id'),
    )
  }
  const forget = (json: unknown, sent: [string, unknown][]): void => {
    for (const node of nodesIn(json, 2))
      for (const [key, value] of sent) if (node[key] === value) node[key] = otherThan(value)
  }
  const isEchoed = ({ request, reply }: Recorded): boolean =>
    [...nodesIn(jsonOf(reply), 1)].some((node) => sentBy(request).some(([key, value]) => node[key] === value))
  if (!['PUT', 'PATCH'].includes(operation.method) || !recorded.filter(succeeded).some(isEchoed)) return []

  let latest: [string, unknown][] = []
  const caughtBy = /written_value|state_transition|ensure_resource_availability/
  return [
    {
      kind: "update's reply with another value",
      caughtBy,
      intercept: rewrite((json, request) => forget(json, sentBy(request))),
    },
    {
      kind: 'update that is not kept',
      caughtBy,
      showsElsewhere: true,
      intercept: (request, forward) => ((latest = sentBy(request)), forward(request)),
      elsewhere: rewrite((json, { method }) => method === 'GET' && forget(json, latest)),
    },
  ]
}

function listAndGet({ operation, recorded, everything }: RecordedOperation): OperationFault[] {
  const items = everything
    .filter((each) => succeeded(each) && each.request.method === 'GET' && each.request.operation !== operation)
    .flatMap(({ reply }) => listsIn(jsonOf(reply)).flat().filter(isRecord))
  for (const { request, reply } of recorded.filter(succeeded)) {
    const [record, id = ''] = recordIn(jsonOf(reply), request) ?? []
    const item = record && items.find((each) => each[id] === record[id])
    const times = Object.keys(item ?? {}).filter((key) => key.endsWith('_at') && record?.[key] === item?.[key])
    if (times.length === 0) continue
    const intercept = rewrite((json, each) => {
      const [own = {}] = recordIn(json, each) ?? []
      for (const key of times) if (typeof own[key] === 'string') own[key] = own[key].replace(/^\d{4}/, '2019')
    })
    return [{ kind: 'get that disagrees with its list', caughtBy: /reply_agreement/, intercept }]
  }
  return []
}

function totals({ operation, successes }: RecordedOperation): OperationFault[] {
  const json = jsonOf(successes[0])
  if (operation.method !== 'GET' || listsIn(json).length === 0) return []
  return ['total', 'count', 'has_more']
    .filter((field) => [...nodesIn(json, 1)].some((node) => field in node))
    .map((field) => ({
      kind: 'wrong total',
      place: field,
      caughtBy: /totals_add_up|paging_consistency/,
      intercept: rewrite((each) => {
        for (const node of nodesIn(each, 1)) if (field in node) node[field] = otherThan(node[field])
      }),
    }))
}

/** No traffic shows that two fields must agree, so these places do come from the extension. */
function statedAgreements({ source }: RecordedOperation): OperationFault[] {
  return (source.source['x-agrees-with'] ?? []).map(({ field }) => {
    const key = field.split('/').at(-1) ?? ''
    const intercept = rewrite((json) => {
      for (const node of nodesIn(json))
        if (node[key] !== undefined && node[key] !== null) node[key] = otherThan(node[key])
    })
    return {
      kind: 'price or balance that disagrees',
      place: key,
      caughtBy: /reply_agreement/,
      showsElsewhere: true,
      intercept,
    }
  })
}

function errorCodes({ api, source, recorded }: RecordedOperation): OperationFault[] {
  const codeOf = (reply: Recorded['reply']): unknown => api.service.readError(jsonOf(reply)).code
  const statuses = new Set(
    recorded.filter(({ reply }) => reply.status >= 400 && codeOf(reply)).map(({ reply }) => reply.status),
  )
  return [...statuses]
    .filter((status) => source.responses[status]?.['x-error-codes'] && !source.responses[status]['x-other-error-codes'])
    .map((status) => ({
      kind: 'unlisted error code',
      place: String(status),
      caughtBy: /error_code_conformance/,
      async intercept(request, forward) {
        const reply = await forward(request)
        const code = reply.status === status && codeOf(reply)
        if (typeof code !== 'string') return reply
        const other = code === code.toUpperCase() ? 'NOT_LISTED' : 'not_listed'
        return { ...reply, body: Buffer.from(reply.body.toString().replaceAll(`"${code}"`, `"${other}"`)) }
      },
    }))
}
