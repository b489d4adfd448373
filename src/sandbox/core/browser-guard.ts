import { objectToCrossSite } from '../../node/browser-guard.js'
import { Refusal } from './refusal.js'
import type { HeaderReader } from './service.js'

export function refuseCrossSite(header: HeaderReader, ownOrigin: string): void {
  const objection = objectToCrossSite(header, ownOrigin, 'The sandbox')
  if (objection) throw new Refusal(objection.status, objection.message)
}
