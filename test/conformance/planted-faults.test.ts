import { expect, test } from 'vitest'
import { plantFaults } from '../../scripts/faults/trial.js'
import { loadSubject } from '../../src/conformance/services/index.js'
import { SERVICES } from '../../src/contract/names.js'

const IN_EVERY_SERVICE = [
  'wrong type',
  'nested wrong type',
  'missing field',
  'null',
  'enum',
  'format',
  'status',
  'media type',
  'ignored auth',
  'ignored idempotency key',
  'delete that does nothing',
]

test.each(SERVICES)(
  'every fault planted in %s is caught, and the unbroken host has no finding',
  { timeout: 900_000 },
  async (name) => {
    const subject = await loadSubject(name)
    const { unbroken, faults, missed } = await plantFaults(subject)

    expect(unbroken).toMatchObject({ verdict: 'conforms', findings: [] })
    expect(missed.map(({ kind, operationId }) => `${kind} on ${operationId}`)).toEqual([])
    const pages = Object.values(subject.service.contract.operations).some(({ paging }) => paging)
    expect(new Set(faults.map(({ kind }) => kind))).toEqual(
      new Set([...IN_EVERY_SERVICE, ...(pages ? ['repeated page'] : [])]),
    )
  },
)
