import { isEverRequired } from '../../spec/examples.js'
import type { SpecOperation } from '../../spec/operations.js'
import { isRecord } from '../../util/json.js'
import { isSameValue } from './compare.js'
import type { Judgement } from './finding.js'
import type { SchemaCursor } from './schema-cursor.js'

/** Checks that a reply is about the record that the request named. */
export function judgeRequestedRecord(
  judgement: Judgement,
  root: SchemaCursor,
  operation: SpecOperation,
  asked: ReadonlyMap<string, unknown>,
): void {
  const identifiers = operation.parameters.filter((each) => each.in !== 'header' && isEverRequired(each))
  for (const parameter of identifiers) {
    const { name, in: place, 'x-evidence': evidence = 'documented' } = parameter
    // In `/agents/{id}/rules`, or after a POST, a bare `id` is that of something else.
    const namesTheReply =
      parameter === identifiers.at(-1) &&
      /(^|_)id$/.test(name) &&
      operation.method !== 'POST' &&
      (place === 'query' || operation.method === 'PATCH' || operation.path.endsWith(`{${name}}`))
    const echo =
      (name === 'id' ? undefined : describedField(root, name)) ??
      (namesTheReply ? describedField(root, 'id') : undefined)
    const wanted = asked.get(name)
    if (!echo || wanted === undefined || echo.value === null || isSameValue(wanted, echo.value)) continue
    // A host may also find a record by its slug or its name.
    if (Object.values(echo.parent?.value ?? {}).some((value) => typeof value === 'string' && value === wanted)) continue
    judgement.add({
      check: 'requested_record',
      // The vendor says that a GET returns the record asked for, even where we had to guess the reply's shape.
      evidence: operation.method === 'GET' ? evidence : echo.evidence,
      pointer: echo.pointer,
      expected: `the ${name} that was asked for`,
      received: 'that of another record',
    })
  }
}

/** A field that the spec describes, of the reply or else of the one record that the reply wraps. */
function describedField(root: SchemaCursor, name: string): SchemaCursor | undefined {
  if (!isRecord(root.value)) return undefined
  const isDescribed = ({ schemas }: SchemaCursor): boolean => schemas.length > 0
  const wrapped = Object.entries(root.value).flatMap(([key, value]) =>
    isRecord(value) ? root.child(key).child(name) : [],
  )
  const found = isDescribed(root.child(name)) ? [root.child(name)] : wrapped.filter(isDescribed)
  return found.length === 1 && found[0]?.value !== undefined ? found[0] : undefined
}
