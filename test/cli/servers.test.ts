import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { portsFor } from '../../src/cli/servers.js'
import { eventually, runCli, startCli } from '../support/cli.js'
import { serve } from '../support/server.js'
import { lacks } from '../support/tools.js'

const urlsIn = (text: string) => [...text.matchAll(/^(?:\w+ {2}|\w+_BASE_URL=)(http\S+)/gm)].map((match) => match[1])
const isDown = (url: string) =>
  fetch(url).then(
    () => false,
    () => true,
  )

describe.each(['mock', 'sandbox'])('%s', (command) => {
  test.skipIf(lacks('curl'))(
    'prints a curl line that works for each service, and Ctrl-C leaves nothing listening',
    async () => {
      const { child, output, printed, finished } = startCli([command, '--port', '0'])
      await printed('Ready.')
      const lines = output.stdout.match(/curl .*/g)!
      expect(lines).toHaveLength(4)
      for (const line of lines) {
        const { stdout } = await promisify(execFile)('sh', ['-c', `${line} --silent --fail --noproxy '*'`])
        expect(JSON.parse(stdout)).toBeTypeOf('object')
      }

      child.kill('SIGINT')
      expect((await finished).code).toBe(0)
      expect(await Promise.all(urlsIn(output.stdout).map(isDown))).toEqual([true, true, true, true])
    },
  )

  test('names a busy port, and exits with 2', async () => {
    const { port } = new URL((await serve(() => {})).origin)
    const { code, stderr } = await runCli([command, 'mintbot', '--port', port])
    expect([code, stderr]).toEqual([
      2,
      `error: Port ${port} on 127.0.0.1 is in use. Stop what is listening there, or choose another port.\n`,
    ])
  })
})

test('Prism ends even when the command is killed outright', async () => {
  const { child, output, printed } = startCli(['mock', 'mintbot', '--port', '0'])
  await printed('Ready.')
  const [url] = urlsIn(output.stdout)
  expect(await isDown(url)).toBe(false)
  child.kill('SIGKILL')
  await eventually(() => isDown(url))
})

test('each service keeps its default port, and a chosen port starts a run', () => {
  expect(portsFor(['mandate', 'btelo'], undefined, 4010)).toEqual([4013, 4011])
  expect(portsFor(['mandate', 'btelo'], 5000, 4010)).toEqual([5000, 5001])
})
