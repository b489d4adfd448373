import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'

type Files = ReadonlyMap<string, string | Buffer>

/** The names of the files in `folder` that are missing, changed or left over. */
export function findStale(folder: string, files: Files): string[] {
  const present = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  const existing = present
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll(sep, '/'))
  return [...new Set([...files.keys(), ...existing])].filter((name) => {
    const content = files.get(name)
    if (content === undefined || !existing.includes(name)) return true
    return !readFileSync(join(folder, name)).equals(Buffer.from(content))
  })
}

/** Makes `folder` hold exactly `files`, touching only what differs. */
export function writeFiles(folder: string, files: Files): void {
  for (const name of findStale(folder, files)) {
    const path = join(folder, name)
    const content = files.get(name)
    if (content === undefined) {
      rmSync(path)
    } else {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, content)
    }
  }
}
