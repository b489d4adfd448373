import { Argument, InvalidArgumentError } from 'commander'
import { type ServiceName, SERVICES } from '../contract/names.js'
import { UsageError } from '../errors.js'
import { editDistance } from '../util/spelling.js'

/** Gives the word if it is one of the choices, and otherwise throws with the nearest one as a suggestion. */
export function oneOf<Choice extends string>(what: string, choices: readonly Choice[], word: string): Choice {
  const exact = choices.find((choice) => choice === word)
  if (exact) return exact
  const distanceTo = (choice: string): number => editDistance(word.toLowerCase(), choice)
  const [nearest = ''] = choices.toSorted((a, b) => distanceTo(a) - distanceTo(b))
  const hint = distanceTo(nearest) <= nearest.length * 0.6 ? `Did you mean ${nearest}? ` : ''
  throw new UsageError(`There is no ${what} "${word}". ${hint}There are: ${choices.join(', ')}.`)
}

export function servicesArgument(): Argument {
  return new Argument('[service...]', `any of ${SERVICES.join(', ')}; all by default`)
}

export function toServices(words: readonly string[]): ServiceName[] {
  return words.length > 0 ? [...new Set(words.map((word) => oneOf('service', SERVICES, word)))] : [...SERVICES]
}

export function describePorts(firstDefault: number): string {
  const defaults = `${firstDefault} to ${firstDefault + SERVICES.length - 1}`
  return `the first service's port, with the others on the ports after it; ${defaults} by default`
}

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a whole number from 0 to 65535.')
  return Number(text)
}

/** For a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}
