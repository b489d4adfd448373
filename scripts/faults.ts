import { loadSubject } from '../src/conformance/services/index.js'
import { type ServiceName, SERVICES } from '../src/contract/names.js'
import { caughtByPlainDredd } from './faults/plain-dredd.js'
import { plantFaults } from './faults/trial.js'

const named = process.argv.slice(2) as ServiceName[]
const rows: Record<string, { planted: number; 'api-quartet': number; 'plain Dredd': number }> = {}

for (const name of named.length > 0 ? named : SERVICES) {
  const subject = await loadSubject(name)
  const { faults, missed } = await plantFaults(subject)
  const byDredd = await caughtByPlainDredd(subject, faults)
  for (const fault of missed) console.error(`Missed in ${name}: ${fault.kind} on ${fault.operationId}`)
  if (missed.length > 0) process.exitCode = 1

  for (const fault of faults) {
    for (const key of ['all', fault.kind]) {
      const row = (rows[key] ??= { planted: 0, 'api-quartet': 0, 'plain Dredd': 0 })
      row.planted++
      row['api-quartet'] += Number(!missed.includes(fault))
      row['plain Dredd'] += Number(byDredd.includes(fault))
    }
  }
}
console.table(rows)
