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
    const response = await fetch(url, { ...init, redirect: 'manual' })
    const { status } = response
    const keepsMethod = status === 307 || status === 308 || (init.method === 'GET' && status >= 301 && status <= 303)
    if (!keepsMethod || isFinal(status) || followed === defaults.maxRedirects) return response

    const location = response.headers.get('location')
    const next = location !== null && URL.canParse(location, url) ? new URL(location, url) : undefined
    if (next?.origin !== new URL(url).origin) return response
    await response.body?.cancel()
    url = next.href
  }
}
