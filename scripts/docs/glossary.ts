import type { Effect, Evidence } from '../../src/contract/operation.js'
import { type SpecOperation, successesOf } from '../../src/spec/operations.js'

export const EFFECTS: Record<Effect, string> = {
  read: 'Changes nothing.',
  write: 'Adds or changes something, at no cost.',
  spend: 'Costs money, or reaches a person or the physical world.',
  destroy: 'Deletes, revokes, rotates, shreds, or overwrites what the account holds.',
}

/** Ordered from the most certain to the least. */
export const EVIDENCE: Record<Evidence, string> = {
  documented: 'The vendor states it.',
  protocol: 'It follows a standard or wire format that the vendor names.',
  inferred: 'Our best reading.',
}

export const EVIDENCE_LEVELS = Object.keys(EVIDENCE) as Evidence[]

/** The weakest evidence among an operation's request body and its successes. */
export function evidenceOf(operation: SpecOperation): Evidence {
  const parts = [operation.body, ...successesOf(operation).map(([, response]) => response)]
  return EVIDENCE_LEVELS.findLast((level) => parts.some((part) => part?.['x-evidence'] === level)) ?? 'inferred'
}
