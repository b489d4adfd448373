import { allowsAnonymous } from '../../src/client/auth.js'
import type { OperationFault, RecordedOperation } from './fault.js'
import type { ProxiedRequest } from './proxy.js'

const LONG_AGO_SECONDS = 400

/** A host that lets in what it refused: any request, or those of one kind of real key. */
export function credentialFaults(seen: RecordedOperation): OperationFault[] {
  const { api, operation, source, successes } = seen
  if (allowsAnonymous(operation)) return []
  const { securitySchemes } = api.spec.document.components
  const taken = operation.security.flatMap((way) => Object.keys(way))
  const letIn = (kind: string, applies: (request: ProxiedRequest, status: number) => boolean): OperationFault => ({
    kind,
    caughtBy: /ignored_auth/,
    mayBeDrift: source.source['x-guessed-security'],
    // One check tries a real key on every operation.
    ...(kind !== 'ignored auth' && { sharedRun: kind }),
    intercept: (request, forward) =>
      forward(request).then((reply) =>
        [401, 403].includes(reply.status) && applies(request, reply.status) ? successes[0] : reply,
      ),
  })
  const isTaken = (request: ProxiedRequest): boolean | undefined => {
    const schemes = schemesOf(seen, request)
    return schemes.length === 0 ? undefined : schemes.some((scheme) => taken.includes(scheme))
  }

  const others = Object.values(api.service.authMethods)
    .flatMap(({ schemes }) => schemes)
    .filter((scheme) => !taken.includes(scheme))
  const hasScopes = operation.security
    .flatMap((way) => Object.entries(way))
    .some(([scheme, scopes]) => scopes.length > 0 && !securitySchemes[scheme]?.description?.includes('every scope'))
  const timestamp = taken
    .map((scheme) => securitySchemes[scheme])
    .find((each) => each?.description?.includes('Unix seconds'))?.name
  const isStale = ({ headers }: ProxiedRequest): boolean =>
    Date.now() / 1000 - Number(headers[timestamp?.toLowerCase() ?? '']) > LONG_AGO_SECONDS

  const faults = [
    letIn('ignored auth', (_request, status) => status === 401),
    others.length > 0 && {
      ...letIn('key of the wrong kind accepted', (request) => isTaken(request) === false),
      mayBeDrift: true,
    },
    hasScopes &&
      letIn('key without the scope accepted', (request, status) => status === 403 && isTaken(request) === true),
    !!timestamp && letIn('stale signature accepted', isStale),
  ]
  return faults.filter((plant) => plant !== false)
}

/** The schemes of the real credential that a request carries: one of the account's, or a key with a known prefix. */
function schemesOf({ api: { service }, credentials }: RecordedOperation, { headers }: ProxiedRequest): string[] {
  const sent = Object.entries(headers)
    .map(([name, value]) => `${name}: ${value}`)
    .join('\n')
  if (sent.includes('not-a-real-credential')) return []
  const byPrefix = Object.entries(service.contract.securitySchemes)
    .filter(
      ([, { keyPrefixes = [], in: place }]) =>
        place === 'bearer' && keyPrefixes.some((prefix) => sent.includes(`Bearer ${prefix}`)),
    )
    .map(([scheme]) => scheme)
  if (byPrefix.length > 0) return byPrefix
  return Object.values(service.authMethods).flatMap(({ schemes, needs, sign }) => {
    const signatureHeader = service.contract.securitySchemes[schemes.at(-1) ?? '']?.name?.toLowerCase() ?? ''
    const isSent = sign
      ? signatureHeader in headers
      : needs.every((option) => !!credentials[option] && sent.includes(credentials[option]))
    return isSent ? schemes : []
  })
}
