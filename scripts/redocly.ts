import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'

const cli = createRequire(import.meta.url).resolve('@redocly/cli/bin/cli.js')
const offline = { REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true', NO_COLOR: '1' }

interface RedoclyResult {
  ok: boolean
  stdout: string
  stderr: string
}

/** Runs the Redocly CLI with its telemetry and update check switched off. */
export function redocly(args: string[], cwd?: string): Promise<RedoclyResult> {
  const options = { cwd, env: { ...process.env, ...offline }, maxBuffer: 256 * 1024 * 1024 }
  return new Promise((resolve) => {
    execFile(process.execPath, [cli, ...args], options, (error, stdout, stderr) => {
      resolve({ ok: !error, stdout, stderr: withoutBanner(stderr) })
    })
  })
}

function withoutBanner(text: string): string {
  return text.replace(/^\s*[╔║╚].*$/gm, '').trim()
}
