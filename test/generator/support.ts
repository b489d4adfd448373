import { writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import ts from 'typescript'
import { compilerOptions } from '../../scripts/build/entry-points.js'
import type { ServiceName } from '../../src/contract/names.js'
import { generateClient } from '../../src/generator/generate-client.js'
import type { Layout } from '../../src/generator/layout.js'
import { updateFolder } from '../../src/generator/output-folder.js'
import { parseOverlay } from '../../src/overlay/apply.js'
import { repair } from '../../src/overlay/index.js'
import { loadSpec } from '../../src/spec/load.js'
import { scratchFolder } from '../support/cli.js'

/** A new folder with a generated client, whose spec has these actions of an overlay applied. */
export async function generated(service: ServiceName, actions: object[] = [], format: Layout['format'] = 'ts') {
  const overlay = JSON.stringify({ overlay: '1.1.0', info: { title: 'Test', version: '1' }, actions })
  const document = repair(loadSpec(service).document, actions.length > 0 ? [parseOverlay('test.json', overlay)] : [])
  const folder = await scratchFolder()
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }')
  updateFolder(folder, await generateClient(service, document, { format, extension: 'js' }))
  return folder
}

/** Compiles files against our source, and lists the errors of all that lies outside the checkout. */
export function compile(files: string[]) {
  const strictest = { skipLibCheck: false, noUnusedLocals: true, exactOptionalPropertyTypes: true }
  const program = ts.createProgram(files, { ...compilerOptions(), ...strictest })
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => !resolve(fileName).startsWith(resolve('.')) && !fileName.includes('node_modules'))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
  return { program, errors: ts.formatDiagnostics(errors, ts.createCompilerHost({})) }
}

/** Minified, with our source in place of the installed package. */
export async function bundle(contents: string, resolveDir: string) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir },
    tsconfig: 'tsconfig.json',
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  })
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) }
}

export async function load(folder: string) {
  const file = join(folder, 'bundle.mjs')
  await writeFile(file, (await bundle("export * from './index.js'", folder)).code)
  return await import(pathToFileURL(file).href)
}
