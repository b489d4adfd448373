import { openBody } from '../util/read-body.js'
import { parseUrl } from '../util/runtime.js'
import { defaults, type Fetch } from './options.js'

/**
 * Fetches, following only redirects that stay on the origin and keep the method. Any other redirect is returned.
 * fetch itself would hand custom headers such as X-API-Key, and the body, to whatever host a redirect names.
 */
export async function fetchWithinOrigin(
  fetch: Fetch,
  firstUrl: string,
  init: RequestInit,
  isFinal: (status: number) => boolean = () => false,
): Promise<Response> {
  let url = firstUrl
  for (let followed = 0; ; followed++) {
    const response = await fetchOnce(fetch, url, { ...init, redirect: 'manual' })
    const { status } = response
    const keepsMethod = status === 307 || status === 308 || (init.method === 'GET' && status >= 301 && status <= 303)
    if (!keepsMethod || isFinal(status) || followed === defaults.maxRedirects) return response

    const location = response.headers.get('location')
    const next = location === null ? undefined : parseUrl(location, url)
    if (next?.origin !== new URL(url).origin) return response
    openBody(response).cancel()
    url = next.href
  }
}

interface DenoRuntime {
  createHttpClient?(options: { poolMaxIdlePerHost: number }): { close(): void }
}

/** Deno's fetch sends a request again when a pooled connection dies under it, so there a write gets a new one. */
async function fetchOnce(fetch: Fetch, url: string, init: RequestInit): Promise<Response> {
  const { Deno } = globalThis as { Deno?: DenoRuntime }
  const client =
    init.method === 'GET' || 'client' in init ? undefined : Deno?.createHttpClient?.({ poolMaxIdlePerHost: 0 })
  try {
    return await fetch(url, client ? ({ ...init, client } as RequestInit) : init)
  } finally {
    // The reply's body can still be read after this.
    client?.close()
  }
}

/** `fetchWithinOrigin` for a `Request`. `init` is passed too, because a `Request` drops non-standard options. */
export async function fetchRequest(fetch: Fetch, request: Request, init: RequestInit = {}): Promise<Response> {
  const { url, method, headers, redirect } = request
  // A Request's own signal stops working when the Request is garbage-collected, which can happen during a long stream.
  const signal = init.signal ?? request.signal
  // Firefox lacks request.body, so the length tells whether there is a body.
  const bytes = await request.arrayBuffer()
  const body = bytes.byteLength > 0 ? bytes : undefined
  return fetchWithinOrigin(fetch, url, { ...init, method, headers, signal, body }, () => redirect !== 'follow')
}
