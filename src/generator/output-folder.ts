// The folder is the user's. Only a file that starts with its banner is ours to replace or remove.

import {
  type Dirent,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join, resolve } from 'node:path'
import { UsageError } from '../errors.js'

/** Code by file name, without banners. */
type Files = ReadonlyMap<string, string>

// Later releases recognise their files by this line, so it never changes. It names the file, so that neither a user's
// copy nor a compiler's output passes for ours.
const markOf = (name: string): string => `// ${name} was written by \`api-quartet generate\`. Do not edit.\n`
const withBanner = (name: string, code: string): string => `${markOf(name)}/* eslint-disable */\n${code}`

/** The names of the files that are missing, changed or left over. */
export function findStale(folder: string, files: Files): string[] {
  return staleAmong(readOwnFiles(folder), files)
}

/** Brings the folder up to date, or throws and leaves it as it was. Gives the names of the files that it changed. */
export function updateFolder(folder: string, files: Files): string[] {
  const own = readOwnFiles(folder)
  const inTheWay = entriesOf(folder).filter(({ name }) => files.has(name.toLowerCase()) && !own.has(name))
  if (inTheWay.length > 0) {
    const paths = inTheWay.map(({ name }) => join(folder, name)).join(', ')
    throw new UsageError(
      `This command did not write ${paths}, and will not replace it. Move it, or choose another --out.`,
    )
  }
  const stale = staleAmong(own, files)
  if (stale.length > 0) inFolder('write to', folder, () => replace(resolve(folder), stale, files))
  return stale
}

function staleAmong(own: Files, files: Files): string[] {
  return [...new Set([...files.keys(), ...own.keys()])].sort().filter((name) => {
    const code = files.get(name)
    return code === undefined || own.get(name) !== normalize(withBanner(name, code))
  })
}

// git's autocrlf changes the line endings, and some editors add a byte-order mark.
const normalize = (text: string): string => text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n')

function entriesOf(folder: string): Dirent[] {
  return existsSync(folder) ? inFolder('read', folder, () => readdirSync(folder, { withFileTypes: true })) : []
}

function readOwnFiles(folder: string): Files {
  const read = (name: string): string => inFolder('read', folder, () => readFileSync(join(folder, name), 'utf8'))
  const texts = entriesOf(folder)
    .filter((entry) => entry.isFile() && /\.[cm]?[jt]s$/.test(entry.name))
    .map(({ name }) => [name, normalize(read(name))] as const)
  return new Map(texts.filter(([name, text]) => text.startsWith(markOf(name))))
}

/** All is written aside first. Only renames then touch the user's files, and a rename can be undone. */
function replace(folder: string, names: string[], files: Files): void {
  const made = mkdirSync(folder, { recursive: true })
  const aside = mkdtempSync(join(folder, '.api-quartet-'))
  const moves: [from: string, to: string][] = []
  const done: typeof moves = []
  try {
    for (const name of names) {
      const [path, code] = [join(folder, name), files.get(name)]
      if (existsSync(path)) moves.push([path, join(aside, `${name}.old`)])
      if (code === undefined) continue
      writeFileSync(join(aside, name), withBanner(name, code))
      moves.push([join(aside, name), path])
    }
    for (const move of moves) {
      renameSync(...move)
      done.unshift(move)
    }
  } catch (error) {
    for (const [from, to] of done) renameSync(to, from)
    rmSync(made ?? aside, { recursive: true })
    throw error
  }
  rmSync(aside, { recursive: true })
}

function inFolder<Result>(verb: string, folder: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw new UsageError(`Cannot ${verb} the folder ${folder} (${(error as NodeJS.ErrnoException).code}).`)
  }
}
