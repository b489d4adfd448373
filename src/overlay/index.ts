import { SERVICES, type ServiceName } from '../contract/names.js'
import { decodeTextFile, readUserFile } from '../node/user-file.js'
import { loadSpec } from '../spec/load.js'
import type { OpenApiDocument, OperationObject, ResponseObject } from '../spec/openapi.js'
import { listOperations, listWebhooks, type SpecOperation } from '../spec/operations.js'
import { applyOverlay, parseOverlay, select, type Origins, type Overlay } from './apply.js'
import { checkRepaired } from './check.js'
import { SpecError } from './source.js'

/** The spec of each service that has overlays among the files, with those applied in their order. */
export async function repairSpecs(
  services: readonly ServiceName[],
  files: readonly string[],
): Promise<Partial<Record<ServiceName, OpenApiDocument>>> {
  const byService = new Map<ServiceName, Overlay[]>()
  for (const file of files) {
    const overlay = parseOverlay(file, decodeTextFile(await readUserFile(file), file))
    const service = serviceOf(overlay, services)
    byService.set(service, [...(byService.get(service) ?? []), overlay])
  }
  return Object.fromEntries([...byService].map(([name, overlays]) => [name, repair(loadSpec(name).document, overlays)]))
}

/** A copy of a spec with a user's overlays applied. What a later release has made needless is only a warning. */
export function repair(
  original: OpenApiDocument,
  overlays: readonly Overlay[],
  warn = (text: string): void => console.warn(`warning: ${text}`),
): OpenApiDocument {
  const document = structuredClone(original)
  for (const overlay of overlays) {
    const known = new Set(listOperations(document).map(({ id }) => id))
    const origins: Origins = new Map()
    applyOverlay(document, overlay, { origins, warn })
    checkRepaired(document, origins, overlay.file, warn)
    for (const operation of [...listOperations(document), ...listWebhooks(document)]) fillIn(operation)
    // As with the vendor's later material, a host or a sandbox may lack what was added.
    for (const { id, source } of listOperations(document)) if (!known.has(id)) source['x-source'] ??= 'an overlay'
  }
  return document
}

/** Whatever a user leaves out is taken for a guess, and an unknown write for one that costs money. */
function fillIn({ id, method, source, body, responses }: SpecOperation): void {
  const written: Partial<OperationObject> = source
  written['x-effect'] ??= method === 'GET' ? 'read' : 'spend'
  written.summary ??= id
  written.description ??= written.summary
  const bodies: Partial<Pick<ResponseObject, 'x-evidence'>>[] = [body ?? {}, ...Object.values(responses)]
  for (const each of bodies) each['x-evidence'] ??= 'inferred'
}

/** The service that an overlay names or, if it names none, the one whose spec its targets fit best. */
function serviceOf({ file, root, actions, lineOf }: Overlay, wanted: readonly ServiceName[]): ServiceName {
  const named = root['x-service']
  const fitOf = (name: ServiceName): number =>
    actions.filter(
      ({ target }, index) =>
        select(loadSpec(name).document, target, `${file}:${lineOf(['actions', index, 'target'])}`).length > 0,
    ).length
  const fits = SERVICES.map((name) => (named === undefined ? fitOf(name) : Number(name === named)))
  const best = SERVICES.filter((_name, index) => fits[index] === Math.max(...fits))
  const [service, ...others] = best.filter((name) => wanted.includes(name))

  const place = `${file}:${lineOf(named === undefined ? ['actions', 0, 'target'] : ['x-service'])}`
  if (named !== undefined && best.length > 1)
    throw new SpecError(`${place}: x-service must be one of ${SERVICES.join(', ')}.`)
  if (!service)
    throw new SpecError(`${place}: This overlay is for ${best.join(' or ')}, and not for ${wanted.join(' or ')}.`)
  if (others.length > 0)
    throw new SpecError(`${place}: It could be for several services. Add a line such as "x-service: ${service}".`)
  return service
}
