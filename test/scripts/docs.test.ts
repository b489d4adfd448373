import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { findInferences } from '../../scripts/docs/inferences.js'
import { readManual } from '../../scripts/docs/manual.js'
import { inferredPage } from '../../scripts/docs/pages/inferred.js'
import { landingPage } from '../../scripts/docs/pages/landing.js'
import { annotateSpec } from '../../scripts/docs/reference/annotate.js'
import { nodesOf } from '../../scripts/docs/spec-nodes.js'
import { loadSuite } from '../../src/conformance/services/index.js'
import { SERVICES } from '../../src/contract/names.js'
import { indexSpec } from '../../src/spec/load.js'
import { listOperations } from '../../src/spec/operations.js'
import { toPointer, valueAt } from '../../src/util/json.js'

const apis = await Promise.all(SERVICES.map((name) => loadSuite(name)))

function folderWith(files: Record<string, string>): string {
  const root = mkdtempSync(join(tmpdir(), 'api-quartet-docs-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  return root
}

describe('the manual', () => {
  const render = (markdown: string, others = {}) => {
    const { pages, images, brokenLinks } = readManual(folderWith({ 'docs/a.md': markdown, ...others }))
    const page = pages.find(({ source }) => source === 'docs/a.md')!
    return { ...page, markup: page.content.toString(), images, brokenLinks }
  }

  it('follows its chapters, and puts another page after the one that it extends, or last', () => {
    const names = ['a', 'conformance', 'conformance-checks', 'getting-started', 'specs', 'traffic']
    const files = Object.fromEntries(names.map((name) => [`docs/${name}.md`, `# ${name}`]))
    const { pages } = readManual(folderWith({ ...files, 'CONTRIBUTING.md': '# help' }))
    expect(pages.map(({ chapter, title }) => `${chapter}: ${title}`)).toEqual([
      'Start here: getting-started',
      'Against the live host: conformance',
      'Against the live host: conformance-checks',
      'Against the live host: traffic',
      'The project: specs',
      'The project: help',
      'More: a',
    ])
  })

  it('links to pages, and keeps only the text of a link to another file', () => {
    const { markup, markdown, brokenLinks } = render(
      '[b](b.md#part) [help](../CONTRIBUTING.md) [home](../README.md#limits) [rules](../rules.yaml) [web](https://example.com)',
      { 'docs/b.md': '## Part', 'CONTRIBUTING.md': '', 'README.md': '', 'rules.yaml': '' },
    )
    expect(markup).toBe(
      '<p><a href="../manual/b.html#part">b</a> <a href="../manual/contributing.html">help</a> ' +
        '<a href="../index.html">home</a> rules <a href="https://example.com">web</a></p>\n',
    )
    expect(markdown).toBe(
      '[b](../manual/b.md#part) [help](../manual/contributing.md) [home](../index.html) rules [web](https://example.com)',
    )
    expect(brokenLinks).toEqual([])
  })

  it("shows an image under docs/, reports a missing one, and fetches no other host's", () => {
    const { markup, images, brokenLinks } = render(
      '![a "b"](shots/a.png) ![gone](gone.png) ![far](https://example.com/c.png)',
      { 'docs/shots/a.png': 'pixels' },
    )
    expect(markup).toBe('<p><img src="../manual/shots/a.png" alt="a &quot;b&quot;" /> gone far</p>\n')
    expect([...images]).toEqual([['manual/shots/a.png', Buffer.from('pixels')]])
    expect(brokenLinks).toEqual(['docs/a.md: the link to gone.png leads nowhere.'])
  })

  it('reports a link to a missing file or heading', () => {
    expect(render('# A\n[x](gone.md) [y](#gone) [z](#a)').brokenLinks).toEqual([
      'docs/a.md: the link to gone.md leads nowhere.',
      'docs/a.md: the link to #gone leads nowhere.',
    ])
  })

  it('gives headings the anchors that GitHub does', () => {
    const { sections } = render('# node:http & `--allow`\n## Errors\n## Errors')
    expect(sections.map(({ id }) => id)).toEqual(['nodehttp----allow', 'errors', 'errors-1'])
  })

  it('shows HTML as text, in prose and in code', () => {
    const { markup } = render('<script>a</script> in <service>\n\n```ts\nconst a = "<script>" // <script>\n```')
    expect(markup).not.toMatch(/<script|<service/)
    expect(markup).toContain('&lt;service&gt;')
  })

  it('has no broken link in this repository', () => {
    expect(readManual(process.cwd()).brokenLinks).toEqual([])
  })
})

describe.each(apis)('the reference of $name', (api) => {
  const { document } = api.spec

  it('gives every operation its effect, its evidence and two samples', async () => {
    const operations = listOperations(await annotateSpec(api))
    expect(operations).toHaveLength(api.spec.operations.size)
    for (const { source } of operations) {
      expect(source).toMatchObject({
        'x-badges': [{ name: source['x-effect'] }, { name: expect.stringMatching(/^(documented|protocol|inferred)$/) }],
        'x-codeSamples': [{ lang: 'TypeScript' }, { lang: 'curl' }],
      })
    }
  })

  it('puts all evidence, known values and error codes where Redoc shows them', async () => {
    const annotated = await annotateSpec(api)
    const facts = [...nodesOf(document)].flatMap(({ path, node }) =>
      [node['x-evidence'] ?? [], node['x-known-values'] ?? [], node['x-error-codes'] ?? []]
        .flat()
        .map((fact) => ({ fact: String(fact), pointer: toPointer(path) })),
    )
    const hidden = facts.filter(
      ({ fact, pointer }) =>
        !String(valueAt(annotated, `${pointer}/description`)).includes(`\`${fact}\``) &&
        valueAt(annotated, `${pointer}/x-badges/0/name`) !== fact,
    )
    expect(facts).not.toEqual([])
    expect(hidden).toEqual([])
  })

  it('titles each tab that Redoc would call "object (2)" or "case 1"', async () => {
    const tabs = [...nodesOf(await annotateSpec(api))].flatMap(({ node }) => [
      ...(node.if ? [node.if, node.else] : []),
      ...[node.anyOf ?? [], node.oneOf ?? []].flat().filter(({ $ref, type = 'object' }) => !$ref && type === 'object'),
    ])
    expect(tabs).not.toEqual([])
    expect(tabs.filter((tab) => !tab?.title)).toEqual([])
  })

  it('has each inferred place on the list, with an operation that it is part of', () => {
    const inferences = findInferences(api.spec)
    expect(inferences).toHaveLength(JSON.stringify(document).split('"x-evidence":"inferred"').length - 1)
    expect(inferences.filter(({ name, usedBy }) => usedBy.length === 0 || name.includes('undefined'))).toEqual([])
  })
})

it("keeps a spec's text as text", async () => {
  const hostile = '<img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](https://example.com/b.png)'
  const document = structuredClone(apis[0]!.spec.document)
  document.info.title = hostile
  for (const { node } of nodesOf(document)) if (node['x-evidence']) node.description = hostile
  const changed = [{ ...apis[0]!, spec: indexSpec(document) }]

  for (const { body } of [inferredPage([], changed), await landingPage([], changed)]) {
    expect(body.toString()).toContain('img src=x')
    expect(body.toString()).not.toMatch(/<img|href="javascript/)
  }
})

describe('the commands', () => {
  const run = (...args: string[]) => spawnSync(process.execPath, ['--import', 'tsx', ...args], { encoding: 'utf8' })

  it('do not build into a folder that holds other files', () => {
    const folder = folderWith({ 'thesis.txt': 'Years of work.' })
    expect(run('scripts/docs.ts', folder)).toMatchObject({ status: 2, stderr: expect.stringContaining('new or empty') })
    expect(readdirSync(folder)).toEqual(['thesis.txt'])
  })

  it('say how to build a site before serving one', () => {
    const outcome = run('scripts/docs-serve.ts', folderWith({}))
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining('Run npm run docs') })
  })
})
