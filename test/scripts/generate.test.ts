import { execFile } from 'node:child_process'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bundleSpec } from '../../scripts/generate/bundle.js'
import { program } from '../support/cli.js'
import { copyOfService } from '../support/project-copy.js'

const generate = (root: string, ...args: string[]) =>
  new Promise<{ code: number; stderr: string }>((done) => {
    execFile(process.execPath, [program('generate'), ...args], { cwd: root }, (error, _stdout, stderr) =>
      done({ code: Number(error?.code ?? 0), stderr }),
    )
  })

test('another folder gives the same bytes, a changed spec is stale, and generating mends that', async () => {
  const { root, edit } = await copyOfService('mintbot')
  expect(await generate(root, '--check')).toEqual({ code: 0, stderr: '' })

  await edit('specs/mintbot/paths/orders.yaml', 'Reads one order.', 'Reads an order. */ Really.')
  await writeFile(join(root, 'generated/mintbot/left-over.ts'), '')
  expect(await generate(root, '--check')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/is stale \(.*methods\.ts.*left-over\.ts/),
  })

  expect((await generate(root)).code).toBe(0)
  expect(await readFile(join(root, 'generated/mintbot/methods.ts'), 'utf8')).toContain('Reads an order. *\\/ Really.')
  await expect(readFile(join(root, 'generated/mintbot/left-over.ts'))).rejects.toThrow('ENOENT')
})

test('a mistake gives file, line and cause, and leaves generated/ as it was', async () => {
  const { root, edit } = await copyOfService('mintbot')
  await edit('specs/mintbot/paths/orders.yaml', 'Reads one order.', 'A change that must not land.')
  const line = await edit('specs/mintbot/paths/orders.yaml', 'tier: s2', 'tier: s9')

  const { code, stderr } = await generate(root)
  expect(code).toBe(1)
  expect(stderr).toMatch(new RegExp(`^specs/mintbot/paths/orders.yaml:${line}: .*tier.*no-invalid-media-type-examples`))
  expect(await readFile(join(root, 'generated/mintbot/openapi.json'), 'utf8')).toBe(
    await readFile('generated/mintbot/openapi.json', 'utf8'),
  )
})

const ORDERS = 'specs/mintbot/paths/orders.yaml'
const UPDATES = 'overlays/mintbot/updates.yaml'

test.each([
  ['broken YAML', ORDERS, 'summary: Get an order', 'summary: Get: an: order', /paths\/orders\.yaml.*:\d+/s],
  ['a reference to nothing', ORDERS, '#/OrderPage', '#/OrderPages', /orders\.yaml:\d+: .*no-unresolved-refs/],
  ['no effect', ORDERS, '    x-effect: spend\n', '', /orders\.yaml:\d+: An operation needs x-effect/],
  ['an unknown effect', ORDERS, 'x-effect: spend', 'x-effect: splurge', /orders\.yaml:\d+: .*struct/s],
  ['no evidence', ORDERS, '        x-evidence: documented\n', '', /orders\.yaml:\d+: State x-evidence/],
  ['a snake_case operationId', ORDERS, 'operationId: renewOrder', 'operationId: renew_order', /verbNoun/],
  ['no 401', ORDERS, "      '401': { $ref: '../responses.yaml#/Unauthorized' }\n", '', /declares 401/],
  ['paging through a field that is not there', ORDERS, 'next: /next_cursor', 'next: /next', /x-paging names \/next,/],
  ['a filter on no field', ORDERS, 'x-filter: {', 'x-filter: { field: /state,', /x-filter of status names \/state/],
  ['an order by no field', 'specs/mintbot/schemas/orders.yaml', 'by: /created_at', 'by: /made', /items have \/made/],
  ['an agreement with no field', UPDATES, 'at: /pricing_currency', 'at: /money', /\/money in a read named getPartner/],
  ['paging by an unknown parameter', ORDERS, 'parameter: cursor', 'parameter: after', /names after/],
  [
    'a link to nothing',
    ORDERS,
    '            operationId: getOrder',
    '            operationId: getOrders',
    /getOrders, which is no operation/,
  ],
  [
    'an undescribed field',
    'specs/mintbot/schemas/partner.yaml',
    ", description: The partner's number.",
    '',
    /partner\.yaml:\d+: The field id needs a description/,
  ],
  [
    'a closed response',
    'specs/mintbot/schemas/partner.yaml',
    '  type: object',
    '  type: object\n  additionalProperties: false',
    /stays open/,
  ],
  [
    'an unsupported keyword',
    'specs/mintbot/schemas/partner.yaml',
    '{ type: integer,',
    '{ readOnly: true, type: integer,',
    /does not support readOnly/,
  ],
])('%s fails the build', async (_name, file, from, to, message) => {
  const { root, edit } = await copyOfService('mintbot')
  await edit(file, from, to)
  await expect(bundleSpec(root, 'mintbot')).rejects.toThrow(message)
})

test.each([
  [
    'a target that matches nothing',
    '$.components.schemas.Tier\n',
    '$.components.schemas.Tiers\n',
    'The target $.components.schemas.Tiers matches nothing.',
  ],
  ['a target that is not JSONPath', '$.components.schemas.Tier\n', 'components/Tier\n', 'The target is not JSONPath.'],
  [
    'a field without a description',
    'product_name: { type: string, description: Your own name for what the customer is buying. }',
    'product_name: { type: string }',
    'The field product_name needs a description.',
  ],
])('in an overlay, %s fails the build at its line', async (_name, from, to, message) => {
  const { root, edit } = await copyOfService('mintbot')
  const line = await edit(UPDATES, from, to)
  await expect(bundleSpec(root, 'mintbot')).rejects.toThrow(`${UPDATES}:${line}: ${message}`)
})
