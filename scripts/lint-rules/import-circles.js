import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'

// The usual ESLint plugins ignore type imports, which couple files just as much.

const fileFor = (importer, specifier) => resolve(dirname(importer), specifier).replace(/\.js$/, '.ts')

/** @type {Map<string, { text: string, imports: string[] }>} */
const parsed = new Map()

function importsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : ''
  if (parsed.get(file)?.text !== text) {
    const specifiers = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName)
    const imports = specifiers.filter((each) => each.startsWith('.')).map((each) => fileFor(file, each))
    parsed.set(file, { text, imports })
  }
  return parsed.get(file).imports
}

/** A chain of imports from `from` to `goal`, or undefined. `searched` holds the files that were already searched. */
function findChain(from, goal, searched) {
  if (from === goal) return [goal]
  if (searched.has(from)) return undefined
  searched.add(from)
  for (const next of importsOf(from)) {
    const chain = findChain(next, goal, searched)
    if (chain) return [from, ...chain]
  }
}

export const noCircles = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const importer = resolve(context.cwd, context.filename)
    const searched = new Set()
    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return
      const chain = findChain(fileFor(importer, source.value), importer, searched)
      const names = chain?.map((file) => relative(context.cwd, file)).join(' -> ')
      if (chain) context.report({ node: source, message: `This import closes a circle: ${names}.` })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    }
  },
}
