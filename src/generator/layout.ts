import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { decodeTextFile, readUserFile } from '../node/user-file.js'
import { parseJson, valueAt } from '../util/json.js'

export const FORMATS = ['ts', 'esm', 'cjs'] as const
export type Format = (typeof FORMATS)[number]

export interface Layout {
  format: Format
  /** The extension in imports, and that of the files of JavaScript. */
  extension: 'js' | 'mjs' | 'cjs'
}

/** What suits the project that holds `folder`, which need not exist yet. */
export async function chooseLayout(folder: string, wanted?: Format): Promise<Layout> {
  const folders = upToPackage(resolve(folder))
  const hasTypeScript = folders.some((each) => existsSync(join(each, 'tsconfig.json')))
  if (wanted === 'ts' || (!wanted && hasTypeScript)) return { format: 'ts', extension: 'js' }

  const native = (await isModulePackage(folders.at(-1) ?? folder)) ? 'esm' : 'cjs'
  const format = wanted ?? native
  if (format === native) return { format, extension: 'js' }
  return { format, extension: format === 'esm' ? 'mjs' : 'cjs' }
}

/** A folder and those above it, up to the first that has a package.json. */
function upToPackage(folder: string): string[] {
  const isLast = existsSync(join(folder, 'package.json')) || dirname(folder) === folder
  return isLast ? [folder] : [folder, ...upToPackage(dirname(folder))]
}

async function isModulePackage(folder: string): Promise<boolean> {
  const file = join(folder, 'package.json')
  return existsSync(file) && valueAt(parseJson(decodeTextFile(await readUserFile(file), file)), '/type') === 'module'
}
