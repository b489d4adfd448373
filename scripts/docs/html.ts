/** Markup that is safe to put in a page as it is. */
export class Html {
  readonly markup: string

  constructor(markup: string) {
    this.markup = markup
  }
}

export type Content = Html | string | number | false | undefined | readonly Content[]

/** A template in which every value is text, unless it is `Html` already. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(String.raw({ raw: parts }, ...values.map(toMarkup)))
}

export function toMarkup(content: Content): string {
  if (content instanceof Html) return content.markup
  if (content === false || content === undefined) return ''
  if (typeof content === 'object') return content.map(toMarkup).join('')
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
