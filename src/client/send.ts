import { matchStatus } from '../contract/operation.js'
import { readApiError } from './api-error.js'
import { Attempt } from './attempt.js'
import { authHeaders } from './auth.js'
import { type Call, withCallerStack } from './call.js'
import { fetchWithinOrigin } from './redirects.js'
import { readReply } from './reply.js'
import type { WithResponse } from './results.js'
import { retryDelayMs, sleep } from './retry.js'
import { openStream } from './stream.js'

/** Sends a call, and retries it while that is safe and `maxRetries` allows. */
export async function send(call: Call): Promise<WithResponse<unknown>> {
  for (let retry = 0; ; retry++) {
    const attempt = new Attempt(call)
    try {
      return await attempt.guard(() => fetchAndRead(call, attempt))
    } catch (error) {
      const delay = retry < call.maxRetries ? retryDelayMs(call.operation, error, retry) : undefined
      if (delay === undefined) throw withCallerStack(error, call)
      await sleep(delay, call.signal)
    }
  }
}

/** A request as it goes to `fetch`. */
export interface PreparedRequest {
  method: string
  url: string
  /** With names in lower case. */
  headers: Record<string, string>
  body?: string | ArrayBuffer | undefined
}

/** Runs for each attempt, because a signature holds a timestamp and expires. */
export async function toRequest(call: Call): Promise<PreparedRequest> {
  const { client, operation, authentication } = call
  const body = await call.body
  const headers = {
    ...(authentication && (await authHeaders(client.service.contract, authentication, client.credentials))),
    ...call.headers,
  }
  if (body) headers['content-type'] ??= body.contentType
  return { method: operation.method, url: call.url, headers, body: body?.content }
}

async function fetchAndRead(call: Call, attempt: Attempt): Promise<WithResponse<unknown>> {
  const { url, ...init } = await toRequest(call)
  const isSuccess = (status: number): boolean => matchStatus(call.operation.successes, status) !== undefined
  const response = await fetchWithinOrigin(call.client.fetch, url, { ...init, signal: attempt.signal }, isSuccess)

  if (!response.ok && !isSuccess(response.status)) throw await readApiError(call, response)
  const data = await (call.isStream ? openStream(call, response, attempt) : readReply(call, response))
  return { data, response }
}
