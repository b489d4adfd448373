import { curlArguments, type CurlRequest } from '../../spec/curl.js'
import { isRecord, parseJson } from '../../util/json.js'
import type { LoadedApi } from '../judge/api.js'
import type { SentRequest } from '../judge/exchange.js'
import { isImpersonal, stringsIn } from '../judge/privacy.js'
import { variableFor, type Secrets } from '../judge/secrets.js'
import { readableBody } from './requests.js'

/** The shell lines that repeat a request: any that compute a signature, then the groups of the curl command. */
export async function curlFor(
  { shellSignature }: Pick<LoadedApi, 'shellSignature'>,
  request: SentRequest,
  secrets: Secrets,
  accountValues = new AccountValues(),
): Promise<{ setup: string[]; command: string[] }> {
  const headers = { ...request.headers }
  const computed = Object.entries(shellSignature?.headers ?? {}).filter(([name]) => name in headers)
  // A signature is as good as the secret for some minutes, and useless after them, so the shell makes a new one.
  const marks = computed.map(([name, variable]) => [(headers[name] = `<${variable}>`), variable] as const)
  const hidden = accountValues.hideIn({ ...request, headers, body: await readableBody(request) })
  return {
    setup: marks.length > 0 ? [...(shellSignature?.setup ?? [])] : [],
    command: curlArguments(hidden.request, [...marks, ...hidden.marks, ...secrets.entries()]),
  }
}

export function onOneLine({ setup, command }: { setup: string[]; command: string[] }): string {
  return [...setup, command.join(' ')].join('; ')
}

const NAMES_AN_ID = /(^|_)id$|Id$/

/** The texts that a foreign host has shown. A request can carry them back, and its curl line must not. */
export class AccountValues {
  readonly #texts = new Set<string>()

  note(json: unknown): void {
    for (const [field, text] of stringsIn(json)) {
      if (text !== '' && !NAMES_AN_ID.test(field) && !isImpersonal(text, field)) this.#texts.add(text)
    }
  }

  /** The request with a mark in place of each such text, and the shell variable that each mark stands for. */
  hideIn(request: CurlRequest): { request: CurlRequest; marks: [mark: string, variable: string][] } {
    const marks = new Map<string, string>()
    const hide = <Value>(field: string, value: Value): Value | string => {
      if (typeof value !== 'string' || !this.#texts.has(value) || NAMES_AN_ID.test(field)) return value
      const variable = variableFor(field)
      marks.set(`__${variable}__`, variable)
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
    return { request: { ...request, url: url.href, body }, marks: [...marks] }
  }
}
