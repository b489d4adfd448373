import { contract, figures } from '../../../generated/btelo/contract.js'
import { successes } from '../../../generated/btelo/validators/successes.js'
import { defineService, sign } from './define-service.js'

export const service = defineService({ contract, responses: successes, figures })

export function signAt(unixSeconds: number, integrationId: string, secret: string): Promise<Record<string, string>> {
  return sign(figures, unixSeconds, integrationId, secret)
}
