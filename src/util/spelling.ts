/** How many letters must be added, removed, replaced or swapped with a neighbour to turn one word into the other. */
export function editDistance(from: string, to: string): number {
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

/** The name that `word` was surely meant to be. A word that only resembles one gives undefined. */
export function meantName(word: string, names: readonly string[]): string | undefined {
  const slips = (name: string): number => editDistance(lettersOf(word), lettersOf(name))
  // One slip in a short name already makes another word.
  const fits = (name: string): boolean => slips(name) <= Math.min(name.length / 4, 2) || stemOf(name) === stemOf(word)
  return names.filter(fits).sort((a, b) => slips(a) - slips(b))[0]
}
