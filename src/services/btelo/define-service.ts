import type { AuthMethod, Service } from '../../client/service.js'
import { hmacHex } from '../../util/hmac.js'
import { isRecord, valueAt } from '../../util/json.js'
import type { Generated } from '../generated.js'

export type BteloService = Service & { authMethods: { hmac: AuthMethod } }

export function defineService({ contract, responses, figures }: Generated): BteloService {
  return {
    contract,
    responses,
    credentials: {
      integrationId: { variable: 'BTELO_INTEGRATION_ID', public: true },
      secret: { variable: 'BTELO_SECRET' },
      userToken: { variable: 'BTELO_USER_TOKEN' },
      sessionToken: { variable: 'BTELO_SESSION_TOKEN' },
      product: { variable: 'BTELO_PRODUCT', public: true },
    },
    authMethods: {
      userToken: { schemes: ['userToken', 'oauth2'], needs: ['userToken'] },
      hmac: {
        schemes: ['hmacKeyId', 'hmacTimestamp', 'hmacSignature'],
        needs: ['integrationId', 'secret'],
        sign: (integrationId, secret) => sign(figures, Math.floor(Date.now() / 1000), integrationId, secret),
      },
      session: { schemes: ['session'], needs: ['sessionToken'] },
    },
    headerParameters: { 'Btelo-Product': 'product' },
    // btelo documents no envelope, and passes on those of OAuth, OpenAI and Anthropic.
    readError(body) {
      const at = (pointer: string): unknown => valueAt(body, pointer)
      const error = at('/error')
      if (isRecord(error))
        return { code: error.code ?? error.type, message: error.message, requestId: at('/request_id') }
      const isCode = typeof error === 'string' && /^[a-z]+(_[a-z]+)+$/.test(error)
      return {
        code: at('/code') ?? at('/response/error/code') ?? (isCode ? error : undefined),
        message: at('/error_description') ?? at('/message') ?? at('/response/error/message') ?? error,
        requestId: at('/request_id'),
      }
    },
  }
}

export async function sign(
  figures: Generated['figures'],
  unixSeconds: number,
  integrationId: string,
  secret: string,
): Promise<Record<string, string>> {
  const timestamp = String(unixSeconds)
  const signature = await hmacHex(secret, `${integrationId}:${timestamp}`)
  return {
    hmacKeyId: integrationId,
    hmacTimestamp: timestamp,
    hmacSignature: signature.slice(0, figures?.signatureLength as number | undefined),
  }
}
