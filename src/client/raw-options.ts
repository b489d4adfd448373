import { UsageError } from '../errors.js'
import { addHeaders, type HeadersInput } from '../util/headers.js'
import { checkOptions } from '../util/options.js'
import { isPlainObject } from '../util/runtime.js'
import type { ClientState, Params } from './call.js'
import { CALL_OPTIONS } from './options.js'
import { checkScalar } from './url.js'

/** The part of openapi-fetch's options that we look at. */
export interface RawOptions extends Omit<RequestInit, 'body' | 'headers'> {
  params?: { path?: Params; query?: Params; header?: HeadersInput }
  body?: unknown
  headers?: unknown
  parseAs?: string
  bodySerializer?: unknown
  querySerializer?: unknown
  fetch?: (request: Request) => Promise<Response>
}

const namesOf = (list: string): object => Object.fromEntries(list.split(' ').map((name) => [name, true]))

// Those of openapi-fetch, those of fetch, and what Node, node-fetch, Deno, Bun, workerd and Next.js add to fetch.
const RAW_OPTIONS = namesOf(
  'params body headers baseUrl fetch parseAs querySerializer bodySerializer pathSerializer middleware Request ' +
    'signal method cache credentials duplex integrity keepalive mode priority redirect referrer referrerPolicy window ' +
    'dispatcher agent client proxy tls cf next',
)
const PARAMS = namesOf('path query header')

/** Refuses what openapi-fetch would pass over, or send as something else. */
export function checkRawOptions(client: ClientState, options: RawOptions, operationId: string): void {
  checkOptions(
    'A raw call',
    options,
    RAW_OPTIONS,
    { place: 'in params', names: PARAMS },
    { place: 'to the typed methods; a raw call takes a signal and headers', names: CALL_OPTIONS },
    { place: 'in createClient', names: client.optionNames, given: client.options },
  )
  const { params = {}, querySerializer } = options
  checkOptions('params', params, PARAMS, { place: 'beside params', names: RAW_OPTIONS })
  addHeaders({}, params.header, operationId)
  if (typeof querySerializer === 'function') return

  const { query = {} } = params
  if (!isPlainObject(query)) throw new UsageError('params.query must be a plain object.', { operationId })
  for (const [name, value] of Object.entries(query)) {
    const items = isPlainObject(value) ? Object.values(value) : [value].flat()
    for (const item of items) checkScalar(name, item ?? '', operationId)
  }
}
