import createOpenApiClient, { type Client } from 'openapi-fetch'
import { decodeUtf8, findRounded } from '../contract/exact-json.js'
import { JSON_TYPE, MULTIPART } from '../contract/media-type.js'
import type { Operation } from '../contract/operation.js'
import { baseUrlOf } from '../contract/service.js'
import { UsageError } from '../errors.js'
import { addHeaders, type HeadersInput } from '../util/headers.js'
import { checkOptions, toNames } from '../util/options.js'
import { isPlainObject, kindOf, requireGlobals } from '../util/runtime.js'
import { authHeaders, chooseAuth } from './auth.js'
import { bodyToJson, encodeBody, type EncodedBody, encodeMultipart } from './body.js'
import { addServiceHeaders, type ClientState, type Params } from './call.js'
import { CALL_OPTIONS, type Fetch } from './options.js'
import { fetchRequest } from './redirects.js'
import { readWhole, type ReplyContext, reportDrift } from './reply.js'
import { checkScalar, fillPath } from './url.js'

/** The part of openapi-fetch's options that we look at. */
interface RawOptions extends Omit<RequestInit, 'body' | 'headers'> {
  params?: { path?: Params; query?: Params; header?: HeadersInput }
  body?: unknown
  headers?: unknown
  parseAs?: string
  bodySerializer?: unknown
  querySerializer?: unknown
  fetch?: (request: Request) => Promise<Response>
}

// The options of openapi-fetch and fetch, and those that Node, node-fetch, Deno, Bun, workerd and Next.js add.
const RAW_OPTIONS = toNames(
  (
    'params body headers baseUrl fetch parseAs querySerializer bodySerializer pathSerializer middleware Request ' +
    'signal method cache credentials duplex integrity keepalive mode priority redirect referrer referrerPolicy window ' +
    'dispatcher agent client proxy tls cf next'
  ).split(' '),
)
const PARAMS = toNames(['path', 'query', 'header'])
const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS', 'TRACE']

/** The openapi-fetch client, with credentials, our body encodings, and our checks of arguments and reply size. */
export function createRawClient(client: ClientState): Client<object> {
  const { contract } = client.service
  const find = (method: string, path: string): Operation | undefined =>
    Object.values(contract.operations).find((each) => each.method === method.toUpperCase() && each.path === path)

  const raw = createOpenApiClient<object>({ baseUrl: client.baseUrl })

  raw.use({
    async onRequest({ request, schemaPath, params }) {
      const operation = find(request.method, schemaPath)
      // Credentials stay with the configured host, even if a call names another baseUrl.
      if (!operation || !request.url.startsWith(`${baseUrlOf(operation, client.baseUrl)}/`)) return
      const authentication = chooseAuth(client, operation, params.query ?? {})
      const headers = {
        ...(authentication && (await authHeaders(contract, authentication, client.credentials))),
        ...Object.fromEntries(request.headers),
      }
      addServiceHeaders(headers, client, operation, authentication, {})
      for (const [name, value] of Object.entries(headers)) request.headers.set(name, value)
    },
  })

  const request = raw.request as (method: string, path: string, init: object) => Promise<unknown>
  async function checkedRequest(method: string, path: string, init: RawOptions = {}): Promise<unknown> {
    const operation = find(method, path)
    const id = operation?.id ?? `${method} ${path}`
    requireGlobals('Request', 'TextDecoder')
    checkRawOptions(client, init, id)
    // Checked here because openapi-fetch skips its path serializer when no path value is given at all.
    fillPath(path, init.params?.path ?? {}, operation?.id)

    const { fetch: ownFetch, parseAs = 'json' } = init
    const fetch: Fetch = ownFetch ? (url, each) => ownFetch(new Request(url, each)) : client.fetch
    const context = { client, operation: { id }, maxReplyBytes: client.options.maxReplyBytes }
    const body = init.body === undefined || init.bodySerializer ? undefined : await encode(operation, init.body, id)
    return await request(method, path, {
      ...(operation && { baseUrl: baseUrlOf(operation, client.baseUrl) }),
      ...init,
      ...(body && { bodySerializer: () => body.content }),
      headers: headersFor(init.headers, body),
      async fetch(prepared: Request) {
        const response = await fetchRequest(fetch, prepared, init as RequestInit)
        return parseAs === 'stream' && response.ok ? response : bufferResponse(context, response, parseAs)
      },
    })
  }
  const shortcuts = METHODS.map((method) => [
    method,
    (path: string, init?: RawOptions) => checkedRequest(method, path, init),
  ])
  return { ...raw, ...Object.fromEntries(shortcuts), request: checkedRequest } as Client<object>
}

/** Refuses options that openapi-fetch would silently ignore, and values that it would garble. */
function checkRawOptions(client: ClientState, options: RawOptions, operationId: string): void {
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

// openapi-fetch would send a multipart body as JSON, and its serializer is not told which operation it serves.
function encode(operation: Operation | undefined, body: unknown, id: string): ReturnType<typeof encodeBody> {
  if (kindOf(body) === 'FormData' && (!operation || operation.body?.mediaTypes[0] === MULTIPART)) {
    return encodeMultipart(
      [...(body as FormData)].map(([name, value]) => ({ name, value })),
      id,
    )
  }
  return operation ? encodeBody(operation, body) : { content: bodyToJson(body, id), contentType: JSON_TYPE }
}

// openapi-fetch reads only plain objects and the global Headers, and ignores any other list of headers.
function headersFor(given: RawOptions['headers'], body: EncodedBody | undefined): object {
  const checked: Record<string, string> = {}
  addHeaders(checked, given as HeadersInput)
  // A plain object is passed as it is, because a null in it removes a header that openapi-fetch would add.
  const headers = isPlainObject(given) && !(Symbol.iterator in given) ? given : checked
  if (!body || body.contentType === JSON_TYPE) return headers
  return { ...checked, 'content-type': body.contentType }
}

/** Reads the body up to `maxReplyBytes`, which openapi-fetch would not enforce, and gives a copy of the response. */
async function bufferResponse(context: ReplyContext, response: Response, parseAs: string): Promise<Response> {
  const { status, statusText, url } = response
  const bytes = await readWhole(context, response)
  if (response.ok && /json|text/.test(parseAs)) {
    const { text, losses } = decodeUtf8(bytes)
    reportDrift(context, response, parseAs === 'json' ? [...losses, ...findRounded(text)] : losses, text)
  }
  // The constructor refuses a status above 599, which a server can send, and the 0 of a redirect in a browser.
  const init = { status: Math.min(status || 599, 599), statusText, headers: [...response.headers] }
  const copy = new Response(bytes.length > 0 ? bytes : null, init)
  return Object.defineProperties(copy, { url: { value: url }, status: { value: status } })
}
