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

/** Makes the function that picks how one operation's calls authenticate. It gives undefined for an anonymous call. */
export function createAuthChooser(
  service: Pick<Service, 'authMethods'>,
  operation: Operation,
  credentials: Credentials,
): (query: Readonly<Record<string, unknown>>, wanted?: string) => Authentication | undefined {
  const { id: operationId } = operation
  const accepted = acceptedMethods(service, operation)
  const lacking = ({ method }: Authentication): string[] => method.needs.filter((option) => !credentials.get(option))
  const available = [...accepted.values()].filter((each) => lacking(each).length === 0)
  const bindings = [...accepted.values()].flatMap((reader) =>
    operation.parameters
      .filter((each) => each.in === 'query' && each.requiredWith?.some((scheme) => reader.schemes.includes(scheme)))
      .map(({ name }) => ({ name, reader })),
  )
  const usual = available.find((each) => !bindings.some(({ reader }) => reader === each)) ?? available[0]

  function missing(candidates: Authentication[], subject = operationId): UsageError {
    const ways = candidates.map((each) =>
      lacking(each)
        .map((option) => credentials.describe(option))
        .join(' and '),
    )
    return new UsageError(`${subject} needs ${ways.join(', or ')}.`, { operationId })
  }

  return (query, wanted) => {
    if (wanted === 'none' && allowsAnonymous(operation)) return undefined
    if (wanted !== undefined) {
      const chosen = accepted.get(wanted)
      const names = [...accepted.keys()].join(', ') || 'none'
      if (!chosen)
        throw new UsageError(`${operationId} does not accept auth: '${wanted}'. It takes ${names}.`, { operationId })
      if (!available.includes(chosen)) throw missing([chosen])
      return chosen
    }

    // A parameter that only one method reads, such as whom the call is about, must not be ignored by another.
    const bound = bindings.find(({ name }) => (own(query, name) ?? undefined) !== undefined)
    if (bound) {
      if (available.includes(bound.reader)) return bound.reader
      throw missing([bound.reader], `${operationId} with ${bound.name}`)
    }
    if (!usual && !allowsAnonymous(operation)) throw missing([...accepted.values()])
    return usual
  }
}

/** The headers that carry an authentication. A signature in them is made at this moment. */
export async function authHeaders(
  { securitySchemes }: Contract,
  { method, schemes }: Authentication,
  held: Pick<Credentials, 'get'>,
): Promise<Record<string, string>> {
  const credentials = method.needs.map((option) => held.get(option) ?? '')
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
