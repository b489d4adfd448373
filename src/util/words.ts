export const pluralize = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`

/** Such as "a, b, c and 4 more". */
export function listSome(items: readonly string[], most: number): string {
  const rest = items.length - most
  return rest > 1 ? `${items.slice(0, most).join(', ')} and ${rest} more` : items.join(', ')
}
