import { mediaTypeOf, MULTIPART } from '../contract/media-type.js'
import type { LoggedRequest } from '../sandbox/core/log-types.js'
import { curlArguments } from '../spec/curl.js'
import { isRecord, parseJson } from '../util/json.js'

// Headers that curl sets itself, and headers that only identify the program that sent the request.
const LEFT_OUT =
  /^(?:host|connection|content-length|transfer-encoding|expect|accept-(?:encoding|language)|user-agent|origin|referer|sec-.*)$/

/** A command that sends the request again, and notes on what the user must still fill in. */
export function toCurl(request: LoggedRequest, variables: readonly string[]): { command: string; notes: string[] } {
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

  const notes = [
    command.includes('[hidden]') && 'Put your own value in the place of [hidden].',
    requestBody && (requestBody.isTruncated || !text) && 'The log does not have the whole body.',
  ]
  return { command, notes: notes.filter((note) => typeof note === 'string') }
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
