import type { ControlForm } from '../../sandbox/core/inspector/types.js'
import { callControl } from '../api.js'
import { empty, jsonBlock, notice, runAction, section, withCode } from '../components.js'
import { h } from '../dom.js'
import { toInput, valueOf } from '../form.js'
import { List } from '../list.js'
import type { ViewContext, View } from '../view.js'

export function controlsView(context: ViewContext): View {
  const { controls } = context.overview
  const list = new List('controls', 'Filter the controls', empty('No controls', ''))
  list.show(
    controls.map(({ name, description, isShared }) => ({
      key: name,
      text: `${name} ${description}`,
      draw: () => [
        h('span', { class: 'title mono' }, h('b', {}, name)),
        h('small', {}, isShared && 'every sandbox'),
        h('span', { class: 'more' }, description.replaceAll('`', '')),
      ],
    })),
  )
  return {
    name: 'controls',
    list,
    hint: 'Choose a control to do what only a person or the vendor can.',
    update: () => undefined,
    open(name) {
      const control = controls.find((each) => each.name === name)
      return { element: control ? toForm(context, control) : empty('Not here', 'There is no such control.') }
    },
  }
}

function toForm(context: ViewContext, { name, description, fields }: ControlForm): Node {
  const inputs = fields.map((field) => ({ field, input: toInput(field) }))
  async function run(): Promise<Node> {
    const args = inputs.map(({ field, input }) => valueOf(field, input))
    const result = await callControl(name, args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1))
    await context.refresh()
    return result === null ? notice('good', 'Done.') : section('Result', '', jsonBlock(result))
  }
  const submit = (event: Event): void => {
    event.preventDefault()
    void runAction(button, outcome, run).then(() => outcome.scrollIntoView({ block: 'nearest' }))
  }
  const [button, outcome] = [h('button', { class: 'primary' }, 'Run'), h('div', { role: 'status' })]
  return h(
    'article',
    {},
    h('h2', { class: 'mono' }, name),
    h('p', { class: 'lead' }, ...withCode(description)),
    h('form', { submit }, ...inputs.map(({ input }) => input.element), button),
    outcome,
  )
}
