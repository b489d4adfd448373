// Pieces of the Markdown that is added to a spec's descriptions.

export function paragraphs(...texts: (string | false | undefined)[]): string {
  return texts.flatMap((text) => (text ? text.trim() : [])).join('\n\n')
}

export function codeList(values: readonly string[]): string {
  return values.map((value) => `\`${value}\``).join(', ')
}

export function table(header: string[], rows: string[][]): string {
  const cell = (text: string): string => text.replace(/\s+/g, ' ').replaceAll('|', '\\|').trim()
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n')
}
