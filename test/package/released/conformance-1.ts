import { conform } from 'api-quartet/conformance'
import { expect, test } from 'vitest'

test('mintbot keeps its contract', { timeout: 300_000 }, async () => {
  const report = await conform({ services: ['mintbot'], target: 'live' })
  expect(report.services.flatMap(({ findings }) => findings)).toEqual([])
  expect(report.verdict).toBe('conforms')
})
