import { cpSync, readdirSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url))

export const inProject = (file: string): string => relative(PROJECT, file).replaceAll(sep, '/')

/** Copies files of src/ and generated/ to the same paths under `destination`. */
export function copyFiles(destination: string, isWanted: (path: string) => boolean): void {
  const files = ['src', 'generated'].flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
  for (const file of files.filter((each) => each.isFile())) {
    const path = join(file.parentPath, file.name)
    if (isWanted(path)) cpSync(path, join(destination, path))
  }
}
