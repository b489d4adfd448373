import { UsageError } from '../errors.js'
import { isPlainObject, kindOf } from './runtime.js'
import { meantName } from './spelling.js'

/** Runs one of the user's logging callbacks. If it throws, that must neither fail the call nor end the process. */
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

/** The keys of an options type at run time. The compiler refuses an object of this type that lacks one. */
export type OptionNames<Options> = Readonly<Record<keyof Options, true>>

export function toNames(list: readonly string[]): object {
  return Object.fromEntries(list.map((name) => [name, true]))
}

/** Another place that takes options, where one that is unknown here may belong. */
interface OtherPlace {
  /** Ends the sentence "It belongs …", as in "in createClient". */
  place: string
  names: object
  /** The options that were given there. Repeating one here with the same value is harmless. */
  given?: object
}

type Values = Readonly<Record<string, unknown>>

const WARNINGS_REMEMBERED = 1000
const warned = new Set<string>()

/**
 * Throws a `UsageError` for a misspelt or misplaced option, since ignoring one can send a call to the live host.
 * Any other unknown key gets one warning, as does a misspelt one beside the right one. No message repeats a value.
 */
export function checkOptions(subject: string, options: unknown, names: object, ...elsewhere: OtherPlace[]): void {
  // `list.map(client.getOrder)` passes the index as the second argument.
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
  elsewhere: OtherPlace[],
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
