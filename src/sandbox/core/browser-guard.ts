import { isIP } from 'node:net'
import { Refusal } from './refusal.js'
import type { HeaderReader } from './service.js'

/** Keeps a web page that the user happens to have open from driving the sandbox. Other programs send none of this. */
export function refuseCrossSite(header: HeaderReader, ownOrigin: string): void {
  const host = header('host') ?? new URL(ownOrigin).host
  if (!URL.canParse(`http://${host}`)) throw new Refusal(400, 'The Host header is not valid.')
  const url = new URL(`http://${host}`)
  const site = header('sec-fetch-site')
  const origin = header('origin')
  const isForeign =
    (site !== undefined && site !== 'same-origin' && site !== 'none') || (origin !== undefined && origin !== url.origin)
  // A hostile page can point its own name at 127.0.0.1 and so look same-origin. It needs a public name, with a dot.
  const { hostname } = url
  const isRebound =
    hostname.includes('.') && !isIP(hostname) && !hostname.endsWith('.localhost') && url.origin !== ownOrigin
  if (isForeign) throw new Refusal(403, 'The sandbox does not take this request from another site.')
  if (isRebound)
    throw new Refusal(403, `The sandbox does not take this request under the name ${hostname}. Use its address.`)
}
