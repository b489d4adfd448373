import { readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { generateService } from '../../scripts/generate/generate-service.js'
import { writeFiles } from '../../scripts/generate/output.js'
import { Secrets } from '../../src/conformance/judge/secrets.js'
import { SpecFixes } from '../../src/conformance/judge/spec-fixes.js'
import { learnOverlay } from '../../src/conformance/learn/overlay.js'
import { externalTarget, resolveOptions } from '../../src/conformance/runner/options.js'
import { loadSuite } from '../../src/conformance/services/index.js'
import { runService } from '../../src/conformance/suite/run-service.js'
import { indexSpec } from '../../src/spec/load.js'
import { runCli } from '../support/cli.js'
import { copyOfService } from '../support/project-copy.js'
import { judged } from './judged.js'
import { externalHost, rewriting } from './support.js'

const VALUES = ['private-note', '4111', 'usr_8f3k2j9d0a1b', 'someone@example.org']

const drifting = rewriting({
  getProfile(json) {
    json.preferences = {
      note: VALUES[0],
      pin: 4111,
      tags: [{ label: VALUES[0] }, { label: null }],
      friends: { [VALUES[2]]: true },
    }
  },
  getUserInfo: (json) => void (json.constructor = 1),
  getJwks: (json) => void (json[VALUES[3]] = 1),
  listTiers: (json) => ({
    status: 202,
    body: Buffer.from(JSON.stringify({ tiers: [{ ...json.tiers[0], name: 4111 }] })),
  }),
  getAiPricing: () => ({ body: Buffer.from(JSON.stringify([{ note: VALUES[0] }])) }),
  getAiReadme: () => ({ headers: { 'content-type': 'text/markdown' } }),
})

test('a learned overlay holds no value and, once applied and regenerated, makes the notes go away', async () => {
  const { root } = await copyOfService('btelo')
  const { proxy, env, api, settings, check } = await externalHost('btelo', drifting)
  const notes = (await check()).findings.filter(({ severity }) => severity === 'drift')
  expect(new Set(notes.map((each) => each.check))).toEqual(
    new Set([
      'undocumented_field',
      'response_schema_conformance',
      'status_code_conformance',
      'content_type_conformance',
    ]),
  )

  const file = join(root, 'overlays/btelo/learned.yaml')
  const { stdout } = await runCli(['conform', 'btelo', '--base-url', proxy.baseUrl, '--no-dredd', '--learn', file], env)
  expect(stdout).toContain(`Wrote ${file}`)
  for (const value of VALUES) expect(await readFile(file, 'utf8')).not.toContain(value)

  const files = await generateService(root, 'btelo')
  writeFiles(join(root, 'generated/btelo'), files)
  const regenerated = {
    ...api,
    spec: indexSpec(JSON.parse(files.get('openapi.json')!)),
    validators: await import(join(root, 'generated/btelo/validators/index.ts')),
    service: { ...api.service, ...(await import(join(root, 'generated/btelo/contract.ts'))) },
  }
  const { report } = await runService(
    regenerated,
    externalTarget(api, settings),
    resolveOptions({ ...settings, dredd: false, strict: true }),
  )
  expect([report.findings, report.verdict]).toEqual([[], 'conforms'])
})

test('a field that an inferred shape requires, and the host lacks, becomes optional', async () => {
  const api = await loadSuite('mintbot')
  const { specFixes: specFixes } = await judged('mintbot', 'renewOrder', 201, { id: 7 })
  expect(learnOverlay(api, new SpecFixes(specFixes), new Secrets()).overlay.actions).toEqual([
    {
      target: "$.components.schemas.Renewal.required[?@ == 'checkout_url']",
      description: 'In renewOrder, a body came without checkout_url.',
      remove: true,
    },
  ])
})

test('an earlier overlay is never overwritten', async () => {
  const { root } = await copyOfService('mintbot')
  const { proxy, env } = await externalHost('mintbot', rewriting({ getPartner: (json) => void (json.plan = 'gold') }))
  const file = join(root, 'overlays/mintbot/learned.yaml')
  await writeFile(file, 'earlier')
  await runCli(['conform', 'mintbot', '--base-url', proxy.baseUrl, '--no-dredd', '--learn', file], env)
  expect(await readFile(file, 'utf8')).toBe('earlier')
  expect(await readdir(join(root, 'overlays/mintbot'))).toContain('learned_2.yaml')
})

test('a new field is learned however deep it nests', async () => {
  const api = await loadSuite('mintbot')
  const body = `{"tree":${'['.repeat(50_000)}${']'.repeat(50_000)}}`
  const fix = (await judged('mintbot', 'renewOrder', 201, body)).specFixes.at(-1)
  expect(learnOverlay(api, new SpecFixes([fix!]), new Secrets()).overlay.actions).toMatchObject([
    { update: { tree: { anyOf: [{ type: 'array' }, {}] } } },
  ])
})
