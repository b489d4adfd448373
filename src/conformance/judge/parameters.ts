import { findMismatches } from '../../contract/mismatch.js'
import { parseScalar } from '../../contract/parameters.js'
import type { Contract } from '../../contract/service.js'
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
  const asked = new Map<string, unknown>()
  for (const parameter of specOf(api, operation.id).parameters) {
    const { name, in: place, schema } = parameter
    const { type, default: usual } = flattenSchema(spec.document, schema)
    const text = own(params, name)
    const value = text === undefined ? usual : parseScalar(text, type)
    const isPlain = place !== 'header' && value !== undefined && value !== '' && query.getAll(name).length <= 1
    if (isPlain && !mayBeIgnored(service.contract, parameter, request)) asked.set(name, value)
  }

  const validator = validators.requests[operation.id]?.parameters
  const invalid = (validator ? findMismatches(validator, Object.fromEntries(asked)) : []).map(({ pointer }) => pointer)
  return new Map([...asked].filter(([name]) => !invalid.includes(toPointer([name]))))
}

/** True also where a recording hides what kind of credential was sent. */
export function mayBeIgnored(contract: Contract, parameter: ParameterObject, request: SentRequest): boolean {
  const { 'x-ignored-with': ignoring } = parameter
  if (!ignoring) return false
  const shown = schemesShownBy(contract, request)
  return shown.length === 0 || shown.some((scheme) => ignoring.includes(scheme))
}

/** The security schemes that a request's credentials have the form of. */
export function schemesShownBy({ securitySchemes }: Contract, { headers }: Pick<SentRequest, 'headers'>): string[] {
  return Object.entries(securitySchemes).flatMap(([scheme, { in: place, name = '', keyPrefixes = [''] }]) => {
    let key = headers[name.toLowerCase()]
    if (place === 'bearer') key = headers.authorization?.replace(/^bearer +/i, '')
    if (place === 'cookie') key = headers.cookie?.split(`${name}=`)[1]
    return keyPrefixes.some((prefix) => key?.startsWith(prefix)) ? scheme : []
  })
}
