import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { generateService } from '../../../scripts/generate/generate-service.js'
import { writeFiles } from '../../../scripts/generate/output.js'
import { learnOverlay } from '../../../src/conformance/learn/overlay.js'
import { runHar } from '../../../src/conformance/runner/har.js'
import { loadSuite } from '../../../src/conformance/services/index.js'
import { indexSpec } from '../../../src/spec/load.js'
import { copyOfService } from '../../support/project-copy.js'
import { entry, example, MINTBOT, ORDER, writeHar } from './support.js'

const partner = (more) => entry(`GET ${MINTBOT}/partner`, { reply: { ...example('mintbot', 'getPartner'), ...more } })

async function learnFrom(entries) {
  const api = await loadSuite('mintbot')
  const { file } = await writeHar(entries)
  const { report, runs } = await runHar([api], { har: file })
  return { api, file, report, overlay: learnOverlay(api, runs[0].specFixes, runs[0].secrets).overlay }
}

test('samples are taken together: a field that is sometimes absent is optional, and one that is sometimes null admits it', async () => {
  const { overlay } = await learnFrom([
    partner({ plan: { name: 'a', seats: 1 } }),
    partner({ plan: { name: null } }),
    partner({}),
  ])
  expect(overlay.overlay).toBe('1.0.0')
  expect(overlay.actions).toMatchObject([
    {
      update: {
        plan: {
          anyOf: [
            { type: 'object', properties: { name: { type: ['null', 'string'] }, seats: { type: 'number' } } },
            {},
          ],
        },
      },
    },
  ])
  expect(JSON.stringify(overlay)).not.toContain('required')
})

test("a map that is keyed by people's names is learned without them", async () => {
  const { overlay } = await learnFrom([partner({ staff: { lovelace: { seats: 1 }, babbage: { seats: 2 } } })])
  expect(overlay.actions).toMatchObject([{ update: { staff: { anyOf: [{ additionalProperties: true }, {}] } } }])
  expect(JSON.stringify(overlay)).not.toMatch(/lovelace|babbage/)
})

test('requests that the host took, though the spec forbids them, are clean once learned', async () => {
  const { root } = await copyOfService('mintbot')
  const { api, file, report, overlay } = await learnFrom([
    entry(`POST ${MINTBOT}/orders/7/renew`, {
      status: 200,
      body: { duration_months: 12 },
      reply: example('mintbot', 'renewOrder'),
    }),
    entry(`POST ${MINTBOT}/orders`, {
      status: 201,
      body: { ...ORDER, product_name: 7 },
      reply: { ...example('mintbot', 'createOrder'), ...ORDER },
    }),
    entry(`GET ${MINTBOT}/orders/0`, { reply: { ...example('mintbot', 'getOrder'), id: 0 } }),
  ])
  expect(report.services[0].findings.filter(({ check }) => check === 'request_conformance').length).toBeGreaterThan(4)
  expect(overlay.overlay).toBe('1.1.0')

  await writeFile(join(root, 'overlays/mintbot/learned.json'), JSON.stringify(overlay))
  const files = await generateService(root, 'mintbot')
  writeFiles(join(root, 'generated/mintbot'), files)
  const repaired = {
    ...api,
    spec: indexSpec(JSON.parse(files.get('openapi.json')!)),
    validators: await import(join(root, 'generated/mintbot/validators/index.ts')),
    service: { ...api.service, ...(await import(join(root, 'generated/mintbot/contract.ts'))) },
  }
  expect((await runHar([repaired], { har: file, strict: true })).report).toMatchObject({
    exitCode: 0,
    services: [{ findings: [] }],
  })
})
