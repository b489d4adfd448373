import { parse as parseCookies } from 'hono/utils/cookie'
import type { Operation } from '../../contract/operation.js'
import { headerOf, type Contract, type SecurityScheme } from '../../contract/service.js'
import { Problem } from './refusal.js'
import type { Caller, HeaderReader } from './service.js'

/** Returns the request's credentials by scheme, for the schemes that the operation accepts. */
export function readCredentials(
  contract: Contract,
  operation: Operation,
  header: HeaderReader,
): Record<string, string> {
  const presented: Record<string, string> = {}
  for (const requirement of operation.security) {
    for (const name in requirement) {
      const scheme = contract.securitySchemes[name]
      const value = scheme && readScheme(scheme, header)
      if (value) presented[name] = value
    }
  }
  return presented
}

function readScheme(scheme: SecurityScheme, header: HeaderReader): string | undefined {
  const { in: place, name = '' } = scheme
  const value = header(headerOf(scheme)) ?? ''
  if (place === 'bearer') return /^Bearer +(\S+)$/i.exec(value)?.[1]
  return place === 'cookie' ? parseCookies(value, name)[name] : value
}

/** Throws unless the caller meets one of the operation's security requirements. */
export function authorize(contract: Contract, { security }: Operation, caller: Caller | undefined): void {
  let missingScope: string | undefined
  for (const requirement of security) {
    if (!Object.keys(requirement).every((scheme) => caller?.schemes.includes(scheme))) continue
    const scopes = caller?.scopes ?? []
    const required = Object.values(requirement).flat()
    missingScope = scopes === 'all' ? undefined : required.find((scope) => !scopes.includes(scope))
    if (missingScope === undefined) return
  }
  if (!caller) throw new Problem('unauthenticated', 'The request has no credentials that this operation accepts.')
  if (missingScope)
    throw new Problem('forbidden', `These credentials lack the scope ${missingScope}.`, { subject: missingScope })
  const kinds = security.map((each) =>
    Object.keys(each)
      .map((scheme) => describeScheme(contract, scheme))
      .join(' with '),
  )
  throw new Problem(
    'forbidden',
    `This operation does not accept this kind of credential. Use the ${[...new Set(kinds)].join(' or the ')}.`,
  )
}

/** Such as `agent key (sk_agent_…)`. The prefix is left out if another scheme has it too. */
function describeScheme({ securitySchemes }: Contract, scheme: string): string {
  const [prefix = ''] = securitySchemes[scheme]?.keyPrefixes ?? []
  const isUnique = Object.values(securitySchemes).filter((each) => each.keyPrefixes?.includes(prefix)).length === 1
  return scheme.replace(/[A-Z]/g, ' $&').toLowerCase() + (isUnique ? ` (${prefix}…)` : '')
}
