import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Page } from 'playwright-core'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { createSiteServer } from '../../scripts/docs/server.js'
import { buildSite } from '../../scripts/docs/site.js'
import { markdownUrl, operationUrl, referenceUrl } from '../../scripts/docs/urls.js'
import { writeFiles } from '../../scripts/generate/output.js'
import { SERVICES } from '../../src/contract/names.js'
import { close, listen } from '../../src/node/listen.js'
import { generatedFile, loadSpec } from '../../src/spec/load.js'
import { launchBrowser } from '../support/browser.js'

const DESKTOP = { width: 1440, height: 900 }
const LAPTOP = { width: 1200, height: 800 }
const TABLET = { width: 768, height: 1024 }
const PHONE = { width: 360, height: 740 }
const SUB_PATH = '/some/sub-path'

const { files } = await buildSite(process.cwd())
const folder = mkdtempSync(join(tmpdir(), 'api-quartet-site-'))
writeFiles(folder, files)
const server = createSiteServer(folder, SUB_PATH)
const site = `${await listen(server, 0)}${SUB_PATH}/`
const browser = await launchBrowser()

const references = SERVICES.map(referenceUrl)
const articles = [...files.keys()].filter((url) => url.endsWith('.html') && !references.includes(url))

afterAll(async () => {
  await browser.close()
  await close(server)
  rmSync(folder, { recursive: true })
})

/** Opens a page. Its test fails on any console error, failed request, or request that leaves the site. */
async function visit(url: string, { viewport = DESKTOP, base = site } = {}): Promise<Page> {
  const page = await browser.newPage({ viewport })
  const faults: string[] = []
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('response', (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`))
  await page.route(
    ({ href }) => !href.startsWith(base),
    (route) => {
      faults.push(`A request for ${route.request().url()}`)
      return route.abort()
    },
  )
  onTestFinished(async () => {
    await page.close()
    expect(faults).toEqual([])
  })
  await page.goto(base + url)
  return page
}

const heading = (page: Page, name: string | RegExp) => page.getByRole('heading', { name }).first()
const hrefsOf = (page: Page) => page.locator('a[href]').evaluateAll((links) => links.map((link) => link.href as string))
const sidewaysScroll = (page: Page) => page.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth)
/** The code and the tables that have a part out of sight. */
const cutOff = (page: Page) =>
  page
    .locator('pre, div.table')
    .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent))

async function search(page: Page, query: string) {
  await page.keyboard.press('/')
  await page.keyboard.type(query)
  await page.locator('#results a').first().waitFor()
}

describe('navigation', () => {
  it('leads from the landing page through the manual to a reference', async () => {
    const page = await visit('')
    await page.getByRole('link', { name: 'Get started' }).click()
    await heading(page, 'Getting started').waitFor()
    await page.getByRole('navigation', { name: 'Contents' }).getByRole('link', { name: 'The specs' }).click()
    await page.getByRole('navigation', { name: 'On this page' }).getByRole('link', { name: 'Evidence' }).click()
    expect(page.url()).toBe(`${site}manual/specs.html#evidence`)

    await page.getByRole('navigation', { name: 'Site' }).getByRole('link', { name: 'mandate' }).click()
    await heading(page, 'Mandate Labs API').waitFor()
    expect(await page.title()).toBe('Mandate Labs API · api-quartet')
  })

  it('is behind a menu on a phone', async () => {
    const page = await visit('', { viewport: PHONE })
    await page.getByRole('button', { name: 'Menu' }).click()
    await page.getByRole('link', { name: 'What is inferred' }).click()
    await heading(page, 'What is inferred').waitFor()
    expect(page.url()).toBe(`${site}inferred.html`)
  })

  it('has no link to a missing file, heading or operation', { timeout: 300_000 }, async () => {
    const page = await visit('')
    const targets = new Set([...files.keys()].map((url) => site + url))
    const links = new Set<string>()
    for (const url of articles) {
      await page.goto(site + url)
      const ids = await page.locator('[id]').evaluateAll((elements) => elements.map(({ id }) => id))
      for (const id of ids) targets.add(`${site}${url}#${id}`)
      for (const href of await hrefsOf(page)) links.add(href)
    }
    await search(page, 'order')
    for (const url of await page.evaluate<string[]>('searchIndex.map(({ url }) => url)')) links.add(site + url)

    // The routes are Redoc's own, as its menu lists them once each tag is open.
    for (const url of references) {
      await page.goto(site + url)
      const menu = page.getByTestId('menu-item-label')
      await menu.first().waitFor()
      for (const { name } of loadSpec(SERVICES[references.indexOf(url)]!).document.tags ?? []) {
        await menu.getByText(name, { exact: true }).last().click()
        for (const href of await hrefsOf(page)) targets.add(href)
      }
    }

    const internal = [...links].filter((href) => href.startsWith(new URL(site).origin))
    expect(internal.length).toBeGreaterThan(files.size)
    expect(internal.filter((href) => !targets.has(href))).toEqual([])
  })
})

