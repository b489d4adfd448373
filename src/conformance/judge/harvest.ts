import type { Spec } from '../../spec/load.js'
import type { MediaTypeObject } from '../../spec/openapi.js'
import { Position } from './position.js'
import { stringsIn } from './privacy.js'
import { isSecretName, type Secrets } from './secrets.js'

/** Notes the secrets in a body: those that the spec marks, and any under a name that suggests one. */
export function harvestSecrets(
  secrets: Secrets,
  { document }: Spec,
  content: Record<string, MediaTypeObject> | undefined,
  body: unknown,
): void {
  const schemas = Object.values(content ?? {}).flatMap(({ schema }) => schema ?? [])
  for (const { isSecret, value, key } of new Position(document, schemas, body, 'inferred').descendants()) {
    if (isSecret) secrets.add(value, key)
  }
  for (const [field, text] of stringsIn(body)) if (isSecretName(field)) secrets.add(text, field)
}
