import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

// Each of these asks only that its text goes along with a copy.
const PERMISSIVE = new Set(['MIT', 'ISC', '0BSD', 'BSD-2-Clause', 'BSD-3-Clause', 'Apache-2.0'])

/** The licences of the packages that these files belong to. It throws for a package that may not simply be copied. */
export function licencesOf(files: readonly string[]): string {
  const folders = files.flatMap((file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? [])
  const notices = [...new Set(folders)].map(noticeOf).sort()
  return ['The files in this folder hold code from the following packages.', ...notices].join(`\n\n${'-'.repeat(80)}\n`)
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim()
  const { name, version, license = 'none' } = JSON.parse(read('package.json')) as Record<string, string | undefined>
  if (!PERMISSIVE.has(license)) throw new Error(`${name} cannot be bundled: its licence is ${license}.`)
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file))
  if (texts.length === 0) throw new Error(`${name} cannot be bundled: it comes without its licence's text.`)
  return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n')
}
