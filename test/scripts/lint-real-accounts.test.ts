import { expect, test } from 'vitest'
import { bundleSpec } from '../../scripts/generate/bundle.js'
import { copyOfService } from '../support/project-copy.js'

const MISTAKES = [
  [
    'responses.yaml',
    'codes: [dns_not_configured,',
    'codes: [no_dns,',
    'names no_dns, which is not among x-error-codes',
  ],
  [
    'responses.yaml',
    '  x-error-codes: [payment_gateway_error]',
    '  x-account-state: { needs: luck }',
    'belongs on a 4xx',
  ],
  [
    'schemas/dns.yaml',
    'x-guessed-required: [subdomain',
    'x-guessed-required: [zone',
    'names zone, which is not required',
  ],
  [
    'paths/orders.yaml',
    '- name: cursor',
    '- x-guessed-required: true\n        name: cursor',
    'Only a required parameter',
  ],
  [
    'paths/orders.yaml',
    '- name: status',
    '- x-required-unless: [luck]\n        name: status',
    'x-required-unless names luck',
  ],
  ['paths/orders.yaml', "external_id: '{name}'", 'external_id: mine', 'x-trial-values needs {name}'],
  ['paths/dns.yaml', 'description: Remove the record.', 'x-retires: true', 'x-retires needs the requestBody'],
]

test('each misuse of the extensions for real accounts fails the build', async () => {
  const { root, edit } = await copyOfService('mintbot')
  for (const [file, from, to] of MISTAKES) await edit(`specs/mintbot/${file}`, from, to)
  const complaints = await bundleSpec(root, 'mintbot').then(() => 'none', String)
  for (const [, , , complaint] of MISTAKES) expect(complaints).toContain(complaint)
})
