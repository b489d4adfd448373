import type { Service } from '../../client/service.js'
import { valueAt } from '../../util/json.js'
import type { Generated } from '../generated.js'

export function defineService({ contract, responses }: Generated): Service {
  return {
    contract,
    responses,
    credentials: { apiKey: { variable: 'MINTBOT_API_KEY' } },
    authMethods: { apiKey: { schemes: ['partnerKey'], needs: ['apiKey'] } },
    readError: (body) => ({
      code: valueAt(body, '/error/code'),
      message: valueAt(body, '/error/message') ?? describeDetail(valueAt(body, '/detail')),
      requestId: valueAt(body, '/error/request_id'),
    }),
  }
}

function describeDetail(detail: unknown): unknown {
  if (!Array.isArray(detail)) return detail
  return detail
    .map((problem) => [[valueAt(problem, '/loc')].flat().join('.'), valueAt(problem, '/msg')].join(': '))
    .join('; ')
}
