import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { generatedFile } from '../../src/spec/load.js'
import type { OpenApiDocument } from '../../src/spec/openapi.js'
import { program } from '../support/cli.js'
import { lacks } from '../support/tools.js'

const original = readFileSync(generatedFile('mintbot', 'openapi.json'), 'utf8')

/** A repository with one real spec committed, under the name `shop`. */
function repository(branch = 'main') {
  const cwd = mkdtempSync(join(tmpdir(), 'api-quartet-diff-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap((each) => [
    '-c',
    each,
  ])
  const git = (...args: string[]) => execFileSync('git', [...settings, ...args], { cwd, stdio: 'pipe' })
  const write = (text: string, service = 'shop') => {
    mkdirSync(join(cwd, 'generated', service), { recursive: true })
    writeFileSync(join(cwd, 'generated', service, 'openapi.json'), text)
  }
  const commit = () => {
    git('add', 'generated')
    git('commit', '--message', 'Change the spec')
  }
  const diff = (...args: string[]) => spawnSync(process.execPath, [program('diff'), ...args], { cwd, encoding: 'utf8' })

  git('init', '--initial-branch', branch)
  write(original)
  commit()
  return { cwd, git, write, commit, diff }
}

function edited(change: (document: OpenApiDocument) => unknown): string {
  const document = JSON.parse(original) as OpenApiDocument
  change(document)
  return JSON.stringify(document)
}

/** Moves a field of `Order` to a new schema, from which `Order` inherits. */
function inheritTier({ components: { schemas } }: OpenApiDocument) {
  const order = schemas.Order!
  schemas.Tiered = { type: 'object', required: ['tier'], properties: { tier: order.properties!.tier! } }
  delete order.properties!.tier
  order.required = order.required!.filter((name) => name !== 'tier')
  order.allOf = [{ $ref: '#/components/schemas/Tiered' }]
  return schemas.Tiered
}

const statusFilterOf = ({ paths }: OpenApiDocument) =>
  paths['/orders']!.get!.parameters!.find(({ name }) => name === 'status')

const withRenamedMethod = original.replaceAll('"createOrder"', '"placeOrder"')

