import { UsageError } from '../errors.js'

/** How many letters must be added, removed, replaced or swapped with a neighbour to turn one word into the other. */
function editDistance(from: string, to: string): number {
  const rows: number[][] = []
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Infinity
  for (let row = 0; row <= from.length; row++) {
    const cells = (rows[row] = [row])
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]
      cells[column] = Math.min(
        at(row - 1, column) + 1,
        at(row, column - 1) + 1,
        at(row - 1, column - 1) + Number(from[row - 1] !== to[column - 1]),
        swapped ? at(row - 2, column - 2) + 1 : Infinity,
      )
    }
  }
  return at(from.length, to.length)
}

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '')

// Other libraries name the same options with or without a qualifier, a unit or a plural: timeout, retries, abortSignal.
function stemOf(name: string): string {
  return lettersOf(name)
    .replace(/^aud$/, 'audience')
    .replace(/^iss$/, 'issuer')
    .replace(/^(max|api|abort|default)|(ms|millis|seconds|bytes|dir|ies|y|s)$/g, '')
    .replace(/^((server|prefix)?url|endpoint|base(path)?)$/, 'baseurl')
}

/** The name that `word` was meant to be, if it is a typo or another library's name for the same option. */
export function meantName(word: string, names: readonly string[]): string | undefined {
  const distanceTo = (name: string): number => editDistance(lettersOf(word), lettersOf(name))
  // A short name is allowed fewer edits, since one edit can turn it into another word.
  const fits = (name: string): boolean =>
    distanceTo(name) <= Math.min(name.length / 4, 2) || stemOf(name) === stemOf(word)
  return names.filter(fits).sort((a, b) => distanceTo(a) - distanceTo(b))[0]
}

/** Gives the word if it is one of the choices, and otherwise throws with the nearest one as a suggestion. */
export function oneOf<Choice extends string>(what: string, choices: readonly Choice[], word: string): Choice {
  const exact = choices.find((choice) => choice === word)
  if (exact) return exact
  const distanceTo = (choice: string): number => editDistance(String(word).toLowerCase(), choice)
  const [nearest = ''] = choices.toSorted((a, b) => distanceTo(a) - distanceTo(b))
  const hint = distanceTo(nearest) <= nearest.length * 0.6 ? `Did you mean ${nearest}? ` : ''
  throw new UsageError(`There is no ${what} "${word}". ${hint}There are: ${choices.join(', ')}.`)
}
