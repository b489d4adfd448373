const { UsageError } = require('api-quartet/mintbot')
const { startSandbox } = require('api-quartet/sandbox')
const generated = require('../client')

test("a generated client has its overlay's operation, and the package's errors", async () => {
  const sandbox = await startSandbox('mintbot')
  const client = generated.createClient({ baseUrl: sandbox.baseUrl, ...sandbox.credentials, validate: 'strict' })
  await expect(client.readPrices().finally(sandbox.close)).resolves.toHaveProperty('currency')
  expect(generated.UsageError).toBe(UsageError)
}, 60_000)
