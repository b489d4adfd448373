import { figures } from '../../../generated/mandate/contract.js'
import type { StoredPrincipal } from './entities.js'
import { emptyUpdate, invalid } from './errors.js'
import type { Handlers, State } from './state.js'

const SCORE_DEFAULTS = {
  ...figures.defaultThresholds,
  // The vendor does not publish these two.
  cts_amber_threshold: 0.5,
  cts_red_threshold: 0.2,
}

const DEFAULTS = {
  ...SCORE_DEFAULTS,
  // The vendor does not publish this one.
  verified_min_successful_txns: 10,
  trusted_min_successful_txns: figures.promotionCriteria.TRUSTED.min_successful_txns,
}

export type Thresholds = Record<keyof typeof DEFAULTS, number>

const ORDER: [lower: keyof Thresholds, higher: keyof Thresholds][] = [
  ['cts_red_threshold', 'cts_amber_threshold'],
  ['cts_amber_threshold', 'cts_green_threshold'],
  ['authorize_step_up_threshold', 'risk_score_hard_decline'],
  ['verified_min_successful_txns', 'trusted_min_successful_txns'],
]

export const thresholdHandlers = (state: State) =>
  ({
    getThresholds: ({ caller: { principal } }) => ({
      thresholds: thresholdsOf(principal),
      overrides: principal.thresholdOverrides,
      platform_defaults: DEFAULTS,
    }),

    updateThresholds({ body, caller: { principal } }) {
      const names = Object.keys(body)
      if (names.length === 0) throw emptyUpdate()
      const overrides = new Map(Object.entries(principal.thresholdOverrides))
      for (const [name, value] of Object.entries(body)) {
        if (value === null) overrides.delete(name)
        else overrides.set(name, readValue(name, value))
      }

      const thresholdOverrides = Object.fromEntries(overrides)
      const effective = thresholdsOf({ thresholdOverrides })
      for (const [lower, higher] of ORDER) {
        if (effective[lower] >= effective[higher]) throw invalid(`${lower} has to stay below ${higher}.`)
      }
      state.principals.update(principal, { thresholdOverrides })
      return { status: 'updated', fields_changed: names, effective_thresholds: effective }
    },

    resetThresholds({ caller }) {
      state.principals.update(caller.principal, { thresholdOverrides: {} })
      return { status: 'reset', message: 'Your overrides are gone.' }
    },
  }) satisfies Partial<Handlers>

export function thresholdsOf({ thresholdOverrides }: Pick<StoredPrincipal, 'thresholdOverrides'>): Thresholds {
  return { ...DEFAULTS, ...thresholdOverrides }
}

/** The vendor has more thresholds than it documents, so any name is accepted. */
function readValue(name: string, value: unknown): number {
  if (typeof value !== 'number' || !Number.isFinite(value)) throw invalid(`${name} must be a number or null.`)
  if (Object.hasOwn(SCORE_DEFAULTS, name) && (value < 0 || value > 1)) throw invalid(`${name} must be from 0 to 1.`)
  return value
}
