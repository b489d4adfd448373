import { type ServiceName, SERVICES } from '../contract/names.js'
import { UsageError } from '../errors.js'
import { checkReceiverUrl } from '../node/receiver-url.js'
import { oneOf } from '../util/spelling.js'

/** Reads each `--forward-to [service=]URL`. The plain form is for the services that have no URL of their own. */
export function receiversFor(services: readonly ServiceName[], flags: readonly string[]): (string | undefined)[] {
  const urls = new Map<ServiceName | undefined, string>()
  for (const flag of flags) {
    const [, word, url = flag] = /^([\w-]+)=(.*)$/s.exec(flag) ?? []
    const service = word === undefined ? undefined : oneOf('service', SERVICES, word)
    if (service && !services.includes(service))
      throw new UsageError(`--forward-to names ${service}, which is not among the sandboxes to start.`)
    checkReceiverUrl(url, '--forward-to')
    // The last wins, so that a flag after an npm script's own replaces it.
    urls.set(service, url)
  }
  return services.map((service) => urls.get(service) ?? urls.get(undefined))
}
