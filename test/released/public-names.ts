import { join } from 'node:path'
import ts from 'typescript'
import { PROJECT } from '../../scripts/build/files.js'
import { compilerOptions, listEntryPoints } from '../../scripts/build/entry-points.js'
import { SERVICES } from '../../src/contract/names.js'
import { manifest } from '../../src/node/package.js'
import { startSandbox } from '../../src/sandbox/index.js'
import { runCli } from '../support/cli.js'

/** Every name that a user's program or script can hold, under a heading that says where and of what kind it is. */
export async function listPublicNames(): Promise<Record<string, string[]>> {
  const groups = await Promise.all([moduleNames(), ...SERVICES.map(serviceNames), commandNames([])])
  const all = [['entry points', Object.keys(manifest.exports)], ...groups.flat()]
  return Object.fromEntries(all.filter(([, names]) => names.length > 0).map(([title, names]) => [title, names.sort()]))
}

async function moduleNames() {
  const entryPoints = listEntryPoints().map(({ specifier, source }) => ({ specifier, file: join(PROJECT, source) }))
  // Names need no checking, so the standard library is left unread.
  const options = { ...compilerOptions(), noLib: true, lib: undefined, types: [] }
  const program = ts.createProgram(
    entryPoints.map(({ file }) => file),
    options,
  )
  const checker = program.getTypeChecker()

  const groups = []
  for (const { specifier, file } of entryPoints) {
    const values = Object.keys(await import(file))
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    const types = symbols.map(({ name }) => name).filter((name) => !values.includes(name))
    groups.push([`values of ${specifier}`, values], [`types of ${specifier}`, types])
  }
  return groups
}

async function serviceNames(service) {
  const { createClient } = await import(`../../src/services/${service}/index.ts`)
  const sandbox = await startSandbox(service)
  await sandbox.close()
  return [
    [`methods of the ${service} client`, membersOf(createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials }))],
    [`members of the ${service} sandbox`, membersOf(sandbox)],
    [`credentials of the ${service} sandbox`, membersOf(sandbox.credentials)],
    [`controls of the ${service} sandbox`, membersOf(sandbox.control)],
  ]
}

function membersOf(object: object) {
  const names = []
  for (const name in object) names.push(name)
  return names
}

async function commandNames(words: string[]) {
  const { stdout } = await runCli([...words, '--help'])
  const section = (title: string) => stdout.split('\n\n').find((each) => each.startsWith(`${title}:`)) ?? ''
  const commands = section('Commands').match(/(?<=^ {2})(?!help\b)[\w-]+/gm) ?? []
  const flags = section('Options').match(/(?<=^ {2}(-\w, )?)--?[\w-]+/gm) ?? []
  const command = ['api-quartet', ...words].join(' ')
  const below = await Promise.all(commands.map((each) => commandNames([...words, each])))
  return [[`commands of ${command}`, commands], [`flags of ${command}`, flags], ...below.flat()]
}
