// Hono's `html` template, typed for content without promises, for which its result is not a promise either.

import { html as honoHtml } from 'hono/html'
import type { HtmlEscapedString } from 'hono/utils/html'

export { raw } from 'hono/html'

/** Markup that is safe to put in a page as it is. It is a `String` object: `toString()` gives the primitive. */
export type Html = HtmlEscapedString
export type Content = string | number | false | undefined | readonly Content[]

/** A template that escapes every value, unless it is `Html` already. */
export const html = honoHtml as (parts: TemplateStringsArray, ...values: Content[]) => Html

export const toMarkup = (content: Content): string => html`${content}`.toString()
