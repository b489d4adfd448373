import { ALLOWABLE } from '../conformance/runner/options.js'
import { oneOf } from './arguments.js'

export type Allowed = (typeof ALLOWABLE)[number]

/** Reads the value of `--allow`, which can be repeated. */
export function parseEffects(text: string, earlier: readonly Allowed[] = []): readonly Allowed[] {
  return [...earlier, ...text.split(',').map((word) => oneOf('effect to allow', ALLOWABLE, word.trim()))]
}
