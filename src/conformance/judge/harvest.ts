import type { Spec } from '../../spec/load.js'
import type { MediaTypeObject } from '../../spec/openapi.js'
import { isSecretName } from '../../util/secrets.js'
import { type Exchange, fieldsOf } from './exchange.js'
import { Position } from './position.js'
import { stringsIn } from './privacy.js'
import { expectationFor } from './reply.js'
import type { Secrets } from './secrets.js'
import { sourceOf, type Subject } from './subject.js'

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

/** Notes the secrets of a whole exchange, the credentials in its headers included. */
export function harvestExchange(
  secrets: Secrets,
  subject: Subject,
  { operation, request, status, json }: Exchange,
): void {
  const source = sourceOf(subject, operation.id)
  for (const [name, value] of Object.entries(request.headers)) {
    if (isSecretName(name.replaceAll('-', '_'))) secrets.add(value.replace(/^\w+ /, ''), name)
  }
  harvestSecrets(secrets, subject.spec, source.body?.content, fieldsOf(request))
  harvestSecrets(secrets, subject.spec, expectationFor(source, status)?.response.content, json)
}
