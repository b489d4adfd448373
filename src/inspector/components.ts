import { type Child, fill, h } from './dom.js'
import { highlightJson } from './json.js'

export type Tone = 'good' | 'warn' | 'bad' | 'plain'

export const badge = (tone: Tone, text: string): Node => h('span', { class: `badge ${tone}` }, text)

export function statusBadge(status: number | null): Node {
  if (status === null) return badge('bad', 'no answer')
  return badge(status < 300 ? 'good' : status < 400 ? 'plain' : 'bad', String(status))
}

export const notice = (tone: Tone, ...content: Child[]): Node => h('p', { class: `notice ${tone}` }, ...content)

export const empty = (title: string, ...content: Child[]): Node =>
  h('div', { class: 'empty' }, h('strong', {}, title), h('p', {}, ...content))

/** Text in which backticks mark code, as in a control's description. */
export const withCode = (text: string): Child[] =>
  text.split('`').map((part, index) => (index % 2 ? h('code', {}, part) : part))

export function definitionList(entries: Record<string, Child>, className = 'facts'): Node {
  const given = Object.entries(entries).filter(([, value]) => value)
  return h('dl', { class: className }, ...given.flatMap(([name, value]) => [h('dt', {}, name), h('dd', {}, value)]))
}

export function section(title: string, aside: Child, ...content: Child[]): Node {
  return h('section', {}, h('h3', {}, title, aside && h('small', {}, aside)), ...content)
}

export function codeBlock(text: string, isJson = /^\s*[{[]/.test(text)): Node {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text)
      button.textContent = 'Copied'
    } catch {
      // There is no clipboard on a page that is served over plain HTTP from another machine.
      getSelection()?.selectAllChildren(pre)
      button.textContent = 'Selected'
    }
    setTimeout(() => (button.textContent = 'Copy'), 1500)
  }
  const button = h('button', { type: 'button', click: () => void copy() }, 'Copy')
  const pre = h('pre', {}, ...(isJson ? highlightJson(text) : [text]))
  return h('div', { class: 'code' }, pre, button)
}

export const jsonBlock = (value: unknown): Node => codeBlock(JSON.stringify(value), true)

/** Runs a button's action, ignoring presses meanwhile, and shows the result or the error in `output`. */
export async function runAction(button: HTMLElement, output: Element, work: () => Promise<Child>): Promise<void> {
  // Not `disabled`, which would lose the keyboard's focus.
  if (button.ariaDisabled) return
  button.ariaDisabled = 'true'
  fill(output, await work().catch((error: Error) => notice('bad', error.message)))
  button.ariaDisabled = null
}
