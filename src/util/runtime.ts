import { UsageError } from '../errors.js'

/** Throws if the runtime lacks one of these globals. The later TypeError would be mistaken for a connection error. */
export function requireGlobals(...paths: string[]): void {
  for (const path of paths) {
    const found = path
      .split('.')
      .reduce<unknown>((holder, key) => (holder as Record<string, unknown>)?.[key], globalThis)
    if (found) continue
    throw new UsageError(
      `This runtime has no ${path}. Under Jest's jsdom, use the node environment; in a browser, serve the page by HTTPS.`,
    )
  }
}

export function readVariable(name: string): string | undefined {
  try {
    return (globalThis as { process?: { env: Record<string, string | undefined> } }).process?.env[name]
  } catch {
    // Deno throws without permission to read the environment.
    return undefined
  }
}

/** The name of a value's built-in class, such as `Object` or `Blob`. Unlike `instanceof`, it holds across realms. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

/** True for an object whose data is in its own fields, also a class instance. False for a Map, a Promise or a URL. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  const kind = kindOf(value)
  return kind === 'Object' || kind === 'Module'
}

/** The jsdom of Jest 29 has neither `URL.parse` nor `URL.canParse`. */
export function parseUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base)
  } catch {
    return undefined
  }
}

/** `crypto.randomUUID`, which the jsdom of Jest 29 lacks, and so does a page that is not served by HTTPS. */
export function randomUuid(): string {
  const digit = (mask: number): number => (crypto.getRandomValues(new Uint8Array(1))[0] ?? 0) & mask
  return (
    (crypto as Partial<typeof crypto>).randomUUID?.() ??
    'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) =>
      (place === 'x' ? digit(15) : 8 + digit(3)).toString(16),
    )
  )
}
