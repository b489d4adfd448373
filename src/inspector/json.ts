import { h } from './dom.js'

const TOKEN = /("(?:[^"\\]|\\.?)*"?)(\s*:)?|\[hidden\]|\{\s*\}|\[\s*\]|[{}[\],]|[^\s"{}[\],]+/gs
const DEEPEST_INDENT = 32

/** Indents and colours JSON without parsing it, so that truncated JSON works and numbers stay as they were sent. */
export function highlightJson(text: string): Node[] {
  const lines = [h('div')]
  let depth = 0
  const write = (...parts: (Node | string)[]): void => lines.at(-1)?.append(...parts)
  function breakLine(deeper: number): void {
    depth += deeper
    const indent = 2 * Math.min(Math.max(depth, 0), DEEPEST_INDENT)
    const line = h('div', {}, ' '.repeat(indent))
    // Gives a wrapped line a hanging indent.
    line.style.setProperty('--indent', `${indent + 2}ch`)
    lines.push(line)
  }

  for (const [token, string, colon] of text.matchAll(TOKEN)) {
    if (token === '}' || token === ']') breakLine(-1)
    if (string && colon) write(h('span', { class: 'name' }, string), ': ')
    else if (string) write(showString(string))
    else write(/^[{}[\],]/.test(token) ? token : h('span', { class: 'literal' }, token))
    if (token === ',' || token === '{' || token === '[') breakLine(token === ',' ? 0 : 1)
  }
  return lines
}

/** Only the sandbox's own pages, such as a checkout, become links. */
function showString(quoted: string): Node {
  const url = /^"([^"\\]+)"$/.exec(quoted)?.[1]
  const isOwnPage = url?.startsWith(`${location.origin}/__pages/`)
  return isOwnPage
    ? h('a', { class: 'string', href: url, target: '_blank' }, quoted)
    : h('span', { class: 'string' }, quoted)
}
