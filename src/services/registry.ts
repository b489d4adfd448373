import type { Service } from '../client/service.js'
import type { ServiceName } from '../contract/names.js'

/** For tools that take a service's name. Each loads on demand; a user's own code imports one service directly. */
export const loadService: Record<ServiceName, () => Promise<{ service: Service }>> = {
  mintbot: () => import('./mintbot/service.js'),
  btelo: () => import('./btelo/service.js'),
  mailbox: () => import('./mailbox/service.js'),
  mandate: () => import('./mandate/service.js'),
}
