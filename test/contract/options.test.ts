import { beforeEach, expect, it, vi } from 'vitest'
import { UsageError } from '../../src/errors.js'
import { checkOptions } from '../../src/util/options.js'

const NAMES = { baseUrl: true, apiKey: true, timeoutMs: true, maxRetries: true, signal: true, port: true, on: true }
const warn = vi.spyOn(console, 'warn')
beforeEach(() => void warn.mockReset().mockImplementation(() => {}))

it.each([
  ['baseUrl', ['baseURL', 'base_url', 'BASE-URL', 'baseUri', 'bsaeUrl', 'url', 'apiUrl', 'endpoint', 'basePath']],
  ['apiKey', ['api_key', 'apikye', 'key']],
  ['timeoutMs', ['timeout', 'timeoutSeconds', 'timoutMs']],
  ['maxRetries', ['retries', 'retry', 'maxRetires']],
  ['signal', ['abortSignal', 'singal']],
  ['port', ['prot', 'PORT']],
])('refuses other spellings of %s, and names it', (name, spellings) => {
  for (const key of spellings) {
    expect(() => checkOptions('start', { [key]: 'x' }, NAMES)).toThrow(
      new UsageError(`start has no option ${key}. Did you mean ${name}?`),
    )
  }
})

it.each(['logger', 'databaseUrl', 'successUrl', 'region', 'name', 'ok', 'constructor'])('warns once of %s', (key) => {
  checkOptions('start', { [key]: 'private' }, NAMES)
  checkOptions('start', { [key]: 'private' }, NAMES)
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`start has no option ${key}. It takes baseUrl, apiKey`)]])
  expect(String(warn.mock.calls)).not.toContain('private')
})

it('only warns of a misspelt option beside the right one', () => {
  checkOptions('start', { baseUrl: 'a', baseURL: 'b' }, NAMES)
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('Did you mean baseUrl?'))
  expect(() => checkOptions('start', { baseUrl: undefined, baseURL: 'b' }, NAMES)).toThrow(UsageError)
})

it('says nothing of known keys, or of keys without a value', () => {
  checkOptions('start', { port: 0, baseURL: undefined }, NAMES)
  expect(warn).not.toHaveBeenCalled()
})

it('refuses an option of another place, unless it repeats what holds there', () => {
  const elsewhere = { place: 'in open', names: { region: true }, given: { region: 'eu' } }
  expect(() => checkOptions('send', { Region: 'us' }, NAMES, elsewhere)).toThrow('region belongs in open.')
  checkOptions('send', { region: 'eu' }, NAMES, elsewhere)
  expect(warn).toHaveBeenCalledOnce()
})

it.each([['a key'], [null], [[]], [Promise.resolve({})], [new URL('http://127.0.0.1')], [AbortSignal.abort()]])(
  'refuses %o in the place of the options',
  (options) => expect(() => checkOptions('start', options, NAMES)).toThrow(/must be a plain object/),
)
