import { runInThisContext } from 'node:vm'
import { build } from 'esbuild'
import { expect, it } from 'vitest'
import { ContractError } from '../../src/contract/drift.js'
import { ApiError } from '../../src/errors.js'
import * as oauth from '../../src/services/btelo/oauth.js'
import * as mailbox from '../../src/services/mailbox/index.js'

type ErrorClass = new (...args: unknown[]) => Error

const errorsOf = (exported: object): [string, ErrorClass][] =>
  Object.entries(exported)
    .filter(([name]) => name.endsWith('Error'))
    .sort(([a], [b]) => a.localeCompare(b))

async function secondCopy(): Promise<object> {
  const contents = "export * from './src/services/mailbox/index.ts'; export * from './src/services/btelo/oauth.ts'"
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    globalName: 'copy',
    write: false,
  })
  return runInThisContext(`(() => { ${outputFiles[0]!.text}; return copy })()`)
}

it('answers instanceof alike for two copies of the package', async () => {
  const [ours, theirs] = [errorsOf({ ...mailbox, ...oauth }), errorsOf(await secondCopy())]
  const kindsOf = (error: unknown, classes: typeof ours) =>
    classes.filter(([, each]) => error instanceof each).map(([name]) => name)

  expect(ours.length).toBeGreaterThan(10)
  expect(ours[0]![1]).not.toBe(theirs[0]![1])
  for (const [, each] of ours) {
    const error = new each({}, { mismatches: [] })
    const ancestors = ours.filter(([, other]) => Object.prototype.isPrototypeOf.call(other.prototype, error))
    expect(kindsOf(error, theirs)).toEqual(ancestors.map(([name]) => name))
  }
  for (const other of [null, undefined, 'text', new Error('plain')]) expect(kindsOf(other, ours)).toEqual([])
})

it("keeps a user's subclass apart from its parent", () => {
  class Declined extends ApiError {}
  const details = { operationId: 'pay', status: 402, message: 'No.' }
  expect(new Declined(details)).toBeInstanceOf(Declined)
  expect(new Declined(details)).toBeInstanceOf(ApiError)
  expect(new ApiError(details)).not.toBeInstanceOf(Declined)
})

it("has its message in JSON, and not a reply's data", () => {
  const details = { operationId: 'pay', status: 402, message: 'No.' }
  expect(JSON.parse(JSON.stringify(new ApiError(details)))).toEqual({ name: 'ApiError', ...details })
  expect(JSON.stringify(new ContractError('It', { mismatches: [], data: 'a new key' }))).not.toContain('a new key')
})
