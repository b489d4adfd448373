export interface Figure {
  what: string
  /** The raw measurements behind the value. */
  detail: string
  value: number
  /** Absent for a figure that is only reported. */
  goal?: { atMost: number } | { atLeast: number }
}

export interface Effort {
  rounds: number
  /** Reads and cold imports need more rounds: with nine, their ratios vary by a quarter between runs. */
  readRounds: number
  callsPerRound: number
  loadSeconds: number
  fewRecords: number
  manyRecords: number
  savedRecords: [few: number, many: number]
  harMegabytes: [small: number, large: number]
  proxiedExchanges: number
}

export const FULL: Effort = {
  rounds: 9,
  readRounds: 25,
  callsPerRound: 10_000,
  loadSeconds: 1,
  fewRecords: 1000,
  manyRecords: 100_000,
  savedRecords: [1000, 10_000],
  harMegabytes: [20, 200],
  proxiedExchanges: 100_000,
}
/** Shows only that every measurement runs. */
export const SMOKE: Effort = {
  rounds: 1,
  readRounds: 1,
  callsPerRound: 100,
  loadSeconds: 1,
  fewRecords: 60,
  manyRecords: 120,
  savedRecords: [10, 100],
  harMegabytes: [0.2, 2],
  proxiedExchanges: 200,
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN
}

/** Measures the contenders in turn, round after round, so that a slow period of the machine affects them equally. */
export async function sideBySide<Name extends string>(
  rounds: number,
  contenders: Record<Name, () => Promise<number>>,
): Promise<Record<Name, number[]>> {
  const entries = Object.entries<() => Promise<number>>(contenders).map(([name, measure]) => ({
    name,
    measure,
    samples: [] as number[],
  }))
  // The first round warms up, and is dropped.
  for (let round = 0; round <= rounds; round++) {
    for (const { measure, samples } of entries) samples.push(await measure())
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, samples.slice(1)])) as Record<Name, number[]>
}

/**
 * The median of the per-round ratios, which is not affected by the machine speeding up or slowing down between rounds.
 */
export function ratioOf(over: number[], under: number[], unit: string): Pick<Figure, 'value' | 'detail'> {
  return {
    value: median(over.map((sample, round) => sample / (under[round] ?? NaN))),
    detail: [over, under].map((samples) => `${median(samples).toFixed(0)}${unit}`).join(', '),
  }
}

export function describeFigure({ what, detail, value, goal }: Figure): string {
  let verdict = ''
  if (goal) {
    const [holds, bound] =
      'atMost' in goal
        ? [value <= goal.atMost, `at most ${round(goal.atMost)}`]
        : [value >= goal.atLeast, `at least ${goal.atLeast}`]
    verdict = `${holds ? 'holds' : 'MISSED'}: ${bound}`
  }
  return `${what.padEnd(58)}${round(value).padStart(7)}  ${verdict.padEnd(22)}${detail}`
}

const round = (value: number): string => value.toFixed(2).replace(/\.?0+$/, '')
