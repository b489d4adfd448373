import { expect, test } from 'vitest'
import { manifest } from '../../src/node/package.js'
import { runCli } from '../support/cli.js'

test.each([[[]], [['conform']], [['sandbox']], [['mock']], [['webhook']], [['webhook', 'send']]])(
  '%j --help shows an example',
  async (words) => {
    expect(await runCli([...words, '--help'])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Examples?:\n {2}api-quartet /),
    })
  },
)

test('--version prints the version', async () => {
  expect(await runCli(['--version'])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` })
})

test.each([
  ['confrom', 'Did you mean conform?'],
  ['conform mintbto', 'Did you mean mintbot?'],
  ['conform --taget mock', 'Did you mean --target?'],
  ['conform --target lvie', 'Did you mean live?'],
  ['conform --allow write,destory', 'Did you mean destroy?'],
  ['conform --id user_id', 'Write it as name=value.'],
  ['conform --timeout soon', 'a number of seconds above 0'],
  ['conform --dotenv .env', '--dotenv is for --target live or --base-url'],
  ['conform --json test', 'it is a folder'],
  ['conform --json a.json --html a.json', 'Two flags name the same file'],
  ['sandbox --port 70000', 'from 0 to 65535'],
  ['sandbox mintbot --port 0 --forward-to localhost:3000', 'must be an http:// or https:// URL'],
  ['webhook send mintbot order.payed --to http://127.0.0.1:1', 'Did you mean order.paid?'],
  ['webhook send btelo anything --to http://127.0.0.1:1', 'btelo sends no webhooks'],
])('%s exits with 2 and says: %s', async (line, message) => {
  expect(await runCli(line.split(' '))).toMatchObject({ code: 2, stderr: expect.stringContaining(message) })
})
