import { expect, test } from 'vitest'
import { bundleSpec } from '../../scripts/generate/bundle.js'
import { SEEN } from '../../src/conformance/learn/observed-schema.js'
import { copyOfService } from '../support/project-copy.js'

test('an amount without its unit fails the build, also behind a $ref and in a parameter, unless it was learned', async () => {
  const { root, edit } = await copyOfService('mintbot')
  await edit('specs/mintbot/schemas/orders.yaml', 'What the customer pays, in cents.', 'What they pay in dollars.')
  await edit(
    'specs/mintbot/schemas/partner.yaml',
    '  properties:\n',
    "  properties:\n    fee: { $ref: 'common.yaml#/DurationMonths', description: The fee. }\n",
  )
  await edit(
    'specs/mintbot/paths/orders.yaml',
    '- name: cursor',
    '- { name: Max-Cost, in: header, description: A cap., schema: { type: integer } }\n      - name: cursor',
  )
  await edit(
    'specs/mintbot/schemas/partner.yaml',
    '    fee:',
    `    tax_cents: { type: integer, description: "${SEEN}" }\n    fee:`,
  )

  const complaints = await bundleSpec(root, 'mintbot').then(() => 'none', String)
  expect(complaints).toContain('amount_cents needs its unit: cents.')
  expect(complaints).not.toContain('tax_cents')
  for (const name of ['fee', 'Max-Cost']) expect(complaints).toContain(`${name} needs its unit: cents or dollars`)
})
