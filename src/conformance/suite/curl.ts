import { curlArguments } from '../../spec/curl.js'
import type { SentRequest } from '../judge/exchange.js'
import type { Secrets } from '../judge/secrets.js'
import type { Subject } from '../judge/subject.js'
import { AccountValues } from './account-values.js'
import { readableBody } from './requests.js'

/** The shell lines that repeat a request: any that compute a signature, then the groups of the curl command. */
export async function curlFor(
  { shellSignature }: Pick<Subject, 'shellSignature'>,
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
