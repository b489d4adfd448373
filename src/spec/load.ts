import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { ServiceName } from '../contract/names.js'
import type { OpenApiDocument } from './openapi.js'
import { listOperations, listWebhooks, type SpecOperation } from './operations.js'

export interface Spec {
  document: OpenApiDocument
  /** By operationId. */
  operations: Map<string, SpecOperation>
  /** By event name. */
  webhooks: Map<string, SpecOperation>
}

const loaded = new Map<ServiceName, Spec>()

export function generatedFile(service: ServiceName, name: string): string {
  return fileURLToPath(new URL(`../../generated/${service}/${name}`, import.meta.url))
}

/** A service's bundled spec, for what the operation table leaves out: schemas, examples and links. */
export function loadSpec(service: ServiceName): Spec {
  const spec =
    loaded.get(service) ??
    indexSpec(JSON.parse(readFileSync(generatedFile(service, 'openapi.json'), 'utf8')) as OpenApiDocument)
  loaded.set(service, spec)
  return spec
}

export function indexSpec(document: OpenApiDocument): Spec {
  return {
    document,
    operations: new Map(listOperations(document).map((operation) => [operation.id, operation])),
    webhooks: new Map(listWebhooks(document).map((webhook) => [webhook.path, webhook])),
  }
}
