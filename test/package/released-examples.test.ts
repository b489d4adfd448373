// released/ holds the examples of the first release's docs, word for word, named by page. They are never edited.

import { appendFile, mkdir, readdir, readFile, symlink, writeFile } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { freeOrigin } from '../../src/node/listen.js'
import { startSandbox } from '../../src/sandbox/index.js'
import { createClient } from '../../src/services/mintbot/index.js'
import { loadService } from '../../src/services/registry.js'
import { samplePdf } from '../../src/spec/sample-files.js'
import { EXAMPLES, PURCHASE } from './released-uses.js'
import { copyProject, npm, succeed, tarball, tool } from './support.js'

const OF_THE_EXAMPLES = ['@anthropic-ai/sdk', '@types/express', '@types/node', 'express', 'openai', 'vitest']

// Should a client ever ignore its variable, the example must fail rather than reach the vendor.
const LOOPBACK_ONLY = `
  const { fetch } = globalThis
  globalThis.fetch = (input, init) =>
    new URL(input.url ?? input).hostname === '127.0.0.1' ? fetch(input, init) : Promise.reject(new Error('Not loopback.'))`

let project: string

beforeAll(async () => {
  project = await copyProject('released')
  await npm(project, 'install', tarball)
  for (const name of OF_THE_EXAMPLES) {
    await mkdir(dirname(join(project, 'node_modules', name)), { recursive: true })
    await symlink(resolve('node_modules', name), join(project, 'node_modules', name), 'junction')
  }
  await writeFile(join(project, 'notice.pdf'), samplePdf())
  await writeFile(join(project, 'loopback-only.js'), LOOPBACK_ONLY)

  const compilerOptions = {
    module: 'nodenext',
    target: 'es2023',
    lib: ['es2023'],
    types: ['node'],
    strict: true,
    skipLibCheck: true,
  }
  await writeFile(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  await succeed(project, tool('tsc'))
})

/** Points the clients at a new sandbox through their variables, as a user would an unchanged app. */
async function useSandbox(name) {
  const sandbox = await startSandbox(name)
  onTestFinished(async () => void (vi.unstubAllEnvs(), await sandbox.close()))
  vi.stubEnv(`${name.toUpperCase()}_BASE_URL`, sandbox.baseUrl)
  for (const [option, { variable }] of Object.entries((await loadService[name]()).service.credentials))
    vi.stubEnv(variable, sandbox.credentials[option])
  vi.stubEnv('WEBHOOK_SECRET', sandbox.webhookSecret)
  return sandbox
}

test('each example has its use', async () => {
  const names = (await readdir('test/package/released')).map((file) => file.replace('.ts', ''))
  expect([...Object.keys(EXAMPLES), 'conformance-1'].sort()).toEqual(names.sort())
})

test.each(Object.entries(EXAMPLES))('%s runs', async (name, { service = 'mintbot', prepare, after = '', prints }) => {
  const sandbox = await useSandbox(service)
  const replacements = (await prepare?.(sandbox)) ?? {}
  const { port } = new URL(await freeOrigin())

  const file = join(project, `${name}.js`)
  await appendFile(file, `\n${after}`)
  let code = (await readFile(file, 'utf8'))
    .replace('listen(3000)', "listen(3000, '127.0.0.1')")
    .replaceAll('3000', port)
  for (const [from, to] of Object.entries(replacements)) code = code.replaceAll(from, to)
  await writeFile(file, code)

  expect(await succeed(project, 'node', '--import', './loopback-only.js', file)).toMatch(prints)
})

test('conformance-1 runs, with the sandbox for its live target', async () => {
  const code = await readFile(join(project, 'conformance-1.js'), 'utf8')
  expect(code).toContain("target: 'live'")
  await writeFile(join(project, 'contract.test.js'), code.replace("target: 'live'", "target: 'sandbox'"))
  expect(await succeed(project, tool('vitest'), 'run', '--no-color')).toMatch(/Tests +1 passed/)
})

test('the shell lines that drive a sandbox run', async () => {
  const sandbox = await useSandbox('mintbot')
  const client = createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials })
  await client.createOrder({ body: PURCHASE })
  const curl = `curl --silent --show-error --fail --noproxy '*' ${new URL(sandbox.baseUrl).origin}`

  await succeed(project, 'sh', '-c', `${curl}/__sandbox/payOrder -d 1`)
  await succeed(project, 'sh', '-c', `${curl}/__sandbox/failDeployment -d '[1, "configure_dns"]'`)
  expect((await client.getOrder({ id: 1 })).status).toBe('deploy_failed')
  await succeed(project, 'sh', '-c', `${curl}/__sandbox/setPartnerStatus -d '"paused"'`)
  expect(JSON.stringify(await client.getSettings())).toContain('"paused"')
})
