import type { Operation } from '../contract/operation.js'
import type { Lesson } from './judge/lessons.js'
import type { Finding } from './report.js'

export interface SentRequest {
  method: string
  url: string
  /** With names in lower case. */
  headers: Record<string, string>
  body?: string | ArrayBuffer | undefined
}

export interface ReceivedReply {
  status: number
  headers: Headers
  bytes: Uint8Array
}

/** A finding, with what `--learn` can do about it. */
export interface Observation extends Finding {
  lesson?: Lesson | undefined
}

/** One request and its reply, as the gate saw them. */
export interface Exchange extends ReceivedReply {
  operation: Operation
  request: SentRequest
  /** The path and query parameters. */
  params: Record<string, string>
  /** The reply's body, if it is JSON. */
  json: unknown
  /** The status is a 2xx, or a redirect that the operation declares. */
  succeeded: boolean
  observations: Observation[]
}

export function toSentRequest(url: string, { method = 'GET', headers, body }: RequestInit): SentRequest {
  return { method, url, headers: Object.fromEntries(new Headers(headers)), body: body as SentRequest['body'] }
}
