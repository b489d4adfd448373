import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cp, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { manifest } from '../../src/node/package.js'
import { eventually } from '../support/cli.js'

// Under `npm run`, these would make a nested npm act on this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name)),
)

const run = (cwd: string, file: string, ...args: string[]) =>
  new Promise<{ code: number; output: string }>((done) => {
    execFile(file, args, { cwd, env }, (error, stdout, stderr) =>
      done({ code: Number(error?.code ?? 0), output: stdout + stderr }),
    )
  })

async function succeed(cwd: string, file: string, ...args: string[]) {
  const { code, output } = await run(cwd, file, ...args)
  expect(code, output).toBe(0)
  return output
}

const tool = (name: string) => resolve('node_modules/.bin', name)
let scratch: string
let tarball: string

beforeAll(async () => {
  scratch = await mkdtemp(join(tmpdir(), 'api-quartet-package-'))
  await succeed('.', 'npm', 'pack', '--pack-destination', scratch)
  tarball = join(scratch, (await readdir(scratch))[0])
})
afterAll(() => rm(scratch, { recursive: true, force: true }))

test('publint has nothing to say', async () => {
  expect(await succeed('.', tool('publint'), 'run', tarball, '--strict')).toContain('All good!')
})

test('arethetypeswrong finds no problem for an ES module', async () => {
  await succeed('.', tool('attw'), tarball, '--profile', 'esm-only')
})

describe.each(['a tarball', 'a git URL'])('installed from %s', (source) => {
  let project: string

  beforeAll(async () => {
    project = await mkdtemp(join(scratch, 'project-'))
    await cp('test/package/consumer', project, { recursive: true })
    await writeFile(join(project, 'package.json'), '{ "private": true, "type": "module" }')
    await succeed(project, 'npm', 'install', source === 'a tarball' ? tarball : `git+${pathToFileURL(resolve('.'))}`)
  })

  test('it brings no tool along', async () => {
    const installed = await readdir(join(project, 'node_modules'))
    expect(installed).toContain('api-quartet')
    expect(installed.filter((name) => /^(@stoplight|dredd|@redocly|typescript|ajv)$/.test(name))).toEqual([])
  })

  test('every entry point imports, and a client talks to a sandbox', async () => {
    const imports = (await readFile(join(project, 'main.ts'), 'utf8')).matchAll(/from 'api-quartet(\/[^']+)'/g)
    const entryPoints = Object.keys(manifest.exports).filter((each) => each !== './package.json')
    expect([...imports].map(([, path]) => `.${path}`).sort()).toEqual(entryPoints.sort())

    await succeed(
      project,
      tool('tsc'),
      '--module',
      'nodenext',
      '--target',
      'es2022',
      '--resolveJsonModule',
      '--skipLibCheck',
      'main.ts',
    )
    expect(await succeed(project, 'node', 'main.js')).toContain('completed, conforms')
  })

  test.each([
    ['node16', 'node18'],
    ['bundler', 'preserve'],
  ])('its declarations type-check under %s resolution', async (resolution, module) => {
    const flags = [
      '--noEmit',
      '--strict',
      '--resolveJsonModule',
      '--target',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ]
    await succeed(project, tool('tsc'), ...flags, 'main.ts')
  })

  test('conform exits with 0, and says how to get the Dredd stage', async () => {
    const output = await succeed(project, 'npx', '--no', 'api-quartet', 'conform')
    expect(output).toContain('Conforms: 158 of 158 operations checked.')
    expect(output).toContain('Dredd is not installed. Run: npm install --save-dev --save-exact dredd@')
  })

  test('mock prints an install line, and works after it', async () => {
    const { code, output } = await run(project, 'npx', '--no', 'api-quartet', 'mock')
    expect(code).toBe(2)
    await succeed(project, 'sh', '-c', /Run: (npm install .*)/.exec(output)![1])

    const mock = spawn(join(project, 'node_modules/.bin/api-quartet'), ['mock', 'mandate', '--port', '0'], { env })
    onTestFinished(async () => void (mock.kill('SIGINT') && (await once(mock, 'exit'))))
    let printed = ''
    mock.stdout.on('data', (chunk) => (printed += chunk))
    await eventually(() => printed.includes('Ready.'))
    expect(
      await succeed(project, 'sh', '-c', `${/curl .*/.exec(printed)![0]} --silent --fail --noproxy '*'`),
    ).toContain('"agents"')
  })
})
