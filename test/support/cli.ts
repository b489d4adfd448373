import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inject, onTestFinished, vi } from 'vitest'

/** The file of a program that compile-programs.ts lists. */
export const program = (name: string) => join(inject('programs'), `${name}.js`)

/** Starts the command. It is killed when the test ends. */
export function startCli(args: string[], env = {}) {
  const child = spawn(process.execPath, [program('cli'), ...args], {
    env: { ...process.env, ...env },
  })
  const output = { stdout: '', stderr: '' }
  child.stdout.on('data', (chunk) => (output.stdout += chunk))
  child.stderr.on('data', (chunk) => (output.stderr += chunk))
  const finished = once(child, 'close').then(([code]) => ({ code, ...output }))
  onTestFinished(() => void child.kill('SIGKILL'))
  const printed = (text: string) => eventually(() => (output.stdout + output.stderr).includes(text))
  return { child, output, finished, printed }
}

export const runCli = (args: string[], env = {}) => startCli(args, env).finished

export const eventually = (holds: () => unknown) => vi.waitUntil(holds, { timeout: 90_000, interval: 25 })

export async function scratchFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'api-quartet-test-'))
  onTestFinished(() => rm(folder, { recursive: true, force: true }))
  return folder
}
