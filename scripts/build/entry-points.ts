import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import ts from 'typescript'
import { inProject, PROJECT } from './files.js'

interface Manifest {
  exports: Record<string, string | { require: string }>
}

export interface EntryPoint {
  /** What a user imports, such as `api-quartet/btelo/oauth`. */
  specifier: string
  /** The base name of its files in dist/esm/ and dist/cjs/, such as `btelo-oauth`. */
  name: string
  /** The path of its source file, relative to the project. */
  source: string
}

export function compilerOptions(): ts.CompilerOptions {
  const file = join(PROJECT, 'tsconfig.json')
  const { config } = ts.readConfigFile(file, (path) => ts.sys.readFile(path)) as { config: unknown }
  return ts.parseJsonConfigFileContent(config, ts.sys, PROJECT, {}, file).options
}

/** The modules among package.json's exports. The `paths` of tsconfig.json say where each one's source is. */
export function listEntryPoints(): EntryPoint[] {
  const { exports } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8')) as Manifest
  const options = compilerOptions()
  return Object.entries(exports).flatMap(([subpath, target]) => {
    if (typeof target === 'string') return []
    const specifier = `api-quartet${subpath.slice(1)}`
    const { resolvedModule } = ts.resolveModuleName(specifier, join(PROJECT, 'index.ts'), options, ts.sys)
    if (resolvedModule?.extension !== '.ts')
      throw new Error(`The paths of tsconfig.json lead to no source for ${specifier}.`)
    const source = inProject(resolvedModule.resolvedFileName)
    return { specifier, name: basename(target.require, '.cjs'), source }
  })
}
