/** A JSDoc block of the given paragraphs, with its closing newline. */
export function docComment(...paragraphs: (string | undefined)[]): string {
  const text = paragraphs
    .flatMap((paragraph) => paragraph?.trim() ?? [])
    .join('\n\n')
    .replaceAll('*/', '*\\/')
  if (!text.includes('\n')) return text && `/** ${text} */\n`
  return `/**\n${text.replace(/^/gm, ' * ').replace(/ +$/gm, '')}\n */\n`
}
