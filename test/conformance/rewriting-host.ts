import { createHash } from 'node:crypto'
import { declaredResponseFor, exactResponseFor, specOf } from '../../src/conformance/judge/api.js'
import { SchemaCursor } from '../../src/conformance/judge/schema-cursor.js'
import { isRecord, parseJson } from '../../src/util/json.js'

// A host that reads the vendor's reference in another way than we did. It goes by the spec's evidence and by the replies
// themselves, and knows nothing of the outlines that the code under test uses.

const guessed = (cursor) => cursor.schemas.length > 0 && cursor.evidence === 'inferred'
const hasFields = (cursor) => cursor.expandedSchemas.some((part) => part.properties)
const namesIn = (cursor) => [...new Set(cursor.expandedSchemas.flatMap((part) => Object.keys(part.properties ?? {})))]
const itemOf = (list) =>
  new SchemaCursor(
    list.document,
    list.expandedSchemas.flatMap((part) => part.items ?? []),
    {},
    list.evidence,
  )

/** The field with the one list of a `list…` reply, or the only field of a reply. */
function mainOf(root, id) {
  const fields = namesIn(root).map((name) => root.child(name))
  const lists = fields.filter((field) => field.isList && hasFields(itemOf(field)))
  if (/^list|^getUsage/.test(id) && lists.length === 1) return lists[0]
  return fields.length === 1 && hasFields(fields[0]) ? fields[0] : undefined
}

function renamed(object, from, to) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key === from ? to : key, value]))
}

/** Each gives the new body, or undefined for a reply that it does not apply to. `pick` chooses by the seed. */
const MOVES = {
  wrap: ({ root, pick }) =>
    guessed(root) && hasFields(root)
      ? { [pick(['data', 'result', 'payload'].filter((key) => !namesIn(root).includes(key)))]: root.value }
      : undefined,
  unwrap: ({ root, main }) => (guessed(root) && main && namesIn(root).length === 1 ? main.value : undefined),
  rename({ root, main, pick }) {
    const name = pick(['rows', 'results', 'data', 'entries'])
    return guessed(root) && main && guessed(main) ? renamed(root.value, main.key, name) : undefined
  },
  'flatten paging'({ root }) {
    const { pagination, ...rest } = root.value
    return guessed(root) && pagination ? { ...rest, ...pagination } : undefined
  },
  'rename id'({ root, main, pick }) {
    const [first] = main?.isList && guessed(itemOf(main)) ? namesIn(itemOf(main)) : []
    if (!/(^|_)id$/.test(first ?? '')) return undefined
    const name = first === 'id' ? pick(['uuid', 'record_id']) : 'id'
    return { ...root.value, [main.key]: main.value.map((item) => renamed(item, first, name)) }
  },
}

const OTHER_CHANGES = {
  'add a field': ({ root }) =>
    guessed(root) && root.listsFields ? { ...root.value, served_from: 'cache' } : undefined,
  'null for empty'({ root }) {
    for (const cursor of [...root.descendants()]) {
      const isEmptyList = Array.isArray(cursor.value) && cursor.value.length === 0
      if (isEmptyList && guessed(cursor)) cursor.parent.value[cursor.key] = null
    }
    return root.value
  },
}

const OTHER_STATUS = { 200: 201, 201: 200, 400: 422, 404: 410, 409: 400, 422: 400 }
const REWRITES = { ...MOVES, ...OTHER_CHANGES }

export interface Rewritten {
  operationId: string
  kind: string
  isMove: boolean
  status: number
  body: unknown
}

/** Gives a function that rewrites a reply, each operation's in the one way that the seed picks for it. */
export function rewriterFor(api, seed: number) {
  const rewritten: Rewritten[] = []
  const kinds = new Map<string, string>()

  function rewrite(operationId: string, status: number, text: string): { status: number; text: string } {
    const pick = (choices, salt = '') =>
      choices[createHash('sha1').update(`${seed} ${operationId} ${salt}`).digest().readUInt16BE() % choices.length]
    const source = specOf(api, operationId)
    const isGuessedStatus = exactResponseFor(source, status)?.['x-evidence'] === 'inferred'
    const otherStatus = isGuessedStatus && !exactResponseFor(source, OTHER_STATUS[status]) && OTHER_STATUS[status]
    if (status >= 400) return { status: (pick([true, false], 'errors') && otherStatus) || status, text }

    const response = declaredResponseFor(source, status)?.response
    const schema = response?.content?.['application/json']?.schema
    if (!schema || !isRecord(parseJson(text))) return { status, text }
    function attempt(kind) {
      if (kind === 'another status') return otherStatus ? { status: otherStatus, body: JSON.parse(text) } : undefined
      const root = new SchemaCursor(api.spec.document, [schema], JSON.parse(text), response['x-evidence'])
      const body = REWRITES[kind]({ root, main: mainOf(root, operationId), pick })
      return body === undefined ? undefined : { status, body }
    }

    if (!kinds.has(operationId))
      kinds.set(operationId, pick([...Object.keys(REWRITES), 'another status'].filter(attempt), 'kind'))
    const kind = kinds.get(operationId)
    const reply = attempt(kind)
    if (!reply || (reply.status === status && JSON.stringify(reply.body) === text)) return { status, text }
    rewritten.push({ operationId, kind, isMove: kind in MOVES, ...reply })
    return { status: reply.status, text: JSON.stringify(reply.body) }
  }

  async function rewriteResponse(operationId: string, response: Response): Promise<Response> {
    if (!response.headers.get('content-type')?.startsWith('application/json')) return response
    const { status, text } = rewrite(operationId, response.status, await response.text())
    const headers = [...response.headers].filter(([name]) => name !== 'content-length')
    return new Response(text, { status, headers })
  }
  return { rewritten, rewrite, rewriteResponse }
}

/** `REWRITE_SEEDS=50` makes the tests try harder. */
export const SEEDS = Array.from({ length: Number(process.env.REWRITE_SEEDS ?? 1) }, (_, index) => index + 1)
