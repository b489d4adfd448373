import { createSecretReplacer } from '../util/secrets.js'

export interface CurlRequest {
  method: string
  url: string
  headers: Readonly<Record<string, string>>
  body?: string | FormData | undefined
}

function shellQuote(text: string): string {
  return /^[\w./:=@%+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
}

/** The words of a curl command, grouped so that each group can stand on a line of its own. */
export function curlArguments(
  { method, url, headers, body }: CurlRequest,
  variables: readonly (readonly [secret: string, variable: string])[] = [],
): string[] {
  const withVariables = createSecretReplacer(variables.map(([secret, variable]) => [secret, `"\${${variable}}"`]))
  // `"Bearer $KEY"` reads better than `'Bearer '"${KEY}"`, and is safe where the text has no special character.
  const quote = (text: string): string =>
    withVariables(text, shellQuote).replace(/^'([\w :=-]+)'"\$\{(\w+)\}"$/, '"$1$$$2"')
  const isForm = body instanceof FormData
  const implied = body === undefined ? 'GET' : 'POST'
  // With -X HEAD, curl would wait for a body.
  const methodFlag = method === 'HEAD' ? '--head' : `-X ${method}`
  const shownHeaders = Object.entries(headers).filter(
    ([name]) => name !== 'accept' && !(isForm && name === 'content-type'),
  )

  // -F would read a file for a value that starts with @ or <; --form-string and --data-raw never do.
  const fields = [...(isForm ? body : [])].map(([name, value]) =>
    typeof value === 'string'
      ? `--form-string ${quote(`${name}=${value}`)}`
      : `-F ${shellQuote(`${name}=@${value.name};type=${value.type}`)}`,
  )
  return [
    ['curl', /[[\]{}]/.test(url) && '--globoff', method !== implied && methodFlag, quote(url)]
      .filter(Boolean)
      .join(' '),
    ...shownHeaders.map(([name, value]) => `-H ${quote(`${titleCase(name)}: ${value}`)}`),
    ...(typeof body === 'string' ? [`--data-raw ${quote(body)}`] : fields),
  ]
}

function titleCase(name: string): string {
  return name.replace(/(^|-)[a-z]/g, (start) => start.toUpperCase())
}
