import { Marked, type MarkedToken, type Token, type Tokens } from 'marked'
import { codeBlock } from './highlight.js'
import { type Html, html, raw, toMarkup } from './html.js'
import { slugOf } from './urls.js'

/** A heading and the plain text up to the next one. */
export interface Section {
  id: string
  depth: number
  title: string
  text: string
}

/** Gives the URL to write for a link, or undefined to keep only its text. */
type LinkRewriter = (href: string) => string | undefined

export const isExternal = (href: string): boolean => /^(https?|mailto):/.test(href)

/** Renders Markdown. Raw HTML is escaped, and an image from another host is replaced by its alt text. */
export function renderMarkdown(
  markdown: string,
  rewriteLink: LinkRewriter = (href) => (isExternal(href) ? href : undefined),
): { content: Html; sections: Section[]; firstSentence: string } {
  const marked = new Marked({
    tokenizer: { html: () => undefined, tag: () => undefined },
    renderer: {
      code: ({ text, lang }) => codeBlock(text, lang?.split(' ')[0]).toString(),
      image({ href, text }) {
        const url = isExternal(href) ? undefined : rewriteLink(href)
        return toMarkup(url === undefined ? text : html`<img src="${url}" alt="${text}" />`)
      },
      heading(token) {
        const id = sections.get(token)?.id
        const anchor = html`<a href="#${id}">${raw(this.parser.parseInline(token.tokens))}</a>`
        return `<h${token.depth} id="${toMarkup(id)}">${anchor.toString()}</h${token.depth}>\n`
      },
      link({ href, tokens }) {
        const text = raw(this.parser.parseInline(tokens))
        const url = rewriteLink(href)
        return (url === undefined ? text : html`<a href="${url}">${text}</a>`).toString()
      },
      table({ header, rows }) {
        const inline = ({ tokens }: Tokens.TableCell) => raw(this.parser.parseInline(tokens))
        // On a phone the cells of a row are stacked, each after the name of its column.
        const labels = header.map(textOf)
        const body = rows.map(
          (row) =>
            html`<tr>
              ${row.map((cell, column) => html`<td data-label="${labels[column]}">${inline(cell)}</td>`)}
            </tr>`,
        )
        return html`<div class="table" tabindex="0">
          <table>
            <thead>
              <tr>
                ${header.map((cell) => html`<th>${inline(cell)}</th>`)}
              </tr>
            </thead>
            <tbody>
              ${body}
            </tbody>
          </table>
        </div>`.toString()
      },
    },
  })
  const tokens = marked.lexer(markdown)
  const sections = sectionsOf(tokens)
  const opening = tokens.find(({ type }) => type === 'paragraph')
  const [firstSentence = ''] = opening
    ? plainText(opening)
        .replace(/\s+/g, ' ')
        .split(/(?<=[.?]) /)
    : []
  return { content: raw(marked.parser(tokens)), sections: [...sections.values()], firstSentence }
}

/** Replaces the link targets that `urls` lists. A link that maps to undefined becomes plain text. */
export function rewriteLinks(markdown: string, urls: Map<string, string | undefined>): string {
  return markdown.replace(/(!?\[([^[\]]*)\])\(([^)\s]+)\)/g, (link, label: string, text: string, href: string) => {
    if (!urls.has(href)) return link
    const url = urls.get(href)
    return url === undefined ? text : `${label}(${url})`
  })
}

function sectionsOf(tokens: Token[]): Map<Token, Section> {
  const sections = new Map<Token, Section>()
  const uses = new Map<string, number>()
  let current: Section | undefined
  for (const token of tokens as MarkedToken[]) {
    if (token.type === 'heading') {
      const title = plainText(token)
      const slug = slugOf(title)
      const earlier = uses.get(slug) ?? 0
      uses.set(slug, earlier + 1)
      current = { id: earlier > 0 ? `${slug}-${earlier}` : slug, depth: token.depth, title, text: '' }
      sections.set(token, current)
    } else if (current) {
      current.text = `${current.text} ${plainText(token)}`.replace(/\s+/g, ' ').trim()
    }
  }
  return sections
}

function textOf({ tokens = [] }: { tokens?: Token[] }): string {
  return tokens.map(plainText).join('')
}

function plainText(token: Token): string {
  const known = token as MarkedToken
  if (known.type === 'table') return [known.header, ...known.rows].flat().map(textOf).join(' ')
  if (known.type === 'list') return known.items.map(textOf).join(' ')
  if ('tokens' in known && known.tokens) return textOf(known)
  return 'text' in known ? known.text : ' '
}