describe('search', () => {
  it.each([
    ['over HTTP', site],
    ['on file://', `${pathToFileURL(folder).href}/`],
  ])('finds a section of the manual and then an operation, %s', async (_, base) => {
    const page = await visit('index.html', { base })
    await search(page, 'other extensions')
    await page.keyboard.press('Enter')
    await page.waitForURL(`${base}manual/specs.html#other-extensions`)

    await search(page, 'renewOrder')
    await page.keyboard.press('Enter')
    await heading(page, 'Renew an order').waitFor()
    expect(page.url()).toBe(`${base}reference/mintbot.html#/orders/reneworder`)
  })

  it('moves within a reference, by the arrow keys', async () => {
    const page = await visit(referenceUrl('mintbot'))
    await search(page, 'mintbot DnsRecord')
    await page.keyboard.press('ArrowDown')
    const second = await page
      .locator('#results a')
      .nth(1)
      .evaluate((link) => link.href as string)
    await page.keyboard.press('Enter')
    await page
      .locator(`[id="${second.split('#/')[1]}"]`)
      .getByText('createClient')
      .first()
      .waitFor()
    expect(page.url()).toBe(second)
    expect(await page.locator('#search').isVisible()).toBe(false)
  })

  it('says when nothing matches', async () => {
    const page = await visit('')
    await page.getByRole('button', { name: 'Search' }).click()
    await page.getByRole('combobox').fill('<b>(zzz[')
    await expect.poll(() => page.getByRole('status').textContent(), { timeout: 30_000 }).toBe('Nothing found')
  })

  it("is the only one on a reference, takes Redoc's shortcut, and finds a field", async () => {
    const page = await visit(referenceUrl('mintbot'))
    await heading(page, loadSpec('mintbot').document.info.title).waitFor()
    expect(
      await page
        .getByText(/^Search/)
        .filter({ visible: true })
        .count(),
    ).toBe(1)

    await page.keyboard.press('Control+k')
    await page.keyboard.type('renew cancel_url')
    await page.locator('#results a', { hasText: 'renewOrder' }).first().waitFor()
    expect(await page.locator('input:visible').count()).toBe(1)
    await page.locator('#results a', { hasText: 'renewOrder' }).first().click()
    await heading(page, 'Renew an order').waitFor()
    expect(page.url()).toContain('#/orders/reneworder')
  })
})

