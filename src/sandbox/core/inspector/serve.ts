import type { HonoRequest } from 'hono'
import { script, styles } from '../../../../generated/inspector.js'
import { own } from '../../../util/json.js'
import { refuseCrossSite } from '../cross-origin.js'
import { Refusal } from '../refusal.js'
import { jsonAnswer, type Answer } from '../reply.js'
import type { HeaderReader } from '../service.js'
import type { World } from '../world.js'
import { ENDPOINTS } from './api.js'

const HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    // No string can become markup, even by a mistake in the page's own script.
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
  ].join('; '),
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
}

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" fill="#2563eb">
  <path d="M1 1h6v6H1zM9 1h6v6H9zM1 9h6v6H1z"/><circle cx="12" cy="12" r="3.3" fill="#16a34a"/></svg>`

const FILES: Record<string, [mediaType: string, content: string]> = {
  'main.js': ['text/javascript', script],
  'style.css': ['text/css', styles],
  'icon.svg': ['image/svg+xml', ICON],
}

/** Serves the page, its files and its API. The page's own source is in src/inspector. */
export function serveInspector(request: HonoRequest, world: World): Answer {
  const header: HeaderReader = (name) => request.header(name)
  const name = request.path.slice('/__inspector/'.length)
  refuseCrossSite(name === '' ? allowLinks(header) : header, world.origin)
  if (request.method !== 'GET' && request.method !== 'HEAD') throw new Refusal(405, 'The inspector takes only GET.')
  if (name === '') return answer('text/html', shell(world.service.contract.service))
  const file = own(FILES, name)
  if (file) return answer(...file)
  const read = name.startsWith('api/') ? own(ENDPOINTS, name.slice('api/'.length)) : undefined
  if (!read) throw new Refusal(404, 'The inspector has no such page.')
  return jsonAnswer(200, read(world, request.query()), HEADERS)
}

/** Lets other sites, such as another sandbox, link to the page. The page itself holds no data and changes nothing. */
function allowLinks(header: HeaderReader): HeaderReader {
  const isLink = header('sec-fetch-mode') === 'navigate' && header('sec-fetch-dest') === 'document'
  return (name) => (isLink && name === 'sec-fetch-site' ? undefined : header(name))
}

function answer(mediaType: string, body: string): Answer {
  return { status: 200, headers: { 'content-type': `${mediaType}; charset=utf-8`, ...HEADERS }, body }
}

const shell = (service: string): string => `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${service} sandbox</title>
  <link rel="icon" href="/__inspector/icon.svg">
  <link rel="stylesheet" href="/__inspector/style.css">
  <script type="module" src="/__inspector/main.js"></script>
  <noscript>The inspector needs JavaScript.</noscript>
</html>`
