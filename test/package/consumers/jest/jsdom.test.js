/** @jest-environment jsdom */

const { exports: entryPoints } = require('api-quartet/package.json')

test.each(Object.keys(entryPoints))('%s loads', (subpath) => {
  expect(Object.keys(require(`api-quartet${subpath.slice(1)}`))).not.toEqual([])
})

const refusal = { name: 'UsageError', message: expect.stringContaining('use the node environment') }

test('a sandbox is refused, since jsdom has no fetch', async () => {
  await expect(require('api-quartet/sandbox').startSandbox('mintbot')).rejects.toEqual(expect.objectContaining(refusal))
})

test('so is a call', async () => {
  const { createClient } = require('api-quartet/mintbot')
  const call = async () => createClient({ baseUrl: 'http://127.0.0.1:9', apiKey: 'any' }).getPartner()
  await expect(call()).rejects.toEqual(expect.objectContaining(refusal))
})
