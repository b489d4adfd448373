import { objectToCrossSite } from '../../node/browser-guard.js'
import { Refusal } from './refusal.js'
import type { Answer } from './reply.js'
import type { HeaderReader } from './service.js'

const LOOPBACK_ORIGIN = /^https?:\/\/(?:(?:[\w-]+\.)*localhost|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/

/** Lets a page on this machine read the answer, with all its headers. */
export function shareWithPage(answer: Answer, origin: string | undefined): Answer {
  if (origin === undefined || !LOOPBACK_ORIGIN.test(origin)) return answer
  const headers = {
    ...answer.headers,
    // Nothing is a wildcard, because those do not count for a request with cookies.
    'access-control-allow-origin': origin,
    'access-control-allow-credentials': 'true',
    'access-control-expose-headers': Object.keys(answer.headers).join(', '),
    vary: 'Origin',
  }
  return { ...answer, headers }
}

/** Whether a browser is asking if a page may send a request. */
export function isPreflight(method: string, header: HeaderReader): boolean {
  return method === 'OPTIONS' && header('origin') !== undefined && header('access-control-request-method') !== undefined
}

/** Allows any method, path and header, so that a page sees the API's own refusal. */
export function allowPreflight(header: HeaderReader): Answer | undefined {
  const origin = header('origin') ?? ''
  if (!LOOPBACK_ORIGIN.test(origin)) return undefined
  const headers = {
    'access-control-allow-methods': header('access-control-request-method') ?? '',
    'access-control-allow-headers': header('access-control-request-headers') ?? '',
    'access-control-max-age': '600',
  }
  return shareWithPage({ status: 204, headers }, origin)
}

export function refuseCrossSite(header: HeaderReader, ownOrigin: string): void {
  const objection = objectToCrossSite(header, ownOrigin, 'The sandbox')
  if (objection) throw new Refusal(objection.status, objection.message)
}
