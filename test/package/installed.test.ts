import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cp, readdir, readFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { SERVICES } from '../../src/contract/names.js'
import { manifest } from '../../src/node/package.js'
import { loadSpec } from '../../src/spec/load.js'
import { eventually } from '../support/cli.js'
import { childEnv, copyProject, npm, run, succeed, tarball, tool } from './support.js'

test('publint has nothing to say', async () => {
  expect(await succeed('.', tool('publint'), 'run', tarball, '--strict')).toContain('All good!')
})

test('arethetypeswrong finds no problem under node10, node16 or bundler', async () => {
  await succeed('.', tool('attw'), tarball, '--no-definitely-typed')
})

describe.each(['a tarball', 'a git URL'])('installed from %s', (source) => {
  let project: string

  beforeAll(async () => {
    project = await copyProject('plain')
    await npm(project, 'install', source === 'a tarball' ? tarball : `git+${pathToFileURL(resolve('.'))}`)
  })

  test('it brings no tool along', async () => {
    const installed = await readdir(join(project, 'node_modules'))
    expect(installed).toContain('api-quartet')
    expect(
      installed.filter((name) => /^(@stoplight|dredd|@redocly|(openapi-)?typescript|esbuild)$/.test(name)),
    ).toEqual([])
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

  test.each(SERVICES)(
    'a browser bundle of the %s client is under 36 kB, and holds nothing of Node',
    async (service) => {
      // For the browser platform, esbuild fails on any import of a Node built-in.
      const { outputFiles } = await build({
        stdin: { contents: `export * from 'api-quartet/${service}'`, resolveDir: project },
        bundle: true,
        minify: true,
        platform: 'browser',
        format: 'esm',
        write: false,
      })
      expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).toBeLessThan(36_000)
      expect(SERVICES.filter((each) => outputFiles[0].text.includes(`service:"${each}"`))).toEqual([service])
    },
  )

  test.each(['await import', 'require'])('after %s, source maps lead a stack to the TypeScript', async (load) => {
    const code = `;(${load}('api-quartet/mintbot')).createClient({ baseUrl: 'nonsense' })`
    const type = load === 'require' ? 'commonjs' : 'module'
    const { output } = await run(project, 'node', '--enable-source-maps', '--input-type', type, '--eval', code)
    expect(output).toMatch(/at .*src\/services\/mintbot\/client\.ts:\d+/)
  })

  test('it carries a changelog that starts with its version', async () => {
    const text = await readFile(join(project, 'node_modules/api-quartet/CHANGELOG.md'), 'utf8')
    expect(/^## (.*)/m.exec(text)?.[1]).toBe(manifest.version)
  })

  test('it carries the licences of what is bundled', async () => {
    const text = await readFile(join(project, 'node_modules/api-quartet/dist/THIRD-PARTY-LICENSES.txt'), 'utf8')
    for (const name of ['ajv-formats', 'jose', 'openapi-fetch'])
      expect(text).toMatch(new RegExp(`^${name} [^]*?Copyright`, 'm'))
  })

  test('conform exits with 0, and says how to get the Dredd stage', async () => {
    const output = await succeed(project, 'npx', '--no', 'api-quartet', 'conform')
    const total = SERVICES.reduce((sum, service) => sum + loadSpec(service).operations.size, 0)
    expect(output).toContain(`Conforms: ${total} of ${total} operations checked.`)
    expect(output).toContain('Dredd is not installed. Run: npm install --save-dev --save-exact dredd@')
  })

  test.runIf(source === 'a tarball')('a client that an earlier release generated still compiles and runs', async () => {
    await cp('test/package/generated-v1', join(project, 'generated-v1'), { recursive: true })
    const nodeTypes = ['--typeRoots', resolve('node_modules/@types'), '--types', 'node']
    await succeed(project, tool('tsc'), '--project', 'generated-v1', ...nodeTypes)
    await succeed(project, 'node', 'generated-v1/out/main.js')
  })

  test.runIf(source === 'a tarball')('generate prints an install line, and its clients run after it', async () => {
    await cp('test/package/generating', project, { recursive: true })
    const generate = ['--no', 'api-quartet', 'generate', 'mintbot', '--overlay', 'overlay.yaml', '--out']
    const { code, output } = await run(project, 'npx', ...generate, 'typescript/client')
    expect(code).toBe(2)
    await npm(project, .../Run: npm (install .*)/.exec(output)![1].split(' '))

    await succeed(project, 'npx', ...generate, 'typescript/client')
    await succeed(project, tool('tsc'), '--project', 'typescript')
    expect(await succeed(project, 'node', 'typescript/out/main.js')).toMatch(/^[A-Z]{3}\n$/)

    await succeed(project, 'npx', ...generate, 'javascript/client')
    await succeed(
      project,
      tool('tsc'),
      '--noEmit',
      '--strict',
      '--allowJs',
      '--checkJs',
      '--skipLibCheck',
      '--module',
      'nodenext',
      'javascript/main.js',
    )
    expect(await succeed(project, 'node', 'javascript/main.js')).toMatch(/^[A-Z]{3}\n$/)
  })

  test('mock prints an install line, and works after it', async () => {
    const { code, output } = await run(project, 'npx', '--no', 'api-quartet', 'mock')
    expect(code).toBe(2)
    await succeed(project, 'sh', '-c', /Run: (npm install .*)/.exec(output)![1])

    const mock = spawn(join(project, 'node_modules/.bin/api-quartet'), ['mock', 'mandate', '--port', '0'], {
      env: childEnv(),
    })
    onTestFinished(async () => void (mock.kill('SIGINT') && (await once(mock, 'exit'))))
    let printed = ''
    mock.stdout.on('data', (chunk) => (printed += chunk))
    await eventually(() => printed.includes('Ready.'))
    expect(
      await succeed(project, 'sh', '-c', `${/curl .*/.exec(printed)![0]} --silent --fail --noproxy '*'`),
    ).toContain('"agents"')
  })
})
