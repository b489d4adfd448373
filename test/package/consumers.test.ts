import { join, resolve } from 'node:path'
import { build } from 'esbuild'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { SERVICES } from '../../src/contract/names.js'
import { startSandbox } from '../../src/sandbox/index.js'
import tour from './consumers/tour.cjs'
import { copyProject, npm, run, succeed, tarball, tool } from './support.js'

let project: string
const own = (name: string) => join(project, 'node_modules/.bin', name)
const expectedOf = (steps) => Object.fromEntries(steps.map(({ name, expected }) => [name, expected]))

async function resultsOf(file: string, ...args: string[]) {
  const { code, stdout, output } = await run(project, file, ...args)
  expect(code, output).toBe(0)
  return JSON.parse(stdout)
}

beforeAll(async () => {
  project = await copyProject('consumers')
  // No telemetry, crash report or update check, and no cache in the home folder.
  vi.stubEnv('DO_NOT_TRACK', '1')
  vi.stubEnv('DENO_NO_UPDATE_CHECK', '1')
  vi.stubEnv('DENO_DIR', join(project, '.deno'))
  vi.stubEnv('BUN_RUNTIME_TRANSPILER_CACHE_PATH', '0')
  vi.stubEnv('NO_PROXY', '127.0.0.1')

  // The lockfile pins the tools.
  await npm(project, 'install', '--ignore-scripts', tarball)
  // Its script only puts the binary, which is a package of its own, in place.
  await npm(project, 'rebuild', 'bun')
})

test('Jest, with no configuration, under node and jsdom', async () => {
  // The checkout's build has the generator's tools, which this project is spared.
  const overlay = resolve('test/package/generating/overlay.yaml')
  await succeed(
    project,
    'node',
    resolve('dist/esm/cli.js'),
    'generate',
    'mintbot',
    '--overlay',
    overlay,
    '--out',
    'client',
  )
  const output = await succeed(project, own('jest'), '--no-color', '--cacheDirectory', '.jest')
  expect(output).toMatch(/Test Suites: 4 passed, 4 total\nTests: +(\d+) passed, \1 total/)
})

test.each([
  ['node10', 'commonjs'],
  ['node16', 'node16'],
])('a CommonJS TypeScript build, under %s resolution', async (resolution, module) => {
  await succeed(project, tool('tsc'), '--project', 'commonjs', '--module', module, '--moduleResolution', resolution)
  // Without the flag, this Node would also load an ES module for require().
  expect(await succeed(project, 'node', '--no-experimental-require-module', 'commonjs/main.js')).toBe(
    'completed true 3.1\nfunction\n',
  )
})

test.each([
  ['the two builds export the same names, and instanceof holds across them', 'both-builds.mjs'],
  ["Fastify receives a sandbox's webhook", 'fastify.mjs'],
  ['MSW answers the calls', 'msw.mjs'],
])('%s', async (_name, script) => {
  await succeed(project, 'node', script)
})

test.each([
  ['Node', () => [process.execPath]],
  ['Bun', () => [own('bun'), '--no-install']],
  [
    'Deno',
    () => [own('deno'), 'run', '--cached-only', '--no-lock', '--allow-net=127.0.0.1', '--allow-read', '--allow-env'],
  ],
])('%s runs the clients and hosts the sandboxes', async (_name, command) => {
  expect(await resultsOf(...command(), 'runtime.mjs')).toEqual(expectedOf(tour.steps))
})

test("workerd runs the clients, without Node's built-ins", async () => {
  const sandboxes = {}
  for (const service of SERVICES) {
    const { baseUrl, credentials, close } = await startSandbox(service)
    onTestFinished(close)
    sandboxes[service] = { baseUrl, credentials }
  }
  vi.stubEnv('SANDBOXES', JSON.stringify(sandboxes))
  // As Wrangler bundles a worker.
  await build({
    entryPoints: [join(project, 'workerd/worker.mjs')],
    outfile: join(project, 'workerd/bundle.js'),
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
  })

  const steps = tour.steps.filter(({ needsOwnSandbox }) => !needsOwnSandbox)
  expect(await resultsOf(own('workerd'), 'test', 'workerd/config.capnp')).toEqual(expectedOf(steps))
})
