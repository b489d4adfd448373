import { Linter } from 'eslint'
import typescript from 'typescript-eslint'
import { expect, test } from 'vitest'
import { importCircles, importDirections } from '../../scripts/lint-rules/import-directions.js'

const lint = (file: string, code: string, config: object = importDirections) =>
  new Linter()
    .verify(code, [{ ...config, languageOptions: { parser: typescript.parser } }], file)
    .map(({ message }) => message)

test.each([
  ['src/client/a.ts', "import 'node:fs'", 'runs in edge runtimes'],
  ['src/webhooks/a.ts', "await import('crypto')", 'runs in edge runtimes'],
  ['src/sandbox/core/a.ts', "export * from '../../client/send.js'", 'src/sandbox may not import client'],
  ['src/conformance/services/a.ts', "import { startSandbox } from '../../sandbox/index.js'", 'only types from sandbox'],
  [
    'src/conformance/judge/a.ts',
    "import type { Run } from '../suite/checks/check.js'",
    'may not import conformance/suite',
  ],
  ['src/conformance/judge/a.ts', "import 'node:http'", 'has no use for node:http'],
  ['src/conformance/suite/a.ts', "import '../reports/html.js'", 'may not import conformance/reports'],
  ['src/sandbox/core/a.ts', "import '../mintbot/state.js'", "Only mintbot's own code"],
  ['src/services/btelo/a.ts', "import '../../../generated/mandate/contract.js'", "Only mandate's own code"],
  ['src/elsewhere/a.ts', "import '../util/json.js'", 'missing from the table'],
  ['generated/mintbot/a.ts', "import { SERVICES } from '../../src/contract/names.js'", 'only types'],
])('%s may not say: %s', (file, code, message) => {
  expect(lint(file, code)).toEqual([expect.stringContaining(message)])
})

test.each([
  ['src/services/btelo/a.ts', "import '../../../generated/btelo/contract.js'"],
  ['src/conformance/services/a.ts', "import type { Sandbox } from '../../sandbox/index.js'"],
  ['generated/mintbot/a.ts', "import type { Contract } from '../../src/contract/service.js'"],
])('%s may say: %s', (file, code) => {
  expect(lint(file, code)).toEqual([])
})

test('a circle of imports is refused, even one of types alone', () => {
  const file = 'src/conformance/judge/finding.ts'
  expect(lint(file, "import type { Subject } from './subject.js'", importCircles)).toEqual([])
  expect(lint(file, "import type { judgeExchange } from './judge.js'", importCircles)).toEqual([
    expect.stringMatching(/closes a circle: .*judge\.ts -> .*finding\.ts/),
  ])
})
