import { describe, expect, test } from 'vitest'
import { SERVICES, type ServiceName } from '../../../src/contract/names.js'
import { ALL_EFFECTS } from '../support.js'
import { ACCOUNTS } from './accounts.js'
import { harmIn } from './harm.js'
import { soundHost, type Network } from './host.js'
import { FAILURES } from './networks.js'

/** Plays each scenario once for each of its writes, which fails. With `lasts`, so does that operation from then on. */
async function* failEachWrite(name: ServiceName, failure: keyof typeof FAILURES, lasts: boolean) {
  const host = await soundHost(name, ACCOUNTS[name]['lived-in'] as () => Promise<void>)
  for (const scenario of host.api.scenarios.filter(({ needsSandbox }) => !needsSandbox)) {
    for (let target = 1; ; target++) {
      let count = 0
      let failed: string | undefined
      const network: Network = (call) => {
        const { id, effect } = call.operation
        const isTarget = effect !== 'read' && ++count === target
        if (isTarget) failed = id
        return isTarget || (lasts && id === failed) ? FAILURES[failure](call) : call.forward()
      }
      const report = await host.check({ allow: ALL_EFFECTS, network, select: (each) => each.name === scenario.name })
      if (!failed) break
      yield { place: `${failed} in "${scenario.name}"`, findings: report.findings, harm: harmIn(report, ALL_EFFECTS) }
    }
  }
}

describe.each(SERVICES)('on %s, whichever write of a scenario it strikes,', (name) => {
  test.each([
    ['one', 'a 503'],
    ['one', 'a 504 after the effect'],
    ['lasting', 'a lost reply'],
  ] as const)('%s failure such as %s gives no finding, and does no harm', async (length, failure) => {
    let planted = 0
    for await (const outcome of failEachWrite(name, failure, length === 'lasting')) {
      planted++
      expect.soft(outcome).toEqual({ place: outcome.place, findings: [], harm: [] })
    }
    expect(planted).toBeGreaterThan(5)
  })
})
