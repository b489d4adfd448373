import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

interface Manifest {
  name: string
  version: string
  license?: string
  author?: string | { name: string }
}

// These licences require only that their notice is included with a copy.
const PERMISSIVE = new Set(['MIT', 'ISC', '0BSD', 'BSD-2-Clause', 'BSD-3-Clause', 'Apache-2.0'])

/** The licence texts of the packages that these files belong to. Throws if a licence is not permissive. */
export function licencesOf(files: readonly string[]): string {
  const folders = files.flatMap((file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? [])
  const notices = [...new Set(folders)].map(noticeOf).sort()
  return ['The files in this folder hold code from the following packages.', ...notices].join(`\n\n${'-'.repeat(80)}\n`)
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim()
  const { name, version, license = 'none', author = 'its authors' } = JSON.parse(read('package.json')) as Manifest
  if (!PERMISSIVE.has(license)) throw new Error(`${name} cannot be bundled: its licence is ${license}.`)

  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map(read)
  if (texts.length === 0) {
    const holder = typeof author === 'string' ? author : author.name
    texts.push(`Copyright ${holder}. It ships no licence file. Its terms are at https://spdx.org/licenses/${license}`)
  }
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}
