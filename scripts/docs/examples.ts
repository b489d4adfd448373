interface CodeBlock {
  language: string
  /** The words after the language, such as `fragment`. */
  flags: string[]
  /** The page's line on which the code starts, from 1. */
  line: number
  code: string
}

export interface Program extends Pick<CodeBlock, 'line' | 'code'> {
  /** The expected output, from a `text` block that follows the code. */
  output?: string
}

// Matches fences of every language, so that a block quoted inside a longer fence is not taken for an example.
const FENCED_BLOCK = /^[ \t]*(?<fence>`{3,})(?<info>[^`\n]*)\n(?<code>[^]*?)^[ \t]*\k<fence>`*[ \t\r]*$/gm

export function codeBlocksOf(markdown: string): CodeBlock[] {
  return [...markdown.matchAll(FENCED_BLOCK)].map(({ index, groups: { info = '', code = '' } = {} }) => {
    const [language = '', ...flags] = info.trim().split(/\s+/)
    return { language, flags, line: markdown.slice(0, index).split('\n').length + 1, code }
  })
}

/** A page's TypeScript programs. A `continued` block joins the one before it, and a `fragment` is left out. */
export function programsOf(markdown: string): Program[] {
  const programs: Program[] = []
  let current: Program | undefined
  for (const { language, flags, line, code } of codeBlocksOf(markdown)) {
    if ((language !== 'ts' && language !== 'typescript') || flags.includes('fragment')) {
      if (current && language === 'text') current.output = code
      current = undefined
    } else if (current && flags.includes('continued')) {
      // Blank lines replace the prose between the blocks, so that line numbers in errors match the page.
      const nextLine = current.line + current.code.split('\n').length - 1
      current.code += '\n'.repeat(line - nextLine) + code
    } else {
      programs.push((current = { line, code }))
    }
  }
  return programs
}