describe('for a coding assistant', () => {
  function linksIn(url: string) {
    const prose = String(files.get(url)).replace(/(`+)[^]*?\1/g, '')
    return [...prose.matchAll(/\]\((?!https?:)([^)#\s]+)/g)].map(([, href]) => posix.join(url, '..', href))
  }

  it('llms.txt lists a Markdown copy of each manual page and reference, whose links all lead somewhere', () => {
    const copies = [...articles.filter((url) => url.startsWith('manual/')), ...references].map(markdownUrl)
    expect(linksIn('llms.txt')).toEqual(expect.arrayContaining(copies))
    expect(linksIn('llms.txt')[0]).toBe('manual/getting-started.md')
    expect(['llms.txt', ...copies].flatMap(linksIn).filter((url) => !files.has(url))).toEqual([])
  })

  it.each(SERVICES)('the copy of the reference of %s calls every operation', (service) => {
    const copy = String(files.get(markdownUrl(referenceUrl(service))))
    expect([...loadSpec(service).operations.keys()].filter((id) => !copy.includes(`.${id}(`))).toEqual([])
  })
})

it("shows the manual's images", async () => {
  const image = (await visit('manual/sandbox-inspector.html')).locator('main img').first()
  expect(await image.evaluate((element) => element.naturalWidth)).toBeGreaterThan(0)
})

describe('a reference', () => {
  it("shows an operation's effect, evidence, samples and error codes", async () => {
    const page = await visit(operationUrl('mintbot', loadSpec('mintbot').operations.get('createOrder')!))
    const operation = page.locator('[id="orders/createorder"]')
    expect(await heading(page, 'Create an order').textContent()).toMatch(/spend\s*documented/)
    await operation.getByText('client.createOrder').waitFor()

    await operation.getByText('TypeScript', { exact: true }).first().click()
    await page.getByRole('menuitem', { name: 'curl' }).click()
    await operation.getByText('$MINTBOT_API_KEY').waitFor()

    await operation.getByText('403', { exact: true }).first().click()
    expect(await operation.getByText('Error codes:').textContent()).toContain('quota_exceeded')
  })

  it("shows a field's own evidence and known values", async () => {
    const page = await visit(operationUrl('btelo', loadSpec('btelo').operations.get('createChatCompletion')!))
    const operation = page.locator('[id="ai-text/createchatcompletion"]')
    expect(await operation.getByText('Known values:').first().textContent()).toContain('MiniMax')
    expect(await operation.locator('.tag-documented').first().locator('..').textContent()).toMatch(/^model/)
  })

  it('names the tabs of a body that has alternatives', async () => {
    const page = await visit(operationUrl('btelo', loadSpec('btelo').operations.get('createToken')!))
    const operation = page.locator('[id="oauth/createtoken"]')
    await operation.getByText('with grant_type "refresh_token"').first().waitFor()
    await operation.getByText('otherwise').first().click()
    await operation.getByText('with code_verifier').first().waitFor()
    expect(await operation.textContent()).not.toMatch(/object \(\d|case \d/)
  })

  it.each(SERVICES)('of %s offers the spec as it was generated', async (service) => {
    const page = await visit(referenceUrl(service))
    const href = await page.locator('#reference a', { hasText: 'openapi.json' }).first().getAttribute('href')
    expect(href).toContain(site)
    expect(await (await fetch(href!)).text()).toBe(readFileSync(generatedFile(service, 'openapi.json'), 'utf8'))
  })
})

async function expectToFit(page: Page) {
  for (const viewport of [DESKTOP, LAPTOP, TABLET, PHONE]) {
    await page.setViewportSize(viewport)
    await expect.poll(() => sidewaysScroll(page), { timeout: 10_000 }).toBe(0)
    expect(await cutOff(page), `at ${viewport.width} px`).toEqual([])
  }
}

describe('from a desktop to a phone, nothing scrolls sideways or is cut off', () => {
  it.each(articles)('%s', async (url) => expectToFit(await visit(url)))

  it.each(SERVICES)('the reference of %s', async (service) => {
    const { document, operations } = loadSpec(service)
    const page = await visit(referenceUrl(service), { viewport: PHONE })
    await heading(page, document.info.title).waitFor()
    await expectToFit(page)

    const [longest] = [...operations.values()].sort((a, b) => b.path.length - a.path.length)
    await page.goto(site + operationUrl(service, longest!))
    await heading(page, longest!.source.summary).waitFor()
    await expectToFit(page)
  })
})
