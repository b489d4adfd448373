import { describe, expect, test } from 'vitest'
import { SERVICES } from '../../../src/contract/names.js'
import { ALL_EFFECTS } from '../support.js'
import { ACCOUNTS } from './accounts.js'
import { harmIn } from './harm.js'
import { type Network, soundHost } from './host.js'
import { FAILURES } from './networks.js'

describe.each(SERVICES)('%s', (name) => {
  test.each(Object.keys(FAILURES))(
    '%s on any one write of any scenario gives no finding, and does no harm',
    async (kind) => {
      const host = await soundHost(name, ACCOUNTS[name]['lived-in'] as () => Promise<void>)
      let planted = 0

      for (const scenario of host.subject.scenarios.filter(({ needsSandbox }) => !needsSandbox)) {
        for (let target = 1, writes = Infinity; target <= writes; target++) {
          let count = 0
          let failed: string | undefined
          const network: Network = (call) => {
            if (call.operation.effect === 'read' || ++count !== target) return call.forward()
            failed = call.operation.id
            return FAILURES[kind](call)
          }
          const report = await host.check({
            allow: ALL_EFFECTS,
            network,
            select: (each) => each.name === scenario.name,
          })
          if (failed) planted++
          else writes = count
          const outcome = {
            scenario: scenario.name,
            failed,
            findings: report.findings,
            harm: harmIn(report, ALL_EFFECTS),
          }
          expect.soft(outcome).toEqual({ ...outcome, findings: [], harm: [] })
        }
      }
      expect(planted).toBeGreaterThan(5)
    },
  )
})
