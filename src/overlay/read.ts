import type { ServiceName } from '../contract/names.js'
import { UsageError } from '../errors.js'
import type { OpenApiDocument } from '../spec/openapi.js'

/** As `repairSpecs`, but without files it loads neither ajv nor a parser, so that every command starts as fast. */
export async function readOverlays(
  services: readonly ServiceName[],
  files: readonly string[] = [],
): Promise<Partial<Record<ServiceName, OpenApiDocument>>> {
  if (!Array.isArray(files) || !files.every((file) => typeof file === 'string'))
    throw new UsageError('overlays must be a list of the paths of overlay files.')
  return files.length > 0 ? (await import('./index.js')).repairSpecs(services, files) : {}
}
