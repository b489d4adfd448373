import type { Service } from '../../client/service.js'
import { valueAt } from '../../util/json.js'
import type { Generated } from '../generated.js'

export function defineService({ contract, responses }: Generated): Service {
  return {
    contract,
    responses,
    credentials: {
      clientKey: { variable: 'MANDATE_CLIENT_KEY' },
      principalKey: { variable: 'MANDATE_PRINCIPAL_KEY' },
      accessToken: { variable: 'MANDATE_ACCESS_TOKEN' },
    },
    authMethods: {
      clientKey: { schemes: ['clientKey'], needs: ['clientKey'] },
      principalKey: { schemes: ['principalKey'], needs: ['principalKey'] },
      accessToken: { schemes: ['accessToken'], needs: ['accessToken'] },
    },
    readError: (body) => ({
      code: valueAt(body, '/error'),
      message: valueAt(body, '/message'),
      requestId: valueAt(body, '/request_id'),
    }),
  }
}
