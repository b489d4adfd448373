import { isRecord, own } from '../../util/json.js'
import { isSameValue } from './compare.js'
import type { Position } from './position.js'

export type Pair = [mine: Position, theirs: Position]

/**
 * The fields that an object and a reply both have, at any depth. The reply's record is the reply itself or one that it
 * wraps, whichever has the most of them. Among equals, such as settings and their defaults, it is the closest.
 */
export function sharedFields(object: Position, reply: Position): Pair[] {
  const holders = [reply, ...Object.keys(isRecord(reply.value) ? reply.value : {}).map((key) => reply.child(key))]
  const agreeing = (pairs: Pair[]): number =>
    pairs.filter(([mine, theirs]) => isSameValue(mine.value, theirs.value)).length
  const candidates = holders.map((holder) => pairsOf(object, holder))
  return candidates.sort((a, b) => b.length - a.length || agreeing(b) - agreeing(a))[0] ?? []
}

function pairsOf(object: Position, holder: Position): Pair[] {
  if (!isRecord(object.value) || !isRecord(holder.value)) return []
  return Object.keys(object.value).flatMap((key): Pair[] => {
    const [mine, theirs] = [object.child(key), holder.child(key)]
    if (![mine, theirs].every(isComparable)) return []
    return [mine, theirs].some(({ parts }) => parts.some((part) => part.properties))
      ? pairsOf(mine, theirs)
      : [[mine, theirs]]
  })
}

function isComparable({ value, key, parent, isSecret, varies }: Position): boolean {
  const isNamed = !!parent?.parts.some(({ properties }) => own(properties, key))
  return value !== undefined && isNamed && !isSecret && !varies
}

/** `inferred` if either side is. */
export function evidenceOf([mine, theirs]: Pair): Position['evidence'] {
  return mine.evidence === 'inferred' ? mine.evidence : theirs.evidence
}
