import { isRecord } from '../../contract/json.js'
import type { Position } from './position.js'

export type Pair = [mine: Position, theirs: Position]

/**
 * The fields that an object and a reply both have, at any depth. The reply's record is the reply itself or one that it
 * wraps, whichever has the most of them.
 */
export function sharedFields(object: Position, reply: Position): Pair[] {
  const holders = [reply, ...Object.keys(isRecord(reply.value) ? reply.value : {}).map((key) => reply.child(key))]
  return holders.map((holder) => pairsOf(object, holder)).sort((a, b) => b.length - a.length)[0] ?? []
}

function pairsOf(object: Position, holder: Position): Pair[] {
  if (!isRecord(object.value) || !isRecord(holder.value)) return []
  return Object.keys(object.value).flatMap((key): Pair[] => {
    const [mine, theirs] = [object.child(key), holder.child(key)]
    if (![mine, theirs].every(isComparable)) return []
    return mine.listsFields || theirs.listsFields ? pairsOf(mine, theirs) : [[mine, theirs]]
  })
}

function isComparable({ value, slots, parent, isSecret, varies }: Position): boolean {
  return value !== undefined && slots.length > 0 && !!parent?.listsFields && !isSecret && !varies
}

/** `inferred` if either side is. */
export function evidenceOf([mine, theirs]: Pair): Position['evidence'] {
  return mine.evidence === 'inferred' ? mine.evidence : theirs.evidence
}
