import type { Service } from '../client/service.js'
import { mapValues } from '../util/json.js'

/** Credentials of the right form that no host knows. Public ones, such as an integration's id, stay as given. */
export function falseCredentials(
  service: Service,
  real: Readonly<Record<string, string>> = {},
): Record<string, string> {
  return mapValues(service.credentials, (source, option) => {
    if (source.public) return real[option] || 'api-quartet'
    const [scheme = ''] = Object.values(service.authMethods).find(({ needs }) => needs.includes(option))?.schemes ?? []
    return `${service.contract.securitySchemes[scheme]?.keyPrefixes?.[0] ?? ''}not-a-real-credential`
  })
}
