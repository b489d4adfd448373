import { expect, test } from 'vitest'
import { conform } from '../../src/conformance/index.js'
import { SERVICES } from '../../src/contract/names.js'
import { loadSpec } from '../../src/spec/load.js'

const OPERATIONS = SERVICES.reduce((sum, name) => sum + loadSpec(name).operations.size, 0)
const checkedIn = (report) => report.services.reduce((sum, { coverage }) => sum + coverage.checked, 0)

test('the sandboxes conform in all operations, with no drift', async () => {
  const report = await conform({ strict: true })
  expect(report.services.flatMap(({ findings, problems }) => [...findings, ...problems])).toEqual([])
  expect([report.exitCode, checkedIn(report)]).toEqual([0, OPERATIONS])
})

test('Dredd replays every example against the mocks, and the judge accepts them', async () => {
  const report = await conform({ target: 'mock', strict: true })
  const replays = report.services.flatMap(({ checks }) => checks.filter(({ stage }) => stage === 'dredd'))
  expect(replays.filter(({ outcome }) => outcome !== 'passed')).toEqual([])
  expect([report.exitCode, checkedIn(report), replays.length]).toEqual([0, OPERATIONS, OPERATIONS])
})

test.each([
  [{ services: ['stripe'] }, 'There is no service "stripe"'],
  [{ ids: { userid: '1' } }, 'takes an id named "userid"'],
  [{ allow: ['everything'] }, 'There is no effect to allow "everything"'],
  [{ allow: 'write' }, 'allow must be a list, such as ["write"].'],
  [{ services: 'mintbot' }, 'services must be a list, such as ["mintbot"].'],
  [{ baseUrl: 'http://127.0.0.1:1' }, 'A base URL belongs to one service'],
  [{ services: ['mintbot'], baseUrl: 'http://127.0.0.1:1', target: 'mock' }, 'takes the place of the mock target'],
  [{ services: ['mintbot'], baseUrl: 'ftp://127.0.0.1' }, 'baseUrl must be an http:// or https:// URL'],
])('bad options are refused: %j', async (options, message) => {
  await expect(conform(options)).rejects.toThrow(message)
})
