import { join, resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { SERVICES } from '../../src/contract/names.js'
import { startSandbox } from '../../src/sandbox/index.js'
import { bundle, compile, generated, load } from './support.js'

test('the declarations compile, and have the names of the stock entry points', async () => {
  const pairs = []
  for (const service of SERVICES)
    pairs.push([join(await generated(service, [], 'esm'), 'index.d.ts'), resolve(`src/services/${service}/index.ts`)])
  const { program, errors } = compile(pairs.flat())
  expect(errors).toBe('')

  const checker = program.getTypeChecker()
  const namesOf = (file: string) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(({ name }) => name)
      .sort()
  for (const [ours, stock] of pairs) expect(namesOf(ours)).toEqual(namesOf(stock))
})

test.each(SERVICES)('%s has the values of the stock client, and is at most a tenth larger', async (service) => {
  const folder = await generated(service)
  const stock = await import(`../../src/services/${service}/index.ts`)
  expect(Object.keys(await load(folder)).sort()).toEqual(Object.keys(stock).sort())

  for (const names of ['*', '{ createClient }']) {
    const ours = await bundle(`export ${names} from './index.js'`, folder)
    const theirs = await bundle(`export ${names} from 'api-quartet/${service}'`, folder)
    expect(ours.inputs.filter((path) => path.startsWith('generated/'))).toEqual([])
    expect(gzipSync(ours.code).length).toBeLessThan(gzipSync(theirs.code).length * 1.1)
  }
})

test("btelo's signatures are accepted, from the client and from the signing fetch", async () => {
  const { createClient, createSigningFetch } = await load(await generated('btelo'))
  const sandbox = await startSandbox('btelo')
  try {
    const { userId } = await sandbox.control.createUser()
    const { integrationId, secret } = sandbox.credentials
    const options = { baseUrl: sandbox.baseUrl, integrationId, secret }
    const { response } = await createClient(options).getProfile({ user_id: userId }).withResponse()
    expect((await createSigningFetch(options)(response.url)).status).toBe(200)
  } finally {
    await sandbox.close()
  }
})
