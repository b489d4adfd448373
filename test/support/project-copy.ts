import { cp, mkdir, readFile, symlink, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { expect } from 'vitest'
import { scratchFolder } from './cli.js'

/** A folder with one service's spec, overlays and generated files, for a test to spoil. */
export async function copyOfService(service: string) {
  const root = await scratchFolder()
  await mkdir(join(root, 'overlays', service), { recursive: true })
  for (const folder of ['specs', 'overlays', 'generated']) {
    await cp(join(folder, service), join(root, folder, service), { recursive: true }).catch((error) => {
      if (folder !== 'overlays') throw error
    })
  }
  await symlink(resolve('node_modules'), join(root, 'node_modules'))

  /** Replaces the first occurrence, and gives its line. */
  async function edit(file: string, from: string, to: string) {
    const text = await readFile(join(root, file), 'utf8')
    expect(text).toContain(from)
    await writeFile(
      join(root, file),
      text.replace(from, () => to),
    )
    return text.slice(0, text.indexOf(from)).split('\n').length
  }
  return { root, edit }
}
