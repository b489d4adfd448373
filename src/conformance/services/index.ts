import type { ServiceName } from '../../contract/names.js'
import { loadSpec } from '../../spec/load.js'
import type { LoadedSuite, Suite } from '../suite/scenario/define.js'

const loaders: Record<ServiceName, () => Promise<{ suite: Suite }>> = {
  mintbot: () => import('./mintbot/index.js'),
  btelo: () => import('./btelo/index.js'),
  mailbox: () => import('./mailbox/index.js'),
  mandate: () => import('./mandate/index.js'),
}

export async function loadSuite(name: ServiceName): Promise<LoadedSuite> {
  const { suite } = await loaders[name]()
  return { ...suite, name, spec: loadSpec(name) }
}
