import { posix } from 'node:path'
import type { SpecOperation } from '../../src/spec/operations.js'

// These URLs start at the site's root. Pages make them relative, so the site works under any path and on file://.

export const HOME = 'index.html'
export const INFERRED = 'inferred.html'
export const LLMS = 'llms.txt'

export const manualUrl = (source: string): string => `manual/${posix.basename(source, '.md').toLowerCase()}.html`
export const referenceUrl = (service: string): string => `reference/${service}.html`
export const specUrl = (service: string): string => `reference/${service}.openapi.json`
/** The Markdown copy of a manual page or a reference. */
export const markdownUrl = (page: string): string => page.replace(/\.html(?=#|$)/, '.md')

/** The route that Redoc gives an operation or a webhook. */
export function operationUrl(service: string, { id, source }: SpecOperation): string {
  return `${referenceUrl(service)}#/${slugOf(source.tags?.[0] ?? '')}/${id.toLowerCase()}`
}

/** The anchor that GitHub gives a heading, so that one link works both there and here. */
export function slugOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')
}

/** The relative path from a page to the site's root, such as `../`. */
export function rootFrom(page: string): string {
  return '../'.repeat(page.split('/').length - 1) || './'
}
