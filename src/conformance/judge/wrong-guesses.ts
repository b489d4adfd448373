import type { WrongGuess } from '../../contract/outline.js'
import { fromPointer, isRecord } from '../../util/json.js'
import type { CauseId, Judgement } from './finding.js'
import { keyMaskerFor } from './privacy.js'
import type { SchemaCursor } from './schema-cursor.js'
import { fieldNameAt, objectNameAt } from './schema-names.js'

const KEYS_SHOWN = 6

/**
 * Reports each wrong guess once, with where the value seems to be. `root` is the reply with its moved parts put back.
 * Returns the pointers of the places that need no finding of their own.
 */
export function judgeWrongGuesses(
  judgement: Judgement,
  root: SchemaCursor,
  wrongGuesses: readonly WrongGuess[],
): Set<string> {
  const mask = keyMaskerFor(root.document, root.value)
  const explained = new Set<string>()
  function explainLacking(object: SchemaCursor): void {
    const required = object.expandedSchemas.flatMap((part) => part.required ?? []).map((name) => object.child(name))
    for (const { value, pointer } of required) if (value === undefined) explained.add(pointer)
  }

  for (const { kind, pointer, foundAt, expected } of wrongGuesses) {
    const cursor = root.at(pointer)
    const keys = fromPointer(foundAt).map((key) => (/^\d{1,3}$/.test(key) ? key : mask(key)))
    const place = keys.length > 0 ? `at /${keys.join('/')}` : 'at the top of the reply'
    let received = `it ${place}`
    let cause: CauseId = `wrong_guess:${fieldNameAt(cursor)}`

    if (kind === 'wrapped') cause = `wrapped:${keys.at(-1)}`
    if (kind === 'unwrapped' && !cursor.isList) {
      received = `its fields ${place}`
      explainLacking(cursor)
    }
    if (kind === 'unrecognised') cause = `wrong_guess:${objectNameAt(cursor)}`
    if (kind === 'unrecognised' || kind === 'absent') {
      const holder = (kind === 'absent' && cursor.parent) || cursor
      const others = Object.keys(isRecord(holder.value) ? holder.value : {})
      const shown = [...new Set(others.map(mask))].slice(0, KEYS_SHOWN).join(', ')
      received = shown ? `an object with ${shown}${others.length > KEYS_SHOWN ? ' and more' : ''}` : 'an empty object'
      for (const key of others) explained.add(holder.child(key).pointer)
      explainLacking(holder)
    }
    judgement.add({ check: 'wrong_guess', evidence: 'inferred', pointer: cursor.pointer, expected, received, cause })
  }
  return explained
}
