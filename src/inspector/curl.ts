import { mediaTypeOf, MULTIPART } from '../contract/media-type.js'
import type { LoggedRequest } from '../sandbox/core/log-types.js'
import { curlArguments } from '../spec/curl.js'
import { isRecord, parseJson } from '../util/json.js'

// What curl sets itself, and what only says which program sent the request.
const LEFT_OUT =
  /^(?:host|connection|content-length|transfer-encoding|expect|accept-(?:encoding|language)|user-agent|origin|referer|sec-.*)$/

/** A command that sends the request again, and what a person must still fill in. */
export function toCurl(request: LoggedRequest, variables: readonly string[]): { command: string; gaps: string[] } {
  const { method, path, query, requestHeaders, requestBody } = request
  const text = requestBody?.text ?? undefined
  const isForm = mediaTypeOf(requestHeaders['content-type']) === MULTIPART
  const body = isForm && text ? toForm(text) : text
  const command = curlArguments(
    {
      method,
      url: location.origin + path.replace(/[^!-~]+/g, encodeURI) + (query && `?${query}`),
      headers: Object.fromEntries(Object.entries(requestHeaders).filter(([name]) => !LEFT_OUT.test(name))),
      body,
    },
    variables.toSorted((a, b) => b.length - a.length).map((name) => [`$${name}`, name]),
  ).join(' \\\n  ')

  const gaps = [
    command.includes('[hidden]') && 'Put your own value in the place of [hidden].',
    requestBody && (requestBody.isTruncated || !text) && 'The log does not have the whole body.',
  ]
  return { command, gaps: gaps.filter((gap) => typeof gap === 'string') }
}

function toForm(text: string): FormData {
  const form = new FormData()
  const fields = parseJson(text)
  for (const [name, value] of Object.entries(isRecord(fields) ? fields : {})) {
    const { file, type } = value as { file: string; type?: string }
    form.append(name, typeof value === 'string' ? value : new File([], file, { type }))
  }
  return form
}
