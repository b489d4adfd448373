import type { Move } from '../../contract/moves.js'
import type { WrongGuess } from '../../contract/outline.js'
import type { RequestBodyObject, ResponseObject } from '../../spec/openapi.js'
import { anyItemIn, fromPointer, isRecord, toPointer } from '../../util/json.js'
import type { AlignedReply } from './align-reply.js'
import type { CauseId, Finding, Judgement } from './finding.js'
import { keyMaskerFor } from './privacy.js'
import type { SchemaCursor } from './schema-cursor.js'
import { fieldNameAt, objectNameAt } from './schema-names.js'
import type { SpecChange } from './spec-fixes.js'

const KEYS_SHOWN = 6
const WRONG_GUESS = { check: 'wrong_guess', evidence: 'inferred' } as const

const describePlace = (pointer: string): string => (pointer ? `at ${pointer}` : 'at the top of the reply')

/**
 * Reports each wrong guess and each misplaced part once, with where the value seems to be. `root` is the reply with its moved parts put back.
 * Returns, by pointer, the finding that covers each place that needs none of its own.
 */
export function judgeWrongGuesses(
  judgement: Judgement,
  response: ResponseObject,
  root: SchemaCursor,
  { wrongGuesses, misplaced }: Pick<AlignedReply, 'wrongGuesses' | 'misplaced'>,
): Map<string, Finding> {
  const mask = keyMaskerFor(root.document, root.value)
  const explained = new Map<string, Finding>()

  function reportMove({ kind, pointer, foundAt, expected }: WrongGuess, isStated = false): void {
    const cursor = root.at(pointer)
    const keys = fromPointer(foundAt).map((key) => (/^\d+$/.test(key) ? key : mask(key)))
    const isSpread = kind === 'unwrapped' && !cursor.isList
    const received = `${isSpread ? 'its fields' : 'it'} ${describePlace(toPointer(keys))}`
    const guess: CauseId = kind === 'wrapped' ? `wrapped:${keys.at(-1)}` : `wrong_guess:${fieldNameAt(cursor)}`
    const cause: CauseId = isStated ? `misplaced:${guess.replace('wrong_guess:', '')}` : guess
    const source = isStated
      ? ({ check: 'response_schema_conformance', evidence: cursor.evidence } as const)
      : WRONG_GUESS

    const from = anyItemIn(pointer)
    const key = kind === 'unwrapped' ? [] : keys.slice(-1)
    const to = (kind === 'wrapped' ? from : from.slice(0, from.lastIndexOf('/'))) + toPointer(key)
    const moves: SpecChange[] = key.includes('*') ? [] : [{ kind: 'move', node: response, name: from, to }]
    const finding = judgement.add({ ...source, pointer: cursor.pointer, expected, received, cause }, ...moves)
    for (const field of isSpread ? lackingIn(cursor) : []) explained.set(field.pointer, finding)
  }

  function reportUnknownShape({ kind, pointer, expected }: WrongGuess): void {
    const cursor = root.at(pointer)
    const holder = (kind === 'absent' && cursor.parent) || cursor
    const keys = Object.keys(isRecord(holder.value) ? holder.value : {})
    const shown = [...new Set(keys.map(mask))].slice(0, KEYS_SHOWN).join(', ')
    const received = shown ? `an object with ${shown}${keys.length > KEYS_SHOWN ? ' and more' : ''}` : 'an empty object'
    const cause: CauseId = `wrong_guess:${kind === 'absent' ? fieldNameAt(cursor) : objectNameAt(cursor)}`
    const finding = judgement.add({ ...WRONG_GUESS, pointer: cursor.pointer, expected, received, cause })
    // Learning the other fields does not bring an absent list back, so it does not do away with that cause.
    const covering = kind === 'absent' ? { ...finding, cause: undefined } : finding
    for (const field of [...keys.map((key) => holder.child(key)), ...lackingIn(holder)])
      explained.set(field.pointer, covering)
  }

  for (const each of wrongGuesses) {
    if (each.kind === 'absent' || each.kind === 'unrecognised') reportUnknownShape(each)
    else reportMove(each)
  }
  for (const each of misplaced) reportMove(each, true)
  return explained
}

function lackingIn(object: SchemaCursor): SchemaCursor[] {
  const required = object.expandedSchemas.flatMap((part) => part.required ?? []).map((name) => object.child(name))
  return required.filter(({ value }) => value === undefined)
}

/** Reports the parts that an overlay has moved, and that the host has where our own spec does. */
export function judgeStaleMoves(
  judgement: Judgement,
  body: ResponseObject | RequestBodyObject,
  moves: readonly Move[],
): void {
  for (const { from, to } of moves) {
    const finding = { ...WRONG_GUESS, pointer: to, expected: 'a value', received: `it ${describePlace(from)}` }
    judgement.add(finding, { kind: 'move', node: body, name: from, to: undefined })
  }
}
