import { authHeaders } from '../../client/auth.js'
import { createClientState } from '../../client/create-client.js'
import { fetchRequest } from '../../client/redirects.js'
import { UsageError } from '../../errors.js'
import type { OptionNames } from '../../util/options.js'
import type { BteloService } from './define-service.js'
import type { BteloOptions } from './options.js'

export type SigningFetchOptions = Pick<BteloOptions, 'integrationId' | 'secret' | 'product' | 'baseUrl' | 'fetch'>

export type SigningFetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

const SIGNING_OPTIONS: OptionNames<SigningFetchOptions> = {
  integrationId: true,
  secret: true,
  product: true,
  baseUrl: true,
  fetch: true,
}

export function createSigningFetchFor(service: BteloService, options: SigningFetchOptions): SigningFetch {
  const { hmac } = service.authMethods
  const client = createClientState(service, options, 'createSigningFetch', SIGNING_OPTIONS)
  const { credentials } = client
  const { origin } = new URL(client.baseUrl)
  for (const option of hmac.needs) credentials.require(option, 'createSigningFetch')

  return async (input, init) => {
    const request = new Request(input, init)
    const target = new URL(request.url)
    // The openai package probes a custom fetch with a data: URL.
    if (target.protocol === 'data:') return fetch(request)
    // The signature covers neither URL nor body, so whoever received it could use it for five minutes.
    if (target.origin !== origin) {
      throw new UsageError(
        `This fetch signs only for ${origin}, not for ${target.origin}. Give both the same base URL.`,
      )
    }

    request.headers.delete('authorization')
    request.headers.delete('x-api-key')
    const signature = await authHeaders(service.contract, { method: hmac, schemes: hmac.schemes }, credentials)
    for (const [name, value] of Object.entries(signature)) request.headers.set(name, value)
    const product = credentials.get('product')
    if (product && !request.headers.has('btelo-product')) request.headers.set('btelo-product', product)
    return fetchRequest(client.fetch, request, init)
  }
}
