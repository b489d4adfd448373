import type { Dispatcher } from 'undici'
import { UsageError } from '../errors.js'

type Variables = Readonly<Record<string, string | undefined>>

// undici's timeouts are off, since an AI model may take minutes to start its reply. The caller has its own timeout.
const NO_TIMEOUTS = { headersTimeout: 0, bodyTimeout: 0 }

const read = (env: Variables, name: string): string => env[name.toLowerCase()] || env[name] || ''

function proxyUrl(env: Variables, name: string): string {
  const text = read(env, name).trim()
  // curl takes a bare host and port too.
  const url = text === '' || text.includes('://') ? text : `http://${text}`
  // The message leaves the value out, since it may hold a password.
  if (url !== '' && !(URL.canParse(url) && /^(https?|socks5?):/i.test(url)))
    throw new UsageError(`${name} must be the URL of a proxy, such as http://proxy.example.com:3128.`)
  return url
}

/** Connects through the proxy that HTTPS_PROXY or HTTP_PROXY names, unless NO_PROXY lists the host. */
export async function createDispatcher(env: Variables): Promise<Dispatcher> {
  const proxies = { httpProxy: proxyUrl(env, 'HTTP_PROXY'), httpsProxy: proxyUrl(env, 'HTTPS_PROXY') }
  const { EnvHttpProxyAgent } = await import('undici')
  // Many proxies refuse to tunnel to port 80.
  return new EnvHttpProxyAgent({ ...proxies, noProxy: read(env, 'NO_PROXY'), proxyTunnel: false, ...NO_TIMEOUTS })
}

/** A `fetch` that honours those variables, or undefined if none names a proxy. */
export async function proxiedFetch(
  env: Variables,
): Promise<((url: string, init: RequestInit) => Promise<Response>) | undefined> {
  if (!read(env, 'HTTP_PROXY') && !read(env, 'HTTPS_PROXY')) return undefined
  const [dispatcher, undici] = await Promise.all([createDispatcher(env), import('undici')])
  // Node's built-in fetch may come from another version of undici, which would not work with this dispatcher.
  return (url, init) => undici.fetch(url, { ...(init as object), dispatcher })
}
