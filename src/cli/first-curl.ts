import { allowsAnonymous } from '../client/auth.js'
import { prepareRequest } from '../client/create-client.js'
import type { ServiceName } from '../contract/names.js'
import { loadService } from '../services/registry.js'
import { curlArguments } from '../spec/curl.js'

/** A curl line that works as printed: the first GET that needs credentials, but neither a parameter nor a signature. */
export async function firstCurl(
  name: ServiceName,
  { baseUrl, credentials }: { baseUrl: string; credentials: Readonly<Record<string, string>> },
): Promise<string> {
  const { service } = await loadService[name]()
  const operation = Object.values(service.contract.operations).find(
    (each) =>
      each.method === 'GET' &&
      !allowsAnonymous(each) &&
      each.security.some((requirement) => Object.keys(requirement).length === 1) &&
      each.parameters.every(({ required, requiredWith }) => !required && !requiredWith),
  )
  if (!operation) return ''
  const { method, url, headers } = await prepareRequest(service, { ...credentials, baseUrl }, operation, {})
  return curlArguments({ method, url, headers }).join(' ')
}
