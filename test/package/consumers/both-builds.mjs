import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
let compared = 0

for (const entry of ['mintbot', 'btelo', 'btelo/oauth', 'mailbox', 'mandate', 'sandbox', 'conformance']) {
  const builds = [await import(`api-quartet/${entry}`), require(`api-quartet/${entry}`)]
  assert.deepEqual(...builds.map((build) => Object.keys(build).sort()))

  const classes = Object.keys(builds[0]).filter((name) => builds[0][name].prototype instanceof Error)
  for (const [own, other] of [builds, builds.toReversed()]) {
    for (const name of classes) {
      assert.notEqual(own[name], other[name])
      const error = Object.create(own[name].prototype)
      // Against the other build, it must be exactly what it is against its own.
      for (const each of classes)
        assert.equal(error instanceof other[each], error instanceof own[each], `${name}, ${each}`)
      assert.ok(error instanceof other[name], name)
      compared++
    }
  }
}
assert.ok(compared > 0)

const { ApiError, UsageError } = await import('api-quartet/mandate')
const sandbox = await require('api-quartet/sandbox').startSandbox('mintbot')
const client = require('api-quartet/mintbot').createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
await assert.rejects(client.getOrder({ id: 404 }), ApiError)
await assert.rejects(sandbox.control.payOrder(404), UsageError)
await sandbox.close()
