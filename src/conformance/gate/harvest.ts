import { isRecord } from '../../contract/json.js'
import type { Spec } from '../../spec/load.js'
import type { MediaTypeObject } from '../../spec/openapi.js'
import { Position } from '../judge/position.js'
import { isSecretName, type Secrets } from '../secrets.js'

/** Notes the secrets in a body: those that the spec marks, and any under a name that suggests one. */
export function harvestSecrets(
  secrets: Secrets,
  { document }: Spec,
  content: Record<string, MediaTypeObject> | undefined,
  body: unknown,
): void {
  const schemas = Object.values(content ?? {}).flatMap(({ schema }) => schema ?? [])
  for (const { key, position } of new Position(document, schemas, body, 'inferred').descendants()) {
    if (position.isSecret) secrets.add(position.value, key)
  }

  // Not recursive, because a host decides how deep this goes.
  const waiting = [body]
  while (waiting.length > 0) {
    const value = waiting.pop()
    if (!isRecord(value) && !Array.isArray(value)) continue
    for (const [key, child] of Object.entries(value)) {
      if (isSecretName(key)) secrets.add(child, key)
      waiting.push(child)
    }
  }
}
