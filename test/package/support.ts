import { execFile } from 'node:child_process'
import { cp, mkdtemp, writeFile } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { expect, inject } from 'vitest'

export const tarball = inject('tarball')

// Under `npm run`, these would make a nested npm act on this checkout.
const OF_THIS_CHECKOUT = /^npm_(config_local_prefix|package_|lifecycle_)/
export const childEnv = () =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THIS_CHECKOUT.test(name)))

export const run = (cwd: string, file: string, ...args: string[]) =>
  new Promise<{ code: number | string; stdout: string; output: string }>((done) => {
    // A child that a signal ends has no code, and must not pass for one that succeeded.
    execFile(file, args, { cwd, env: childEnv(), timeout: 540_000, killSignal: 'SIGKILL' }, (error, stdout, stderr) =>
      done({ code: error ? (error.code ?? error.signal!) : 0, stdout, output: stdout + stderr }),
    )
  })

export async function succeed(cwd: string, file: string, ...args: string[]) {
  const { code, output } = await run(cwd, file, ...args)
  expect(code, output).toBe(0)
  return output
}

export const tool = (name: string) => resolve('node_modules/.bin', name)

export const npm = (cwd: string, ...args: string[]) =>
  succeed(cwd, 'npm', ...args, '--no-audit', '--no-fund', '--prefer-offline')

/** A copy of a folder of test/package/, outside the checkout. It is an ES module project unless it has a package.json. */
export async function copyProject(name: string) {
  const project = await mkdtemp(join(dirname(tarball), `${name}-`))
  await writeFile(join(project, 'package.json'), '{ "private": true, "type": "module" }')
  await cp(join('test/package', name), project, { recursive: true })
  return project
}
