import type { Fetch } from '../../../src/client/options.js'
import { mayBeSentTwice } from '../../../src/conformance/suite/gate/retrying-sender.js'
import type { Call, Network } from './host.js'

const LAG_MS = 300
const REQUEST_MS = 10

/** Reads come from a replica, which gets each write 300 ms late. It must start out as a copy of the sandbox. */
export function lagging(replica: Fetch): Network {
  const queue: { due: number; forward: Call['forward'] }[] = []
  return async ({ operation, forward }, clock) => {
    await clock.sleep(REQUEST_MS)
    while (queue[0]?.due <= clock.now()) await queue.shift()?.forward(replica)
    if (operation.effect !== 'read') {
      queue.push({ due: clock.now() + LAG_MS, forward })
      return forward()
    }
    // Keys do not lag.
    const [fresh, stale] = [await forward(), await forward(replica)]
    return fresh.status === 401 || stale.status === 401 ? fresh : stale
  }
}

const unavailable = () => new Response('Try again.', { status: 503, headers: { 'retry-after': '1' } })

export const FAILURES = {
  'a 503': () => Promise.resolve(unavailable()),
  'a 504 after the effect': ({ forward }) => forward().then(() => new Response(null, { status: 504 })),
  'a lost reply': ({ forward }) => forward().then(() => Promise.reject(new TypeError('fetch failed'))),
} satisfies Record<string, (call: Call) => Promise<Response>>

/** Whatever can be sent twice fails at its first try, in each way in turn. */
export function brieflyFailing(): Network {
  const failures = Object.values(FAILURES)
  let count = 0
  let hasJustFailed = false
  return (call) => {
    hasJustFailed = !hasJustFailed && mayBeSentTwice(call.operation)
    return hasJustFailed ? failures[count++ % failures.length](call) : call.forward()
  }
}
