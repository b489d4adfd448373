import fs from 'node:fs'
import { mkdir, readdir, readFile, symlink, writeFile } from 'node:fs/promises'
import { syncBuiltinESMExports } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { chooseLayout } from '../../src/generator/layout.js'
import { findStale, updateFolder } from '../../src/generator/output-folder.js'
import { scratchFolder } from '../support/cli.js'

const files = (texts: Record<string, string>) => new Map(Object.entries(texts))
const FIRST = files({ 'index.ts': 'one\n', 'types.ts': 'two\n' })

async function contentsOf(folder: string) {
  const names = await readdir(folder)
  return Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, await readFile(join(folder, name), 'utf8')])),
  )
}

async function writtenFolder() {
  const folder = join(await scratchFolder(), 'src/client')
  expect(updateFolder(folder, FIRST)).toEqual(['index.ts', 'types.ts'])
  return folder
}

test('missing, changed and left-over files are stale', async () => {
  const folder = await writtenFolder()
  expect(findStale(folder, FIRST)).toEqual([])
  expect(findStale(folder, files({ 'index.ts': 'other\n', 'new.ts': '' }))).toEqual(['index.ts', 'new.ts', 'types.ts'])
})

test("git's autocrlf makes nothing stale", async () => {
  const folder = await writtenFolder()
  for (const [name, text] of Object.entries<string>(await contentsOf(folder)))
    await writeFile(join(folder, name), text.replaceAll('\n', '\r\n'))
  expect(findStale(folder, FIRST)).toEqual([])
  expect(updateFolder(folder, FIRST)).toEqual([])
})

test("it removes its own left-overs, and keeps a user's files and copies", async () => {
  const folder = await writtenFolder()
  await writeFile(join(folder, 'mine.ts'), 'mine')
  await writeFile(join(folder, 'copy.ts'), await readFile(join(folder, 'index.ts')))
  updateFolder(folder, files({ 'index.js': 'one\n' }))
  expect((await readdir(folder)).sort()).toEqual(['copy.ts', 'index.js', 'mine.ts'])
})

test.each([
  ['a file', (path: string) => writeFile(path, 'mine')],
  ['a folder', (path: string) => mkdir(path)],
  ['a link', (path: string) => symlink('nowhere', path)],
])('%s in the way is refused, and nothing is written', async (_name, make) => {
  const folder = await scratchFolder()
  await make(join(folder, 'types.ts'))
  expect(() => updateFolder(folder, FIRST)).toThrow(`did not write ${join(folder, 'types.ts')}`)
  expect(await readdir(folder)).toEqual(['types.ts'])
})

test('a file in place of the folder is a usage error', async () => {
  const file = join(await writtenFolder(), 'index.ts')
  expect(() => updateFolder(file, FIRST)).toThrow(`Cannot read the folder ${file} (ENOTDIR).`)
})

function failRename(failing: number) {
  const { renameSync } = fs
  let count = 0
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (++count === failing) throw Object.assign(new Error('Locked.'), { code: 'EBUSY' })
    renameSync(from, to)
  })
  syncBuiltinESMExports()
  onTestFinished(() => (spy.mockRestore(), syncBuiltinESMExports()))
}

test.each([1, 2, 3, 4])('if rename %i fails, the folder is as it was', async (failing) => {
  const folder = await writtenFolder()
  const before = await contentsOf(folder)
  failRename(failing)
  expect(() => updateFolder(folder, files({ 'index.ts': 'other\n', 'new.ts': '' }))).toThrow('(EBUSY)')
  expect(await contentsOf(folder)).toEqual(before)
})

test('a failure leaves no new folder behind', async () => {
  const root = await scratchFolder()
  failRename(2)
  expect(() => updateFolder(join(root, 'src/client'), FIRST)).toThrow('(EBUSY)')
  expect(await readdir(root)).toEqual([])
})

const MODULE = '{ "type": "module" }'

test.each([
  [{ 'package.json': '{}', 'tsconfig.json': '' }, undefined, 'ts', 'js'],
  [{ 'package.json': MODULE }, undefined, 'esm', 'js'],
  [{ 'package.json': '{}' }, undefined, 'cjs', 'js'],
  [{ 'package.json': MODULE, 'tsconfig.json': '', 'src/package.json': '{}' }, undefined, 'cjs', 'js'],
  [{ 'package.json': '{}', 'tsconfig.json': '' }, 'esm', 'esm', 'mjs'],
  [{ 'package.json': MODULE }, 'cjs', 'cjs', 'cjs'],
] as const)('a project with %j and the format %s gets %s, as .%s', async (project, wanted, format, extension) => {
  const root = await scratchFolder()
  for (const [name, text] of Object.entries(project)) {
    await mkdir(dirname(join(root, name)), { recursive: true })
    await writeFile(join(root, name), text)
  }
  expect(await chooseLayout(join(root, 'src/client'), wanted)).toEqual({ format, extension })
})