describe.skipIf(lacks('git'))('a breaking change exits with 1 and is named', () => {
  it.each([
    ['a renamed operationId', withRenamedMethod, 'The method `createOrder` was renamed or removed.'],
    ['a renamed schema', original.replace(/\bOrderPage"/g, 'PageOfOrders"'), 'The type `OrderPage` was renamed'],
    ['a removed operation', edited(({ paths }) => delete paths['/orders']!.get), 'The method `listOrders` was'],
    ['a removed event', edited(({ webhooks }) => delete webhooks!['agent.ready']), 'webhook event `agent.ready`'],
    [
      'a field gone from a reply',
      edited(({ components }) => delete components.schemas.Order!.properties!.tier),
      '#/components/schemas/Order/properties/tier',
    ],
    [
      'a field of another type',
      edited(({ components }) => (components.schemas.Order!.properties!.id!.type = 'string')),
      '#/components/schemas/Order/properties/id/type',
    ],
    [
      'a newly required request field',
      edited(({ components }) => components.schemas.OrderRequest!.required!.push('language')),
      '#/components/schemas/OrderRequest/required',
    ],
    [
      'an inherited field gone from a reply',
      edited((document) => delete inheritTier(document).properties!.tier),
      'Property `tier` of `Order` was removed.',
    ],
    [
      'a removed parameter',
      edited((document) => document.paths['/orders']!.get!.parameters!.splice(0)),
      '`status` query parameter was removed.',
    ],
    ['a renamed parameter', edited((document) => (statusFilterOf(document).name = 'state')), '`status`'],
    [
      'a reworded parameter that is now required',
      edited((document) =>
        Object.assign(statusFilterOf(document), { description: 'Word. '.repeat(99), required: true }),
      ),
      'became required',
    ],
    [
      'a field of a reply that now has listed values, behind a described $ref',
      edited(({ components }) => {
        const months = { $ref: '#/components/schemas/DurationMonths', description: 'The term.' }
        components.schemas.CatalogDuration!.properties!.price_cents = months
      }),
      'A type narrowed to 1 | 3 | 12. (#/paths/~1catalog/get/responses/200/',
    ],
  ])('%s', (_, spec, sentence) => {
    const { write, diff } = repository()
    write(spec)
    expect(diff()).toMatchObject({ status: 1, stdout: expect.stringContaining(sentence) })
  })

  it('a removed service', () => {
    const { cwd, diff } = repository()
    rmSync(join(cwd, 'generated'), { recursive: true })
    expect(diff()).toMatchObject({ status: 1, stdout: expect.stringContaining('`api-quartet/shop` is gone') })
  })
})

describe.skipIf(lacks('git'))('a harmless change exits with 0', () => {
  it('new wording, a new operation, a new type and new optional fields', () => {
    const { write, diff } = repository()
    write(
      edited(({ paths, components: { schemas } }) => {
        schemas.Order!.description = 'Reworded.'
        schemas.Note = { type: 'string' }
        schemas.Order!.properties!.note = { $ref: '#/components/schemas/Note' }
        schemas.OrderRequest!.properties!.note = { $ref: '#/components/schemas/Note' }
        paths['/archive'] = { get: { ...paths['/orders']!.get!, operationId: 'listArchivedOrders' } }
      }),
    )
    expect(diff()).toMatchObject({ status: 0, stdout: 'Compared with main:\nshop: changed, nothing breaks\n' })
  })

  it.each([
    ['a reworded parameter', edited((document) => (statusFilterOf(document).description = 'Word. '.repeat(99)))],
    ['parameters in another order', edited(({ paths }) => paths['/orders']!.get!.parameters!.reverse())],
    ['a field that is now inherited', edited(inheritTier)],
    [
      'a description beside a $ref',
      edited(({ components }) => (components.schemas.Order!.properties!.tier!.description = 'New.')),
    ],
  ])('%s', (_, spec) => {
    const { write, diff } = repository()
    write(spec)
    expect(diff()).toMatchObject({ status: 0, stdout: 'Compared with main:\nshop: changed, nothing breaks\n' })
  })

  it('a service that the ref lacks', () => {
    const { write, diff } = repository()
    write(original, 'store')
    expect(diff()).toMatchObject({ status: 0, stdout: 'Compared with main:\nshop: unchanged\nstore: new\n' })
  })
})

describe.skipIf(lacks('git'))('the ref', () => {
  it('is main unless another is given', () => {
    const { git, write, commit, diff } = repository()
    git('switch', '--create', 'topic')
    write(withRenamedMethod)
    commit()
    expect(diff().status).toBe(1)
    expect(diff('topic').status).toBe(0)
  })

  it('is HEAD where there is no main', () => {
    expect(repository('trunk').diff()).toMatchObject({ status: 0, stdout: 'Compared with HEAD:\nshop: unchanged\n' })
  })
})

describe.skipIf(lacks('git'))('it exits with 2 when it cannot compare', () => {
  it.each([
    [['no-such-branch'], 'no commit named "no-such-branch"'],
    [[''], 'no commit named ""'],
    [['--output=stolen'], 'Give one git ref'],
    [['main', 'HEAD'], 'Give one git ref'],
  ])('the arguments %j', (args, reason) => {
    expect(repository().diff(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(reason) })
  })

  it.each([
    ['a spec that is not JSON', '<<<<<<< HEAD', 'The shop spec is not OpenAPI in JSON.'],
    ['a spec that Redocly refuses', edited((document) => (document.openapi = '9.0.0')), 'redocly diff failed'],
  ])('%s', (_, spec, reason) => {
    const { write, diff } = repository()
    write(spec)
    expect(diff()).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) })
  })
})
