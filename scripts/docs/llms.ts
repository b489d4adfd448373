// A copy of the site for coding assistants, in the format of https://llmstxt.org: an index and Markdown pages.

import type { LoadedApi } from '../../src/conformance/judge/api.js'
import type { SpecOperation } from '../../src/spec/operations.js'
import { byChapter } from './chapters.js'
import { evidenceOf } from './glossary.js'
import type { ManualPage } from './manual.js'
import { summaryOf } from './pages/landing.js'
import { overviewOf } from './reference/overview.js'
import { paragraphs } from './reference/prose.js'
import { typescriptSample } from './samples/typescript.js'
import { markdownUrl, referenceUrl, rootFrom, specUrl } from './urls.js'

export function llmsIndex(manual: ManualPage[], apis: LoadedApi[]): string {
  const item = (title: string, url: string, note = ''): string => `- [${title}](${url}): ${note}`
  const chapters = byChapter(manual).flatMap(([chapter, pages]) => [
    `## ${chapter}`,
    pages.map(({ title, url, description }) => item(title, markdownUrl(url), description)).join('\n'),
  ])
  const references = apis.flatMap(({ name, spec }) => [
    item(spec.document.info.title, markdownUrl(referenceUrl(name)), spec.document.info.summary),
    item(`${name}'s OpenAPI document`, specUrl(name), 'Every parameter and field.'),
  ])
  return `${paragraphs('# api-quartet', `> ${summaryOf(apis)}`, ...chapters, '## API reference', references.join('\n'))}\n`
}

/** A service's operations, each with a call of the client, and its events. */
export async function referenceMarkdown(api: LoadedApi): Promise<string> {
  const { name, spec } = api
  const operations = await Promise.all([...spec.operations.values()].map((each) => operationMarkdown(api, each)))
  const events = [...spec.webhooks.values()].map(({ path, source }) => paragraphs(`### ${path}`, source.description))
  return `${paragraphs(
    `# ${spec.document.info.title}`,
    `Every parameter and field is in [the OpenAPI document](${rootFrom(referenceUrl(name))}${specUrl(name)}).`,
    overviewOf(spec),
    '## Operations',
    ...operations,
    events.length > 0 && '## Webhook events',
    ...events,
  )}\n`
}

async function operationMarkdown(api: LoadedApi, operation: SpecOperation): Promise<string> {
  const { id, method, path, source } = operation
  return paragraphs(
    `### ${id}`,
    `\`${method} ${path}\`. Effect: \`${source['x-effect']}\`. Evidence: \`${evidenceOf(operation)}\`.`,
    source.description,
    `\`\`\`ts\n${(await typescriptSample(api, operation)).trim()}\n\`\`\``,
  )
}
