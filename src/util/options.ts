import { UsageError } from '../errors.js'
import { isPlainObject, kindOf } from './runtime.js'
import { meantName } from './spelling.js'

/** Runs one of the user's logging callbacks, whose failure must cost neither a paid order's reply nor the process. */
export async function callSafely<Value>(
  name: string,
  callback: (value: Value) => unknown,
  value: Value,
): Promise<void> {
  try {
    await callback(value)
  } catch (error) {
    console.warn(`api-quartet: ${name} threw.`, error)
  }
}

/** Every key of an options type. Annotate a list with it, and the compiler demands each option that is added later. */
export type OptionNames<Options> = Readonly<Record<keyof Options, true>>

/** Options that the caller may have meant for another place. */
export interface Elsewhere {
  /** Ends the sentence "It belongs …", as in "in createClient". */
  place: string
  names: object
  /** What was given there. To repeat one of those values is no mistake. */
  given?: object
}

type Values = Readonly<Record<string, unknown>>

const WARNINGS_REMEMBERED = 1000
const warned = new Set<string>()

/**
 * Throws a `UsageError` for a misspelt or misplaced option, since to ignore one can send a call to the live host.
 * Any other unknown key gets one warning, as does a misspelt one beside the right one. No message repeats a value.
 */
export function checkOptions(subject: string, options: unknown, names: object, ...elsewhere: Elsewhere[]): void {
  // Array's map passes an index where a method takes its options.
  if (typeof options === 'number') return warn(`${subject} ignores a number in the place of its options.`)
  if (!isPlainObject(options)) {
    throw new UsageError(`The options of ${subject} must be a plain object, not of the type ${kindOf(options)}.`)
  }

  for (const key of Object.keys(options)) {
    if (Object.hasOwn(names, key) || options[key] === undefined) continue
    const { advice, harmless } = diagnose(key, options, names, elsewhere)
    const message = `${subject} has no option ${key}. ${advice}`
    if (!harmless) throw new UsageError(message)
    warn(message)
  }
}

function diagnose(
  key: string,
  values: Values,
  names: object,
  elsewhere: Elsewhere[],
): { advice: string; harmless: boolean } {
  const here = Object.keys(names)
  const meant = meantName(key, [...here, ...elsewhere.flatMap((each) => Object.keys(each.names))])
  if (meant === undefined) return { advice: `It takes ${here.join(', ')}.`, harmless: true }
  const home = here.includes(meant) ? undefined : elsewhere.find((each) => Object.hasOwn(each.names, meant))
  if (!home) return { advice: `Did you mean ${meant}?`, harmless: values[meant] !== undefined }
  return {
    advice: `${meant} belongs ${home.place}.`,
    harmless: (home.given as Values | undefined)?.[meant] === values[key],
  }
}

function warn(message: string): void {
  if (warned.size >= WARNINGS_REMEMBERED || warned.has(message)) return
  warned.add(message)
  console.warn(`api-quartet: ${message}`)
}
