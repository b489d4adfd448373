import type { Operation } from '../contract/operation.js'
import { type Contract, headerOf, type SecurityScheme } from '../contract/service.js'
import { UsageError } from '../errors.js'
import { own } from '../util/json.js'
import type { Credentials } from './credentials.js'
import type { AuthMethod, Service } from './service.js'

export interface Authentication {
  method: AuthMethod
  /** The schemes of the operation's requirement that the method meets. */
  schemes: readonly string[]
}

/** The methods that an operation accepts, in the service's order of preference. */
export function acceptedMethods(
  { authMethods }: Pick<Service, 'authMethods'>,
  { security }: Operation,
): Map<string, Authentication> {
  const requirements = security.map((requirement) => Object.keys(requirement)).filter((schemes) => schemes.length > 0)
  const accepted = new Map<string, Authentication>()
  for (const [name, method] of Object.entries(authMethods)) {
    const schemes = requirements.find((each) => each.every((scheme) => method.schemes.includes(scheme)))
    if (schemes) accepted.set(name, { method, schemes })
  }
  return accepted
}

export function allowsAnonymous({ security }: Operation): boolean {
  return security.length === 0 || security.some((requirement) => Object.keys(requirement).length === 0)
}

/** Picks how a call authenticates, or gives undefined for an anonymous call. `wanted` is the call's `auth` option. */
export function chooseAuth(
  { service, credentials }: { service: Service; credentials: Credentials },
  operation: Operation,
  query: Readonly<Record<string, unknown>>,
  wanted?: string,
): Authentication | undefined {
  const { id: operationId } = operation
  const accepted = acceptedMethods(service, operation)
  const methods = [...accepted.values()]
  const missingOptions = ({ method }: Authentication): string[] => method.needs.filter((each) => !credentials.get(each))

  function requireOneOf(candidates: Authentication[], subject = operationId): Authentication {
    const usable = candidates.find((each) => missingOptions(each).length === 0)
    if (usable) return usable
    const ways = candidates.map((each) =>
      missingOptions(each)
        .map((option) => credentials.describe(option))
        .join(' and '),
    )
    throw new UsageError(`${subject} needs ${ways.join(', or ')}.`, { operationId })
  }

  if (wanted === 'none' && allowsAnonymous(operation)) return undefined
  if (wanted !== undefined) {
    const chosen = accepted.get(wanted)
    if (chosen) return requireOneOf([chosen])
    const names = [...accepted.keys()].join(', ') || 'none'
    throw new UsageError(`${operationId} does not accept auth: '${wanted}'. It takes ${names}.`, { operationId })
  }

  // Some parameters, such as the user that a call is about, work with one method only. Any other would ignore them.
  for (const method of methods) {
    const given = parametersTiedTo(method, operation).find((name) => (own(query, name) ?? null) !== null)
    if (given) return requireOneOf([method], `${operationId} with ${given}`)
  }

  // No such parameter was given, so a method that needs none is preferred.
  const usable = methods.filter((each) => missingOptions(each).length === 0)
  const preferred = usable.find((each) => parametersTiedTo(each, operation).length === 0) ?? usable[0]
  return preferred ?? (allowsAnonymous(operation) ? undefined : requireOneOf(methods))
}

function parametersTiedTo({ schemes }: Authentication, { parameters }: Operation): string[] {
  return parameters
    .filter((each) => each.in === 'query' && each.requiredWith?.some((scheme) => schemes.includes(scheme)))
    .map(({ name }) => name)
}

/** The headers that authenticate a request. A signature in them holds the current time. */
export async function authHeaders(
  { securitySchemes }: Contract,
  { method, schemes }: Authentication,
  source: Pick<Credentials, 'get'>,
): Promise<Record<string, string>> {
  const credentials = method.needs.map((option) => source.get(option) ?? '')
  const signed = method.sign && (await method.sign(...credentials))
  const headers: Record<string, string> = {}
  for (const name of schemes) {
    const scheme = securitySchemes[name]
    if (scheme) headers[headerOf(scheme)] = toHeaderValue(scheme, signed?.[name] ?? credentials[0] ?? '')
  }
  return headers
}

function toHeaderValue({ in: place, name }: SecurityScheme, credential: string): string {
  if (place === 'bearer') return `Bearer ${credential}`
  return place === 'cookie' ? `${name}=${credential.replaceAll(';', '%3B')}` : credential
}
