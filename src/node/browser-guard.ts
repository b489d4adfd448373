import { isIP } from 'node:net'

export interface Objection {
  status: 400 | 403
  /** A whole sentence. */
  message: string
}

/**
 * Refuses a request from a web page of another site, which could otherwise drive a local server. Only browsers send
 * the headers that show this.
 * `server` starts the message, as in "The sandbox". Gives undefined for a request that may pass.
 */
export function objectToCrossSite(
  header: (lowerCaseName: string) => string | undefined,
  ownOrigin: string,
  server: string,
): Objection | undefined {
  const host = header('host') ?? new URL(ownOrigin).host
  if (!URL.canParse(`http://${host}`)) return { status: 400, message: 'The Host header is not valid.' }
  const url = new URL(`http://${host}`)
  const site = header('sec-fetch-site')
  const origin = header('origin')
  const isCrossSite =
    (site !== undefined && site !== 'same-origin' && site !== 'none') || (origin !== undefined && origin !== url.origin)
  if (isCrossSite) return { status: 403, message: `${server} does not take this request from another site.` }

  // DNS rebinding: a page can point its own domain at 127.0.0.1, and so look same-origin. Such a domain has a dot.
  const { hostname } = url
  const isRebound =
    hostname.includes('.') && !isIP(hostname) && !hostname.endsWith('.localhost') && url.origin !== ownOrigin
  if (!isRebound) return undefined
  return { status: 403, message: `${server} does not take this request under the name ${hostname}. Use its address.` }
}
