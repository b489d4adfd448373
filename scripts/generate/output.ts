import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'

/** The names of the files in `folder` that are missing, changed or left over. */
export function findStale(folder: string, files: Map<string, string>): string[] {
  const present = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  const existing = present
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll(sep, '/'))
  return [...new Set([...files.keys(), ...existing])].filter(
    (name) => !existing.includes(name) || readFileSync(join(folder, name), 'utf8') !== files.get(name),
  )
}

/** Makes `folder` hold exactly `files`, touching only what differs. */
export function writeFiles(folder: string, files: Map<string, string>): void {
  for (const name of findStale(folder, files)) {
    const path = join(folder, name)
    const text = files.get(name)
    if (text === undefined) {
      rmSync(path)
    } else {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, text)
    }
  }
}
