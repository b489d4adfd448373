import type { ServiceName } from '../contract/names.js'
import type { SandboxService } from './core/service.js'

// Loaded on demand, so that starting one sandbox costs only that one.
export const loadSandbox = {
  mintbot: () => import('./mintbot/index.js'),
  btelo: () => import('./btelo/index.js'),
  mailbox: () => import('./mailbox/index.js'),
  mandate: () => import('./mandate/index.js'),
} satisfies Record<ServiceName, () => Promise<{ service: SandboxService }>>
