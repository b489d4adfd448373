import { readdirSync, readFileSync } from 'node:fs'
import { loadSuite } from '../../src/conformance/services/index.js'
import { SERVICES } from '../../src/contract/names.js'
import { generatedFile } from '../../src/spec/load.js'
import { llmsIndex, referenceMarkdown } from './llms.js'
import { readManual } from './manual.js'
import { inferredPage } from './pages/inferred.js'
import { landingPage } from './pages/landing.js'
import { renderPage } from './pages/layout.js'
import { manualPage } from './pages/manual.js'
import { referencePage } from './pages/reference.js'
import { annotateSpec } from './reference/annotate.js'
import { redocBundle } from './reference/redoc-bundle.js'
import { searchIndexScript } from './search-index.js'
import { LLMS, markdownUrl, referenceUrl, specUrl } from './urls.js'

export const DEFAULT_FOLDER = 'site'
/** A file that marks a folder as the output of a build, which the next build may overwrite. */
export const MARKER = '.api-quartet-docs'

const ASSETS = new URL('assets/', import.meta.url)

/** Every file of the site, by its URL from the site's root. The manual is read from the repository at `root`. */
export async function buildSite(root: string): Promise<{ files: Map<string, string | Buffer>; brokenLinks: string[] }> {
  const { pages: manual, images, brokenLinks } = readManual(root)
  const apis = await Promise.all(SERVICES.map((name) => loadSuite(name)))
  const pages = [
    await landingPage(manual, apis),
    inferredPage(manual, apis),
    ...manual.map((page) => manualPage(manual, page)),
    ...apis.map(referencePage),
  ]

  const files = new Map<string, string | Buffer>([
    ...images,
    [LLMS, llmsIndex(manual, apis)],
    [MARKER, 'Built by npm run docs, which deletes any other file in this folder.\n'],
    ['assets/redoc.js', await redocBundle()],
    ['assets/search-index.js', searchIndexScript(manual, apis)],
  ])
  for (const name of readdirSync(ASSETS)) files.set(`assets/${name}`, readFileSync(new URL(name, ASSETS), 'utf8'))
  for (const page of pages) files.set(page.url, renderPage(page, manual))
  for (const page of manual) files.set(markdownUrl(page.url), page.markdown)
  for (const api of apis) {
    files.set(markdownUrl(referenceUrl(api.name)), await referenceMarkdown(api))
    files.set(specUrl(api.name), readFileSync(generatedFile(api.name, 'openapi.json'), 'utf8'))
    files.set(`assets/${api.name}.spec.js`, `globalThis.spec = ${JSON.stringify(await annotateSpec(api))}\n`)
  }
  return { files, brokenLinks }
}
