import { JSON_TYPE } from '../../contract/media-type.js'
import { findMismatches } from '../../contract/mismatch.js'
import type { Move } from '../../contract/moves.js'
import { type Outline, realign, type WrongGuess } from '../../contract/outline.js'
import type { SpecOperation } from '../../spec/operations.js'
import { outlinesOf } from '../../spec/outlines.js'
import type { DeclaredResponse, LoadedApi } from './api.js'
import { moveBack } from './move-back.js'

/** A reply's JSON in our spec's shape, so that the checks can go on with what they find. */
export interface AlignedReply {
  json: unknown
  wrongGuesses: WrongGuess[]
  /** The parts that are elsewhere than the vendor documents. */
  misplaced: WrongGuess[]
  /** The moves of an overlay that the reply does not bear out. */
  notMoved: Move[]
}

type Outlines = Record<string, Outline> | undefined
const outlinesByOperation = new WeakMap<SpecOperation, Record<'guesses' | 'everything', Outlines>>()

export function alignReply(
  { spec, validators }: LoadedApi,
  declared: DeclaredResponse | undefined,
  parsed: unknown,
): AlignedReply {
  if (!declared || parsed === undefined) return { json: parsed, wrongGuesses: [], misplaced: [], notMoved: [] }
  const { operation, status, response } = declared
  const outlines = outlinesByOperation.get(operation) ?? {
    guesses: outlinesOf(spec.document, operation, 'guesses'),
    everything: outlinesOf(spec.document, operation, 'everything'),
  }
  outlinesByOperation.set(operation, outlines)

  const { value, notMoved } = moveBack(spec.document, response, parsed)
  const { value: json, wrongGuesses } = realign(outlines.guesses?.[status], value)
  const aligned = { json, wrongGuesses, misplaced: [], notMoved }
  const validator = validators.responses[operation.id]?.[status]?.[JSON_TYPE]
  if (wrongGuesses.length > 0 || !validator || validator(json)) return aligned

  // A documented part counts as misplaced only if putting it back helps.
  const attempt = realign(outlines.everything?.[status], json)
  const misplaced = attempt.wrongGuesses.filter(({ kind }) => kind !== 'absent' && kind !== 'unrecognised')
  const helps =
    misplaced.length > 0 && findMismatches(validator, attempt.value).length < findMismatches(validator, json).length
  return helps ? { ...aligned, json: attempt.value, misplaced } : aligned
}
