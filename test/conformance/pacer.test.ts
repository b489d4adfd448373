import { expect, onTestFinished, test, vi } from 'vitest'
import { Pacer } from '../../src/conformance/suite/gate/pacer.js'
import { virtualTimer } from './support.js'

const rateLimit = { requests: 10, seconds: 60, anonymousRequests: 5 }
const secured = { id: 'getThing', security: [{ key: [] }] }
const open = { id: 'getHealth', security: [] }
const limited = { ...secured, id: 'sendThing', rateLimit: { requests: 3, seconds: 60 } }
const times = (count, operation, isAnonymous = false) => Array(count).fill([operation, isAnonymous])

test.each([
  ['nine tenths of the limit may be used', times(9, secured), times(10, secured)],
  ['false credentials have the anonymous limit', times(4, secured, true), times(5, secured, true)],
  ['an operation without security has the anonymous limit', times(4, open), times(5, open)],
  ['an operation may have a limit of its own', times(2, limited), times(3, limited)],
  [
    'each limit is counted apart',
    [...times(9, secured), ...times(4, open), ...times(2, limited)],
    [...times(2, open), ...times(3, secured, true)],
  ],
])('%s', async (_rule, sentAtOnce, heldBack) => {
  async function waitedMs(requests) {
    const timer = virtualTimer()
    const pacer = new Pacer({ rateLimit }, timer)
    for (const [operation, isAnonymous] of requests) await pacer.wait(operation, isAnonymous)
    return timer.now()
  }
  expect([await waitedMs(sentAtOnce), await waitedMs(heldBack)]).toEqual([0, 61_000])
})

test('requests that are sent together each wait for a slot of their own', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const pacer = new Pacer({ rateLimit })
  let sent = 0
  for (let count = 0; count < 12; count++) pacer.wait(secured).then(() => sent++)
  await vi.advanceTimersByTimeAsync(60_000)
  expect(sent).toBe(9)
  await vi.advanceTimersByTimeAsync(1000)
  expect(sent).toBe(12)
})
