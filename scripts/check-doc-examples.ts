// Type-checks each ```ts block of the manual as a module of its own. A block fenced as ```ts fragment is skipped, and
// one fenced as ```ts continued is appended to the block before it.

import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { compilerOptions } from './build/entry-points.js'
import { type Program, programsOf } from './docs/examples.js'

interface Example extends Program {
  page: string
}

const project = fileURLToPath(new URL('..', import.meta.url))

function findExamples(root: string): Example[] {
  const docs = existsSync(join(root, 'docs')) ? readdirSync(join(root, 'docs')).sort() : []
  const pages = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)]
  return pages
    .filter((page) => page.endsWith('.md') && existsSync(join(root, page)))
    .flatMap((page) => programsOf(readFileSync(join(root, page), 'utf8')).map((program) => ({ page, ...program })))
}

function check(examples: Example[]): string[] {
  // The examples exist only in memory, but get paths inside the project so that its packages and "type": "module"
  // apply.
  const files = new Map(examples.map((example, index) => [resolve(project, `doc-example-${index}.ts`), example]))
  const options = { ...compilerOptions(), moduleDetection: ts.ModuleDetectionKind.Force }
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => files.get(resolve(path))?.code ?? ts.sys.readFile(path)
  const program = ts.createProgram([...files.keys()], options, host)

  return [...files].flatMap(([path, { page, line }]) => {
    const file = program.getSourceFile(path)
    const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
    return diagnostics.map(({ start = 0, messageText }) => {
      const offset = file?.getLineAndCharacterOfPosition(start).line ?? 0
      return `${page}:${line + offset}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
    })
  })
}

// The optional argument is another folder to take the pages from. This script's test uses it.
const examples = findExamples(process.argv[2] ?? project)
const failures = examples.length > 0 ? check(examples) : ['No ```ts example was found.']
if (failures.length > 0) {
  console.error(failures.join('\n'))
  process.exitCode = 1
} else {
  console.log(`${examples.length} examples compile.`)
}
