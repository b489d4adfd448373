import createOpenApiClient, { type Client } from 'openapi-fetch'
import { FORM, MULTIPART } from '../contract/media-type.js'
import type { Operation } from '../contract/operation.js'
import { authHeaders, createAuthChooser } from './auth.js'
import { toForm, toJson, toMultipart } from './body.js'
import { addServiceHeaders, type ClientState } from './call.js'
import { fetchWithinOrigin } from './redirects.js'
import { fillPath } from './url.js'

type Init = { body?: unknown; bodySerializer?: unknown } | undefined

/** The openapi-fetch client, with credentials, our body encodings and our guards on paths and redirects. */
export function createRawClient(client: ClientState): Client<object> {
  const { contract } = client.service
  const find = (method: string, path: string): Operation | undefined =>
    Object.values(contract.operations).find((each) => each.method === method.toUpperCase() && each.path === path)

  const raw = createOpenApiClient<object>({
    baseUrl: client.baseUrl,
    pathSerializer: fillPath,
    fetch: (request) => fetchRequest(client, request),
  })

  raw.use({
    async onRequest({ request, schemaPath, params }) {
      const operation = find(request.method, schemaPath)
      // Credentials stay with the configured host, even if a call names another baseUrl.
      if (!operation || !request.url.startsWith(`${client.baseUrl}/`)) return
      const authentication = createAuthChooser(client.service, operation, client.credentials)(params.query ?? {})
      const headers = {
        ...(authentication && (await authHeaders(contract, authentication, client.credentials))),
        ...Object.fromEntries(request.headers),
      }
      addServiceHeaders(headers, client, operation, authentication, {})
      for (const [name, value] of Object.entries(headers)) request.headers.set(name, value)
    },
  })

  // openapi-fetch would send a multipart body as JSON, and its serializer is not told which operation it serves.
  const request = raw.request as (method: string, path: string, init: object) => Promise<unknown>
  function encoding(method: string, path: string, init: Init): Promise<unknown> {
    const operation = find(method, path)
    return request(method, path, { ...(operation && encoderOf(operation)), ...init })
  }
  const shortcuts = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => [
    method,
    (path: string, init: Init) => encoding(method, path, init),
  ])
  return { ...raw, ...Object.fromEntries(shortcuts), request: encoding } as Client<object>
}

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

/** Sends a `Request` through the client's fetch, under the same rule on redirects as any call. */
export async function fetchRequest(
  { fetch }: Pick<ClientState, 'fetch'>,
  request: Request,
  ownSignal?: AbortSignal | null,
): Promise<Response> {
  const { url, method, headers, redirect } = request
  // A Request's signal stops following the caller's once the Request is collected, which a long stream outlives.
  const signal = ownSignal ?? request.signal
  const body = request.body && (await request.arrayBuffer())
  return fetchWithinOrigin(fetch, url, { method, headers, signal, body }, () => redirect === 'manual')
}
