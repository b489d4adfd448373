import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

rmSync('dist', { recursive: true, force: true })
// Checking is `npm run typecheck`'s job. An install need not wait for it, nor fail on a type that an overlay has widened.
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.build.json', '--noCheck'], { stdio: 'inherit' })
// The compiler passes over the specs, and over the validators, which are JavaScript with declarations already.
cpSync('generated', 'dist/generated', { recursive: true, filter: (path) => !/(?<!\.d)\.ts$/.test(path) })
chmodSync('dist/src/cli/main.js', 0o755)
