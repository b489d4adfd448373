import { curlArguments, type CurlRequest } from '../../spec/curl.js'
import { isRecord, parseJson } from '../../util/json.js'
import type { LoadedApi } from '../judge/api.js'
import type { SentRequest } from '../judge/exchange.js'
import { isIdField, isImpersonal, stringsIn } from '../judge/privacy.js'
import { variableFor, type Secrets } from '../judge/secrets.js'
import { parseRequestBody } from './requests.js'

/** The shell lines that repeat a request: any that compute a signature, then the groups of the curl command. */
export async function curlFor(
  { shellSignature }: Pick<LoadedApi, 'shellSignature'>,
  request: SentRequest,
  secrets: Secrets,
  accountValues = new AccountValues(),
): Promise<{ setup: string[]; command: string[] }> {
  const headers = { ...request.headers }
  const computed = Object.entries(shellSignature?.headers ?? {}).filter(([name]) => name in headers)
  // The shell computes a new signature, because the one that was sent is secret until it expires, and then useless.
  const placeholders = computed.map(([name, variable]) => [(headers[name] = `<${variable}>`), variable] as const)
  const hidden = accountValues.hideIn({ ...request, headers, body: await bodyForCurl(request) })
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

/** The texts that a real account has shown. A request may send them back, but its curl line must not show them. */
export class AccountValues {
  readonly #texts = new Set<string>()

  note(json: unknown): void {
    for (const [field, text] of stringsIn(json)) {
      if (text !== '' && !isIdField(field) && !isImpersonal(text, field)) this.#texts.add(text)
    }
  }

  /** The request with a placeholder in place of each such text, and the shell variable that each one stands for. */
  hideIn(request: CurlRequest): { request: CurlRequest; placeholders: [placeholder: string, variable: string][] } {
    const placeholders = new Map<string, string>()
    const hide = <Value>(field: string, value: Value): Value | string => {
      if (typeof value !== 'string' || !this.#texts.has(value) || isIdField(field)) return value
      const variable = variableFor(field)
      placeholders.set(`__${variable}__`, variable)
      return `__${variable}__`
    }
    const hideFields = (text: string): string => {
      const fields = [...new URLSearchParams(text)]
      if (fields.every(([name, value]) => hide(name, value) === value)) return text
      return String(new URLSearchParams(fields.map(([name, value]): [string, string] => [name, hide(name, value)])))
    }

    const url = new URL(request.url)
    url.search = hideFields(url.search)
    let { body } = request
    if (body instanceof FormData) {
      const form = new FormData()
      for (const [name, value] of body) form.append(name, hide(name, value))
      body = form
    } else if (body !== undefined) {
      const json = parseJson(body)
      body = isRecord(json) ? JSON.stringify(json, hide) : hideFields(body)
    }
    return { request: { ...request, url: url.href, body }, placeholders: [...placeholders] }
  }
}
