import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'

// The usual plugins pass over type imports, which tie files together just as well.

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

/** The files from `from` to `goal`, or undefined. `cleared` holds those that are known not to lead there. */
function findWay(from, goal, cleared) {
  if (from === goal) return [goal]
  if (cleared.has(from)) return undefined
  cleared.add(from)
  for (const next of importsOf(from)) {
    const way = findWay(next, goal, cleared)
    if (way) return [from, ...way]
  }
}

export const noCircles = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const importer = resolve(context.cwd, context.filename)
    const cleared = new Set()
    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return
      const way = findWay(fileFor(importer, source.value), importer, cleared)
      const names = way?.map((file) => relative(context.cwd, file)).join(' -> ')
      if (way) context.report({ node: source, message: `This import closes a circle: ${names}.` })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    }
  },
}
