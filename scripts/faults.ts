import { loadSuite } from '../src/conformance/services/index.js'
import { SERVICES, type ServiceName } from '../src/contract/names.js'
import { BaselineRun, type Outcome } from './faults/baseline-run.js'
import { listFaults } from './faults/catalog.js'
import type { Fault } from './faults/fault.js'
import type { Mode } from './faults/host.js'
import { caughtByPlainDredd } from './faults/plain-dredd.js'

const HEADINGS: Record<Mode, string> = { default: 'Default', allowed: 'Every --allow', full: 'Full' }

const named = process.argv.slice(2) as ServiceName[]
const results: { fault: Fault; outcomes: Partial<Record<Mode, Outcome>>; byDredd: boolean }[] = []

for (const name of named.length > 0 ? named : SERVICES) {
  const api = await loadSuite(name)
  let own: typeof results | undefined
  // The full run goes first, since only its traffic shows every place where a fault can be.
  for (const mode of ['full', 'default', 'allowed'] as const) {
    const baseline = await BaselineRun.start(api, mode)
    for (const { check, operationId, expected } of baseline.findings)
      complain(
        `The unbroken ${name} host has a finding in the ${mode} run: ${check} on ${operationId}, expected ${expected}`,
      )
    own ??= listFaults(api, baseline.recorded, baseline.credentials).map((fault) => ({
      fault,
      outcomes: {},
      byDredd: false,
    }))
    const planted = await baseline.plantEach(own.map(({ fault }) => fault))
    for (const { fault, outcomes } of own) {
      outcomes[mode] = planted.get(fault) ?? 'missed'
      if (mode === 'full' && outcomes[mode] === 'missed')
        complain(`Missed in ${name}: ${fault.kind} on ${fault.operationId} ${fault.place ?? ''}`)
    }
    await baseline.close()
  }
  const byDredd = await caughtByPlainDredd(api, own?.map(({ fault }) => fault) ?? [])
  results.push(...(own ?? []).map((result) => ({ ...result, byDredd: byDredd.includes(result.fault) })))
}

const kinds = [...new Set(results.map(({ fault }) => fault.kind))]
const rowOf = (group: typeof results): Record<string, number | string> => {
  const caughtIn = (mode: Mode): [string, string] => {
    const count = (outcome: Outcome): number => group.filter(({ outcomes }) => outcomes[mode] === outcome).length
    return [HEADINGS[mode], `${count('failure') + count('drift')}${count('drift') > 0 ? ` (${count('drift')})` : ''}`]
  }
  return {
    Planted: group.length,
    ...Object.fromEntries((Object.keys(HEADINGS) as Mode[]).map(caughtIn)),
    ...(group.every(({ fault }) => fault.sample) && { 'Plain Dredd': group.filter(({ byDredd }) => byDredd).length }),
  }
}
const rows = [
  ...kinds.map((kind) => [kind, results.filter(({ fault }) => fault.kind === kind)] as const),
  ['**all**', results] as const,
]
const columns = ['Planted', ...Object.values(HEADINGS), 'Plain Dredd']
// As Markdown, for the docs.
const table = [
  ['Fault', ...columns],
  ['---', ...columns.map(() => '--:')],
  ...rows.map(([kind, group]) => [kind, ...columns.map((column) => rowOf(group)[column] ?? '')]),
]
console.log(table.map((cells) => `| ${cells.join(' | ')} |`).join('\n'))
console.log('In brackets: how many of those were drift notes, and not failures.')

function complain(message: string): void {
  console.error(message)
  process.exitCode = 1
}
