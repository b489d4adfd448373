import type { HonoRequest } from 'hono'
import { objectToCrossSite } from '../../node/browser-guard.js'
import { Refusal } from './refusal.js'
import type { Answer } from './reply.js'
import type { HeaderReader } from './service.js'

const LOOPBACK_ORIGIN = /^https?:\/\/(?:(?:[\w-]+\.)*localhost|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/

/** Lets a web page on this machine read an answer of the API, with all its headers. */
export function withCorsHeaders(answer: Answer, origin: string | undefined): Answer {
  if (origin === undefined || !LOOPBACK_ORIGIN.test(origin)) return answer
  const headers = {
    ...answer.headers,
    // No wildcards, because browsers ignore them for a request with cookies.
    'access-control-allow-origin': origin,
    'access-control-allow-credentials': 'true',
    'access-control-expose-headers': Object.keys(answer.headers).join(', '),
    vary: 'Origin',
  }
  return { ...answer, headers }
}

export function isPreflight(request: HonoRequest): boolean {
  return (
    request.method === 'OPTIONS' &&
    request.header('origin') !== undefined &&
    request.header('access-control-request-method') !== undefined
  )
}

/**
 * Answers a preflight from a page on this machine, and returns undefined for any other request.
 * Every method, path and header is allowed, so that the page gets to see the API's own errors.
 */
export function allowPreflight(request: HonoRequest): Answer | undefined {
  if (!isPreflight(request) || !LOOPBACK_ORIGIN.test(request.header('origin') ?? '')) return undefined
  const headers = {
    'access-control-allow-methods': request.header('access-control-request-method') ?? '',
    'access-control-allow-headers': request.header('access-control-request-headers') ?? '',
    'access-control-max-age': '600',
  }
  return withCorsHeaders({ status: 204, headers }, request.header('origin'))
}

/** Guards the controls, the inspector and the pages' forms, which ask for no credentials. */
export function refuseCrossSite(header: HeaderReader, ownOrigin: string): void {
  const objection = objectToCrossSite(header, ownOrigin, 'The sandbox')
  if (objection) throw new Refusal(objection.status, objection.message)
}
