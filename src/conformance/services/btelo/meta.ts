import { contract } from '../../../../generated/btelo/contract.js'
import { newUser, sandboxScenario, scenario } from './define.js'

export const metaScenarios = [
  scenario('a value is stored, replaced and deleted', ['putMeta', 'getMeta', 'listMeta', 'deleteMeta'], async (t) => {
    const kind = t.uniqueName()
    t.permit('putMeta')

    for (const data of [{ units: 'metric' }, ['any', 1, null]]) {
      t.expect('ensure_resource_availability', await t.client.putMeta({ kind, body: data }), { kind, data })
      await t.eventually(async () => {
        t.expect('ensure_resource_availability', await t.client.getMeta({ kind }), { kind, data })
      })
    }
    const items = await t.eventually(async () => {
      const { items } = await t.client.listMeta()
      const isListed = !items || items.filter((each) => each.kind === kind).length === 1
      t.ensure('ensure_resource_availability', isListed, 'a list with the value, once', '/items')
      return items
    })

    await t.client.deleteMeta({ kind })
    await t.eventually(() => t.refused('use_after_free', t.client.getMeta({ kind }), 404))
    await t.client.deleteMeta({ kind })
    // Last, so that a list of another shape does not cut the other checks short.
    t.need(items, 'a list of items')
  }),

  sandboxScenario("a value is its user's alone, and has a size limit", ['putMeta', 'getMeta'], async (t) => {
    const [kind, { client }] = [t.uniqueName(), await newUser(t)]
    await client.putMeta({ kind, body: 'small' })
    await t.refused('tenant_isolation', t.client.getMeta({ kind }), 404)

    // With its JSON quotes, this string is two bytes over the limit.
    const oversized = 'x'.repeat(contract.operations.putMeta.body.maxBytes)
    await t.refused('limit_enforced', client.putMeta({ kind, body: oversized }), 413)
    t.expect('limit_enforced', await client.getMeta({ kind }), { data: 'small' })
  }),
]
