import { Linter } from 'eslint'
import typescript from 'typescript-eslint'
import { expect, test } from 'vitest'
import { importDirections } from '../../scripts/lint-rules/import-directions.js'

const lint = (file: string, code: string) =>
  new Linter()
    .verify(code, [{ ...importDirections, languageOptions: { parser: typescript.parser } }], file)
    .map(({ message }) => message)

test.each([
  ['src/client/a.ts', "import 'node:fs'", 'runs in edge runtimes'],
  ['src/webhooks/a.ts', "await import('crypto')", 'runs in edge runtimes'],
  ['src/sandbox/core/a.ts', "export * from '../../client/send.js'", 'src/sandbox may not import client'],
  ['src/conformance/a.ts', "import { startSandbox } from '../sandbox/index.js'", 'only types from sandbox'],
  ['src/sandbox/core/a.ts', "import '../mintbot/state.js'", "Only mintbot's own code"],
  ['src/services/btelo/a.ts', "import '../../../generated/mandate/contract.js'", "Only mandate's own code"],
  ['src/elsewhere/a.ts', "import '../contract/json.js'", 'missing from the table'],
  ['generated/mintbot/a.ts', "import { own } from '../../src/contract/json.js'", 'only types'],
])('%s may not say: %s', (file, code, message) => {
  expect(lint(file, code)).toEqual([expect.stringContaining(message)])
})

test.each([
  ['src/services/btelo/a.ts', "import '../../../generated/btelo/contract.js'"],
  ['src/conformance/a.ts', "import type { Sandbox } from '../sandbox/index.js'"],
  ['generated/mintbot/a.ts', "import type { Contract } from '../../src/contract/service.js'"],
])('%s may say: %s', (file, code) => {
  expect(lint(file, code)).toEqual([])
})
