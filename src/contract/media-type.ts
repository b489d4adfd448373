export const JSON_TYPE = 'application/json'
export const EVENT_STREAM = 'text/event-stream'
export const FORM = 'application/x-www-form-urlencoded'
export const MULTIPART = 'multipart/form-data'

/** A Content-Type without its parameters, in lower case. Empty when there is none. */
export function mediaTypeOf(contentType: string | null | undefined): string {
  return contentType?.split(';')[0]?.trim().toLowerCase() ?? ''
}

/** The declared media type that covers the actual one, exactly or as a range such as `audio/*`. */
export function matchMediaType(declared: readonly string[], actual: string): string | undefined {
  if (declared.includes(actual)) return actual
  return declared.find((each) => each.endsWith('/*') && actual.startsWith(each.slice(0, -1)))
}
