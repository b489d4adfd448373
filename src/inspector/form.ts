import type { Field } from '../sandbox/core/inspector/types.js'
import { parseJson } from '../util/json.js'
import { h } from './dom.js'

export interface Input {
  element: Node
  /** Undefined if it was left empty. */
  read(): unknown
}

/** An empty field becomes undefined if it is optional, or else null if it is nullable. The control validates it. */
export function valueOf(field: Field, input: Input): unknown {
  const value = input.read()
  if (value !== undefined || field.isOptional) return value
  if (field.isNullable) return null
  if (field.kind === 'group') return {}
  if (field.kind === 'text') return ''
  throw new Error(`Fill in ${field.name}.`)
}

export function toInput(field: Field): Input {
  const note = field.isOptional ? 'optional' : field.isNullable && 'empty means null'
  const caption = [h('code', {}, field.name), note && h('small', {}, note)]
  if (field.kind !== 'group') {
    const { element, read } = toWidget(field)
    return { element: h('label', {}, h('span', {}, ...caption), element), read }
  }

  const members = field.fields.map((member) => ({ member, input: toInput(member) }))
  return {
    element: h('fieldset', {}, h('legend', {}, ...caption), ...members.map(({ input }) => input.element)),
    read: () =>
      members.every(({ input }) => input.read() === undefined)
        ? undefined
        : Object.fromEntries(members.map(({ member, input }) => [member.name, valueOf(member, input)])),
  }
}

function toWidget(field: Exclude<Field, { kind: 'group' }>): { element: Node; read: () => unknown } {
  const reading = (
    element: HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement,
    parse: (text: string) => unknown,
  ) => ({
    element,
    read: () => (element.value === '' ? undefined : parse(element.value)),
  })
  switch (field.kind) {
    case 'text':
      // A textarea, because the text may have several lines.
      return reading(h('textarea', { rows: 1, spellcheck: 'false', keydown: submitOnEnter }), String)
    case 'number':
      return reading(h('input', { type: 'number', step: 'any', min: field.min, max: field.max }), Number)
    case 'json':
      return reading(
        h('textarea', { spellcheck: 'false', placeholder: `JSON: ${JSON.stringify(field.example)}` }),
        (text) => {
          const value = parseJson(text)
          if (value === undefined) throw new Error(`${field.name} is not valid JSON.`)
          return value
        },
      )
    default: {
      const choices = field.kind === 'choice' ? field.options : [true, false]
      const options = choices.map((choice, index) => h('option', { value: index }, String(choice)))
      return reading(h('select', {}, h('option', { value: '' }), ...options), (index) => choices[Number(index)])
    }
  }
}

function submitOnEnter(event: Event): void {
  const { key, shiftKey, isComposing, target } = event as KeyboardEvent
  if (key !== 'Enter' || shiftKey || isComposing) return
  event.preventDefault()
  ;(target as HTMLTextAreaElement).form?.requestSubmit()
}
