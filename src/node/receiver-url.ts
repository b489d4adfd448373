import { UsageError } from '../errors.js'

/** Checks a URL that webhooks are to be posted to. The message names the option, and never repeats its value. */
export function checkReceiverUrl(text: string, option: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || !/^https?:$/.test(url.protocol)) throw new UsageError(`${option} must be an http:// or https:// URL.`)
  // fetch refuses these, with a message that quotes them.
  if (url.username || url.password) throw new UsageError(`${option} must not have a user name or a password.`)
  return url
}

/** A receiver's URL for a log. All query values are hidden, since any of them may be a key. */
export function shownUrl(url: string): string {
  return url.replace(/[?#].*/s, (query) => query.replace(/(?<==)[^&]+/g, '[hidden]'))
}
