import type { ServiceName } from '../../contract/names.js'
import { readOverlays } from '../../overlay/read.js'
import { toContract } from '../../spec/contract.js'
import { indexSpec, loadSpec } from '../../spec/load.js'
import { movedBodiesOf } from '../../spec/moved.js'
import type { OpenApiDocument } from '../../spec/openapi.js'
import type { LoadedSuite, Suite } from '../suite/scenario/define.js'

const loaders: Record<ServiceName, () => Promise<{ suite: Suite }>> = {
  mintbot: () => import('./mintbot/index.js'),
  btelo: () => import('./btelo/index.js'),
  mailbox: () => import('./mailbox/index.js'),
  mandate: () => import('./mandate/index.js'),
}

/** `repaired` is the spec with a user's overlays. */
export async function loadSuite(name: ServiceName, repaired?: OpenApiDocument): Promise<LoadedSuite> {
  const { suite } = await loaders[name]()
  const spec = repaired ? indexSpec(repaired) : loadSpec(name)
  // Generated validators have moved parts in the host's place, and the judge needs them in ours.
  if (!repaired && movedBodiesOf(spec.document).length === 0) return { ...suite, name, spec }
  const { compileAtRunTime } = await import('../../overlay/validators.js')
  const validators = compileAtRunTime(spec.document, { holdsToSeen: true })
  const service = { ...suite.service, contract: toContract(name, spec.document), responses: validators.responses }
  return { ...suite, name, spec, repaired, validators, service }
}

/** The suites of some services, each with those of the overlay files that are for it. */
export async function loadSuites(
  names: readonly ServiceName[],
  overlays: readonly string[] = [],
): Promise<LoadedSuite[]> {
  const repaired = await readOverlays(names, overlays)
  return await Promise.all(names.map((name) => loadSuite(name, repaired[name])))
}
