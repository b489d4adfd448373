import { isDeepStrictEqual } from 'node:util'
import { own, valueAt } from '../../../util/json.js'
import type { Exchange } from '../../judge/exchange.js'
import type { SpecFix } from '../../judge/spec-fixes.js'
import type { Case } from './cases.js'
import { isMadeUp } from './values.js'

// What a host repeats of our own probes says nothing of its shapes, so none of it is learned.

const DEEPEST = 6

/** The fixes that remain of the reply to a probe. */
export function withoutEchoesOf(each: Case, { succeeded, params, requestBody }: Exchange, fixes: SpecFix[]): SpecFix[] {
  // A record that an invalid request made may be odd in any field.
  if (succeeded && each.kind === 'invalid') return fixes.filter(({ kind }) => kind === 'move' || kind === 'add-status')
  if (succeeded) return fixes
  const sent = [requestBody, each.in === 'body' ? valueAt(requestBody, each.name) : own(params, each.name)]
  const holders = [...each.name.matchAll(/\//g)].map(({ index }) => valueAt(requestBody, each.name.slice(0, index)))
  const isEcho = (value: unknown): boolean => [...sent, ...holders].some((other) => isDeepStrictEqual(value, other))
  return without(isEcho, fixes)
}

/** The fixes that remain of any other reply. It may list a record that a probe made, in this run or an earlier one. */
export function withoutMadeUpValues(fixes: SpecFix[]): SpecFix[] {
  return without(isMadeUp, fixes)
}

function without(isEcho: (value: unknown) => boolean, fixes: SpecFix[]): SpecFix[] {
  function blank(value: unknown, depth: number): unknown {
    if (isEcho(value)) return undefined
    if (typeof value !== 'object' || value === null || depth === DEEPEST) return value
    if (Array.isArray(value)) return value.map((item) => blank(item, depth + 1))
    return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, blank(child, depth + 1)]))
  }
  return fixes.flatMap((fix) => {
    if (!('value' in fix)) return fix
    return fix.kind === 'widen' && isEcho(fix.value) ? [] : { ...fix, value: blank(fix.value, 0) }
  })
}
