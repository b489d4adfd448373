import { curlArguments, type CurlRequest } from '../../spec/curl.js'
import type { LoadedApi } from '../judge/api.js'
import type { SentRequest } from '../judge/exchange.js'
import type { Secrets } from '../judge/secrets.js'
import type { AccountValues } from './account-values.js'
import { parseRequestBody } from './requests.js'

/** The shell lines that repeat a request: any that compute a signature, then the groups of the curl command. */
export async function curlFor(
  { shellSignature }: Pick<LoadedApi, 'shellSignature'>,
  request: SentRequest,
  secrets: Secrets,
  accountValues?: AccountValues,
): Promise<{ setup: string[]; command: string[] }> {
  const headers = { ...request.headers }
  const computed = Object.entries(shellSignature?.headers ?? {}).filter(([name]) => name in headers)
  // The shell computes a new signature, because the one that was sent is secret until it expires, and then useless.
  const placeholders = computed.map(([name, variable]) => [(headers[name] = `<${variable}>`), variable] as const)
  const plain = { ...request, headers, body: await bodyForCurl(request) }
  const hidden = accountValues?.hideIn(plain) ?? { request: plain, placeholders: [] }
  return {
    setup: placeholders.length > 0 ? [...(shellSignature?.setup ?? [])] : [],
    command: curlArguments(hidden.request, [...placeholders, ...hidden.placeholders, ...secrets.entries()]),
  }
}

async function bodyForCurl(request: SentRequest): Promise<CurlRequest['body']> {
  if (typeof request.body !== 'object') return request.body
  const form = new FormData()
  for (const [name, value] of (await parseRequestBody(request))?.fields ?? []) form.append(name, value)
  return form
}

export function onOneLine({ setup, command }: { setup: string[]; command: string[] }): string {
  return [...setup, command.join(' ')].join('; ')
}
