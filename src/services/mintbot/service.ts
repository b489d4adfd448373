import { contract } from '../../../generated/mintbot/contract.js'
import { responses } from '../../../generated/mintbot/validators/responses.js'
import type { Service } from '../../client/service.js'
import { valueAt } from '../../util/json.js'

export const service: Service = {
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

function describeDetail(detail: unknown): unknown {
  if (!Array.isArray(detail)) return detail
  return detail
    .map((problem) => [[valueAt(problem, '/loc')].flat().join('.'), valueAt(problem, '/msg')].join(': '))
    .join('; ')
}
