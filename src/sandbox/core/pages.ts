import { html, raw } from 'hono/html'
import { Reply } from './reply.js'

export { html }

export type Markup = ReturnType<typeof html>

/** A page for a person, such as a checkout or a login, or a file that a reply links to. It may throw a `Refusal`. */
export interface Page {
  get?: (id: string) => PageReply | Promise<PageReply>
  post?: (id: string, form: URLSearchParams) => PageReply | Promise<PageReply>
}

export type PageReply = Reply<string | Uint8Array>

export function pageUrl(origin: string, name: string, id: string): string {
  return `${origin}/__pages/${name}/${encodeURIComponent(id)}`
}

const STYLE = `
  body { margin: 0; padding: 8vh 1rem; background: #f3f4f6; color: #111827; font: 16px/1.5 system-ui, sans-serif }
  main { max-width: 26rem; margin: auto; padding: 2rem; background: #fff; border-radius: 12px; box-shadow: 0 1px 4px #0002; overflow-wrap: anywhere }
  small { color: #92400e; font-weight: 600 }
  h1 { margin: .25rem 0 1rem; font-size: 1.4rem }
  dl { display: grid; grid-template-columns: auto 1fr; gap: .25rem 1rem }
  dt { color: #4b5563 } dd { margin: 0; text-align: right }
  label { display: block } input, select { box-sizing: border-box; width: 100%; margin: .25rem 0 .5rem; padding: .5rem; font: inherit }
  button { margin: .75rem .5rem 0 0; padding: .6rem 1.4rem; border: 1px solid #d1d5db; border-radius: 8px; background: #fff; font: inherit; cursor: pointer }
  button:first-of-type { border-color: #1d4ed8; background: #1d4ed8; color: #fff }`

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  // A second line of defence, behind the escaping that the html tag does.
  'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'",
  'cache-control': 'no-store',
}

/** Wraps a page around markup from the `html` tag, which escapes every value. */
export async function renderPage(title: string, content: Markup, status = 200): Promise<PageReply> {
  const page = await html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <link rel="icon" href="data:," />
      <title>${title}</title>
      <style>
        ${raw(STYLE)}
      </style>
      <main>
        <small>api-quartet sandbox: nothing here is real</small>
        <h1>${title}</h1>
        ${content}
      </main>
    </html>`
  return new Reply(String(page), { status, headers: HEADERS })
}
