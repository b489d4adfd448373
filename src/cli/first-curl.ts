import { allowsAnonymous } from '../client/auth.js'
import { buildRequest } from '../conformance/suite/requests.js'
import type { Target } from '../conformance/suite/target.js'
import type { ServiceName } from '../contract/names.js'
import { loadService } from '../services/registry.js'
import { curlArguments } from '../spec/curl.js'
import { loadSpec } from '../spec/load.js'

/** A curl line that works as printed: the first GET that needs credentials, but neither a parameter nor a signature. */
export async function firstCurl(name: ServiceName, target: Pick<Target, 'baseUrl' | 'credentials'>): Promise<string> {
  const { service } = await loadService[name]()
  const operation = Object.values(service.contract.operations).find(
    (each) =>
      each.method === 'GET' &&
      !allowsAnonymous(each) &&
      each.security.some((requirement) => Object.keys(requirement).length === 1) &&
      each.parameters.every(({ required, requiredWith }) => !required && !requiredWith),
  )
  if (!operation) return ''
  const { method, url, headers } = await buildRequest({ service, spec: loadSpec(name) }, target, operation.id)
  return curlArguments({ method, url, headers }).join(' ')
}
