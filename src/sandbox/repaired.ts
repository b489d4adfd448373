import type { ServiceName } from '../contract/names.js'
import type { OpenApiDocument } from '../spec/openapi.js'
import { mapValues } from '../util/json.js'
import type { SandboxService } from './core/service.js'
import type { start } from './core/start.js'
import { loadSandbox } from './registry.js'

/** Starts a service's sandbox. Given a spec that a user's overlays have repaired, the sandbox follows it. */
export async function startRepaired(
  name: ServiceName,
  repaired: OpenApiDocument | undefined,
  options: Parameters<typeof start>[1],
): ReturnType<typeof start> {
  // Loaded on demand: Hono's Node adapter needs web globals as it loads, and Jest's jsdom lacks them.
  const core = await import('./core/start.js')
  const { service } = await loadSandbox[name]()
  return await core.start(repaired ? await following(service, repaired) : service, options)
}

async function following(service: SandboxService, document: OpenApiDocument): Promise<SandboxService> {
  const [{ compileAtRunTime }, { toContract }] = await Promise.all([
    import('../overlay/validators.js'),
    import('../spec/contract.js'),
  ])
  const contract = toContract(service.contract.service, document)
  // A handler's reply goes out under the first of these, which must be one that the handler was written for.
  const operations = mapValues(contract.operations, (operation, id) => ({
    ...operation,
    successes: service.contract.operations[id]?.successes ?? operation.successes,
  }))
  return {
    ...service,
    contract: { ...contract, operations },
    requests: compileAtRunTime(document).requests,
    isRepaired: true,
  }
}
