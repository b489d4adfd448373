import { findMismatches } from '../../contract/mismatch.js'
import { readParameters } from '../../contract/parameters.js'
import { headerOf, type Contract } from '../../contract/service.js'
import type { ParameterObject } from '../../spec/openapi.js'
import { flattenSchema } from '../../spec/schemas.js'
import { own, toPointer } from '../../util/json.js'
import { specOf, type LoadedApi } from './api.js'
import type { Exchange, SentRequest } from './exchange.js'

/**
 * The path and query parameters that a host had to honour, with their types and defaults. One that is invalid, empty,
 * repeated or perhaps ignored is left out, since the spec does not say what becomes of it.
 */
export function effectiveParameters(api: LoadedApi, { operation, params, request }: Exchange): Map<string, unknown> {
  const { spec, service, validators } = api
  const query = new URL(request.url).searchParams
  const sent = readParameters(operation, ({ name }) => own(params, name))
  const asked = new Map<string, unknown>()
  for (const parameter of specOf(api, operation.id).parameters) {
    const { name, in: place, schema } = parameter
    const value = own(sent, name) ?? flattenSchema(spec.document, schema).default
    const isPlain = place !== 'header' && value !== undefined && value !== '' && query.getAll(name).length <= 1
    if (isPlain && !mayBeIgnored(service.contract, parameter, request)) asked.set(name, value)
  }

  const validator = validators.requests[operation.id]?.parameters
  const invalid = (validator ? findMismatches(validator, Object.fromEntries(asked)) : []).map(({ pointer }) => pointer)
  return new Map([...asked].filter(([name]) => !invalid.includes(toPointer([name]))))
}

/** Whether the host ignores a parameter with this kind of credential. If a recording hides the kind, it may. */
function mayBeIgnored(contract: Contract, parameter: ParameterObject, request: SentRequest): boolean {
  const { 'x-ignored-with': ignoring } = parameter
  if (!ignoring) return false
  const shown = schemesShownBy(contract, request)
  return shown.length === 0 || shown.some((scheme) => ignoring.includes(scheme))
}

/** The security schemes that a request's credentials fit, by their header and prefix. */
export function schemesShownBy({ securitySchemes }: Contract, { headers }: Pick<SentRequest, 'headers'>): string[] {
  return Object.entries(securitySchemes).flatMap(([id, scheme]) => {
    const { in: place, name, keyPrefixes = [''] } = scheme
    let key = headers[headerOf(scheme)]
    if (place === 'bearer') key = key?.replace(/^bearer +/i, '')
    if (place === 'cookie') key = key?.split(`${name}=`)[1]
    return keyPrefixes.some((prefix) => key?.startsWith(prefix)) ? id : []
  })
}
