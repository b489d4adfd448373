import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { SERVICES } from '../../src/contract/names.js'

const inDocs = (...names: string[]): string[] => names.map((name) => `docs/${name}.md`)

/** The manual in reading order. */
const CHAPTERS = {
  'Start here': inDocs('getting-started', ...SERVICES),
  'In your app': inDocs('clients', 'webhooks', 'call', 'compatibility'),
  'In your tests': inDocs(
    'sandbox',
    'sandbox-inspector',
    'sandbox-state',
    ...SERVICES.map((service) => `sandbox-${service}`),
    'mocks',
  ),
  'Against the live host': inDocs('conformance', 'traffic', 'repairing'),
  'The project': [...inDocs('specs', 'breaking-changes', 'performance', 'site'), 'CHANGELOG.md', 'CONTRIBUTING.md'],
}

export interface Source {
  /** The Markdown file, from the repository's root. */
  source: string
  chapter: string
}

/**
 * The manual's files, in order. A file that no chapter lists goes after the page whose name it extends (as
 * conformance-checks.md extends conformance.md), or else at the end.
 */
export function findSources(root: string): Source[] {
  const listed = Object.entries(CHAPTERS).flatMap(([chapter, files]) => files.map((source) => ({ source, chapter })))
  const unlisted = readdirSync(join(root, 'docs'))
    .sort()
    .map((name) => `docs/${name}`)
    .filter((file) => file.endsWith('.md') && !listed.some(({ source }) => source === file))

  for (const source of unlisted) {
    const parent = listed.findLast((each) => source.startsWith(each.source.replace(/\.md$/, '-')))
    listed.splice(parent ? listed.indexOf(parent) + 1 : listed.length, 0, {
      source,
      chapter: parent?.chapter ?? 'More',
    })
  }
  return listed.filter(({ source }) => existsSync(join(root, source)))
}

/** Each chapter's name and pages, in order. */
export function byChapter<Page extends Source>(pages: Page[]): [string, Page[]][] {
  const names = new Set(pages.map(({ chapter }) => chapter))
  return [...names].map((name) => [name, pages.filter(({ chapter }) => chapter === name)])
}
