export interface CurlRequest {
  method: string
  url: string
  headers: Readonly<Record<string, string>>
  body?: string | FormData | undefined
}

export function shellQuote(text: string): string {
  return /^[\w./:=@%+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
}

/** Quotes text for a POSIX shell, with each secret in it replaced by its variable. */
function quoteWith(text: string, variables: readonly (readonly [string, string])[]): string {
  const index = variables.findIndex(([secret]) => text.includes(secret))
  const [secret, variable] = variables[index] ?? []
  if (secret === undefined) return shellQuote(text)
  const rest = variables.slice(index + 1)
  const quoted = text.split(secret).map((part) => part && quoteWith(part, rest))
  // One pair of double quotes reads better, where nothing inside needs more.
  return quoted.join(`"\${${variable}}"`).replace(/^'([\w :=-]+)'"\$\{(\w+)\}"$/, '"$1$$$2"')
}

/** The words of a curl command, grouped so that each group can stand on a line of its own. */
export function curlArguments(
  { method, url, headers, body }: CurlRequest,
  variables: readonly (readonly [secret: string, variable: string])[] = [],
): string[] {
  const quote = (text: string): string => quoteWith(text, variables)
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
