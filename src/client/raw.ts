import createOpenApiClient, { type Client } from 'openapi-fetch'
import { FORM, MULTIPART } from '../contract/media-type.js'
import type { Operation } from '../contract/operation.js'
import { baseUrlOf } from '../contract/service.js'
import { authHeaders, createAuthChooser } from './auth.js'
import { toForm, toJson, toMultipart } from './body.js'
import { addServiceHeaders, type ClientState, type Params } from './call.js'
import type { Fetch } from './options.js'
import { fetchRequest } from './redirects.js'
import { fillPath } from './url.js'

interface Init extends Omit<RequestInit, 'body' | 'headers'> {
  params?: { path?: Params }
  fetch?: (request: Request) => Promise<Response>
}

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS', 'TRACE']

/** The openapi-fetch client, with credentials, our body encodings and our guards on paths and redirects. */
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
      const authentication = createAuthChooser(client.service, operation, client.credentials)(params.query ?? {})
      const headers = {
        ...(authentication && (await authHeaders(contract, authentication, client.credentials))),
        ...Object.fromEntries(request.headers),
      }
      addServiceHeaders(headers, client, operation, authentication, {})
      for (const [name, value] of Object.entries(headers)) request.headers.set(name, value)
    },
  })

  const request = raw.request as (method: string, path: string, init: object) => Promise<unknown>
  async function guarded(method: string, path: string, init: Init = {}): Promise<unknown> {
    const operation = find(method, path)
    // Checked here because openapi-fetch skips its path serializer when no path value is given at all.
    fillPath(path, init.params?.path ?? {}, operation?.id)
    const { fetch: ownFetch } = init
    const fetch: Fetch = ownFetch ? (url, each) => ownFetch(new Request(url, each)) : client.fetch
    return await request(method, path, {
      ...(operation && { baseUrl: baseUrlOf(operation, client.baseUrl), ...encoderOf(operation) }),
      ...init,
      fetch: (prepared: Request) => fetchRequest(fetch, prepared, init),
    })
  }
  const shortcuts = METHODS.map((method) => [method, (path: string, init?: Init) => guarded(method, path, init)])
  return { ...raw, ...Object.fromEntries(shortcuts), request: guarded } as Client<object>
}

// openapi-fetch would send a multipart body as JSON, and its serializer is not told which operation it serves.
function encoderOf(operation: Operation): object {
  const mediaType = operation.body?.mediaTypes[0]
  if (mediaType === MULTIPART) {
    return { bodySerializer: (body: unknown) => (body instanceof FormData ? body : toMultipart(operation, body)) }
  }
  if (mediaType !== FORM) return { bodySerializer: (body: unknown) => toJson(body, operation.id) }
  return {
    bodySerializer: (body: unknown) => toForm(operation, body).toString(),
    middleware: [{ onRequest: ({ request }: { request: Request }) => void request.headers.set('content-type', FORM) }],
  }
}
