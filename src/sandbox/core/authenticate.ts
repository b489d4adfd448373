import { parse as parseCookies } from 'hono/utils/cookie'
import type { Operation } from '../../contract/operation.js'
import type { Contract, SecurityScheme } from '../../contract/service.js'
import { Problem } from './refusal.js'
import type { Caller, HeaderReader } from './service.js'

/** The value that the request carries for each scheme that the operation accepts. */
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

function readScheme({ in: place, name = '' }: SecurityScheme, header: HeaderReader): string | undefined {
  if (place === 'bearer') return /^Bearer +(\S+)$/i.exec(header('authorization') ?? '')?.[1]
  return place === 'header' ? header(name.toLowerCase()) : parseCookies(header('cookie') ?? '', name)[name]
}

/** Throws unless the caller meets one of the operation's security requirements. */
export function authorize(contract: Contract, { security }: Operation, caller: Caller | undefined): void {
  let lacking: string | undefined
  for (const requirement of security) {
    if (!Object.keys(requirement).every((scheme) => caller?.schemes.includes(scheme))) continue
    const scopes = caller?.scopes ?? []
    lacking =
      scopes === 'all'
        ? undefined
        : Object.values(requirement)
            .flat()
            .find((scope) => !scopes.includes(scope))
    if (lacking === undefined) return
  }
  if (!caller) throw new Problem('unauthenticated', 'The request has no credentials that this operation accepts.')
  if (lacking) throw new Problem('forbidden', `These credentials lack the scope ${lacking}.`, { subject: lacking })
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

/** Such as `agent key (sk_agent_…)`. A prefix that other kinds share would tell nothing. */
function describeScheme({ securitySchemes }: Contract, scheme: string): string {
  const [prefix = ''] = securitySchemes[scheme]?.keyPrefixes ?? []
  const isTelling = Object.values(securitySchemes).filter((each) => each.keyPrefixes?.includes(prefix)).length === 1
  return scheme.replace(/[A-Z]/g, ' $&').toLowerCase() + (isTelling ? ` (${prefix}…)` : '')
}
