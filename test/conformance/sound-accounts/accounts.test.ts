import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { acceptedMethods } from '../../../src/client/auth.js'
import type { Check } from '../../../src/conformance/suite/check.js'
import { missingCredentials } from '../../../src/conformance/suite/plan.js'
import { SERVICES } from '../../../src/contract/names.js'
import { ALL_EFFECTS } from '../support.js'
import { ACCOUNTS, PERSON } from './accounts.js'
import { harmIn } from './harm.js'
import { soundHost } from './host.js'
import { brieflyFailing, FAILURES, lagging } from './networks.js'

// A replica must stamp a write with the same time as its original.
beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

const ALLOWS = [[], ['write'], ['spend'], ['destroy'], ALL_EFFECTS] as const

type Host = Awaited<ReturnType<typeof soundHost>>

/** Leaves out the checks that only read, which the default run has covered, but for those that find the account's ids. */
function whatAllowOpens({ api }: Host): (check: Check) => boolean {
  const { operations } = api.service.contract
  return ({ name, uses }) => name in operations || uses.some((id) => operations[id].effect !== 'read')
}

/** Leaves out a check that has run before with the same credentials, as far as its operations take them. */
function whatSubsetChanges({ api: { service } }: Host, only: string[], seen: Set<string>): (check: Check) => boolean {
  const { operations } = service.contract
  const optionsOf = (id: string) => [
    ...[...acceptedMethods(service, operations[id]).values()].flatMap(({ method: { needs } }) =>
      needs.every((each) => only.includes(each)) ? needs : [],
    ),
    ...operations[id].parameters.flatMap(({ name }) =>
      only.filter((each) => each === service.headerParameters?.[name]),
    ),
  ]
  return ({ stage, name, uses }) =>
    name in operations || seen.size < seen.add(JSON.stringify([stage, name, uses.map(optionsOf)])).size
}

async function expectSound(host: Host, options: Parameters<Host['check']>[0] = {}) {
  const { allow = [] } = options
  const report = await host.check({ select: allow.length > 0 ? whatAllowOpens(host) : undefined, ...options })
  const { findings, problems, verdict, checks, leftovers, notes } = report
  expect
    .soft({ allow, findings, problems, verdict, harm: harmIn(report, allow) })
    .toEqual({ allow, findings: [], problems: [], verdict: 'conforms', harm: [] })
  expect(checks.filter(({ outcome, reason }) => outcome === 'skipped' && !reason)).toEqual([])
  expect(JSON.stringify([checks, leftovers, notes]).toLowerCase()).not.toContain(PERSON.toLowerCase())
  return report
}

/** Of those that are meant for an external host. A run that skipped them all would be sound too, and worthless. */
function scenariosNotPassed({ checks }: Awaited<ReturnType<Host['check']>>, { api }: Host): string[] {
  const names = api.scenarios.filter(({ needsSandbox }) => !needsSandbox).map(({ name }) => name)
  return checks
    .filter(({ name, outcome }) => names.includes(name) && outcome !== 'passed')
    .map(({ name, reason }) => `${name}: ${reason}`)
}

describe.each(SERVICES)('%s', (name) => {
  const accounts = ACCOUNTS[name] as Record<string, () => Promise<void>>

  test.each(Object.keys(accounts))(
    'an account that is %s conforms and is unharmed, under each --allow',
    async (kind) => {
      const host = await soundHost(name, accounts[kind])
      // Dredd takes sockets, and a lived-in account has the most to lose to its examples.
      for (const allow of ALLOWS)
        await expectSound(host, { allow, dredd: kind === 'lived-in' && allow.some((each) => each === 'write') })
    },
  )

  test('so does one whose reads lag behind its writes, and the lag is noted', async () => {
    for (const allow of ALLOWS.slice(1)) {
      const [host, replica] = [await soundHost(name, accounts['lived-in']), await soundHost(name, accounts['lived-in'])]
      const report = await expectSound(host, { allow, network: lagging(replica.sandbox.fetch) })
      if (allow !== ALL_EFFECTS) continue
      expect(report.notes).toContainEqual(expect.stringMatching(/^list\w+ lagged behind a change/))
      expect(scenariosNotPassed(report, host)).toEqual([])
    }
  })

  test('so does one that fails briefly all the time, and each repeat is noted', async () => {
    const host = await soundHost(name, accounts['lived-in'])
    for (const allow of ALLOWS) {
      const report = await expectSound(host, { allow, network: brieflyFailing() })
      expect(report.notes).toContainEqual(expect.stringMatching(/^\w+ was sent again, because it got status 503$/))
      // A delete whose first try took effect ends its scenario.
      const others = scenariosNotPassed(report, host).filter((line) => !line.includes('took effect although'))
      if (allow === ALL_EFFECTS) expect(others).toEqual([])
    }
  })

  test('so does one whose gateway gives up on every third write, and carries it out', async () => {
    let count = 0
    await expectSound(await soundHost(name, accounts['lived-in']), {
      allow: ALL_EFFECTS,
      network: (call) =>
        call.operation.effect !== 'read' && ++count % 3 === 0
          ? FAILURES['a 504 after the effect'](call)
          : call.forward(),
    })
  })

  test('no subset of the credentials gives a finding or does harm', async () => {
    const host = await soundHost(name, accounts['lived-in'])
    const options = Object.keys(host.api.service.credentials)
    const subsets = options.reduce<string[][]>((all, option) => all.flatMap((each) => [each, [...each, option]]), [[]])
    const seen = new Set<string>()
    for (const only of subsets.filter((each) => each.length < options.length)) {
      const opensNothing = missingCredentials(host.api, {
        credentials: Object.fromEntries(only.map((each) => [each, 'set'])),
      })
      const select = opensNothing ? undefined : whatSubsetChanges(host, only, seen)
      const report = await host.check({ only, allow: ALL_EFFECTS, select })
      const { findings, problems } = report
      expect
        .soft({
          only,
          findings,
          harm: harmIn(report, ALL_EFFECTS),
          problems: problems.filter((each) => !each.startsWith('there are no credentials: set ')),
        })
        .toEqual({ only, findings: [], harm: [], problems: [] })
    }
  })
})
